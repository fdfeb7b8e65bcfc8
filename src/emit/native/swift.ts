import { enumCaseName, VARIANT_CASES } from '../../model/native-names.js'
import { signatureTypes } from '../../model/queries.js'
import { methodSignature } from '../../model/signatures.js'
import { spellType } from '../../model/type-table.js'
import type { Type } from '../../model/types.js'
import { indent, slashDoc } from '../escape.js'
import { bufferLines, lines, notImplemented, spelledTypes, unhidden, type Backend } from './stub.js'
import { unwrap, type Walker } from './unwrapping.js'

const ZEROS: Partial<Record<Type['kind'], string>> = {
  number: '0',
  int64: '0',
  uint64: '0',
  boolean: 'false',
  string: '""',
  array: '[]',
  record: '[:]',
  optional: 'nil',
}

function zeroOf(type: Type): string | undefined {
  const [first] = type.kind === 'enum' ? type.cases : []
  return first ? `.${enumCaseName(first, 'swift')}` : ZEROS[type.kind]
}

function importsFor(types: Type[]): string[] {
  const spelled = spelledTypes(types)
  const modules = spelled.flatMap((type) =>
    type.kind === 'object' ? (type.module?.iosModuleName ?? []) : [],
  )
  const foundation = spelled.some(({ kind }) => kind === 'date') ? ['Foundation'] : []
  return ['NitroModules', ...foundation, ...modules].map((module) => `import ${module}`)
}

const WALKER: Walker = {
  atOnce: ({ local, helper, shape }, value) =>
    `let ${local} = try ${shape === 'plain' ? `${helper}(${value})` : `${value}.map(${helper}.init)`}`,
  declare: ({ local, helper, shape }) =>
    `var ${local}: ${shape === 'array' ? `[${helper}] = []` : `${helper}?`}`,
  enter(branch, value, variable) {
    if (branch.kind === 'variant')
      return [`if case .${VARIANT_CASES[branch.index]}(let ${variable}) = ${value} {`, variable]
    if (branch.kind === 'optional') return [`if let ${variable} = ${value} {`, variable]
    return [`for ${variable} in ${value}${branch.kind === 'record' ? '.values' : ''} {`, variable]
  },
  keep: ({ local, helper, shape }, value) =>
    shape === 'array' ? `${local}.append(try ${helper}(${value}))` : `${local} = try ${helper}(${value})`,
}

const FRAME_HINT = '// Pass its `pixelBuffer` on, or read it with `withPixels`.'
const STILL_HINT = '// Pass its `cgImage` and `capture.cgOrientation` on, or read it with `withPixels`.'
const RETAIN_HINT = '// This retains the pixel buffer, so it stays readable after JS disposes of the frame.'

export const SWIFT: Backend = {
  method(method, { isAsync, frames, stills, buffers, otherFrames }, context) {
    // No picture is spoilt by its disposal here, so an async method decodes it off JS's thread.
    const work = lines(
      ...stills.map((still) => unwrap(still, WALKER)),
      ...stills.map(({ local }) => `_ = ${local}  ${STILL_HINT}`),
      ...buffers.map(({ local }) => `_ = ${local}`),
      ...frames.map(({ local }) => `_ = ${local}  ${FRAME_HINT}`),
      `throw RuntimeError(${notImplemented(context, `${method.name}()`)})`,
    )
    const copies = buffers.map(
      (one) => `let ${one.local} = ${one.name}${one.isOptional ? '?' : ''}.asOwning()`,
    )
    const body = lines(
      isAsync && frames.length > 0 && RETAIN_HINT,
      ...frames.map((frame) => unwrap(frame, WALKER)),
      ...otherFrames,
      ...bufferLines(method, copies, 'asOwning()'),
      isAsync ? `return Promise.parallel {\n${indent(work, 2)}\n}` : work,
    )
    const signature = methodSignature(method, 'swift').replace(/(?<=\) throws) -> Void$/, '')
    return {
      code: lines(method.doc && slashDoc(method.doc), `${signature} {`, indent(body, 2), '}'),
      imports: [
        ...importsFor(signatureTypes(method)),
        ...(frames.length > 0 ? ['import AVFoundation'] : []),
        ...(stills.length > 0 ? ['import CoreGraphics'] : []),
      ],
    }
  },

  // A Swift property cannot throw, so it starts with an empty value where its type has one.
  property({ name, type, doc, readonly }, context) {
    const head = `var ${name}: ${spellType(type, 'swift')}`
    const zero = zeroOf(type)
    const trap = `${unhidden('Swift', 'fatalError', context)}(${notImplemented(context, name)})`
    const computed = `${head} {\n  ${zero === undefined ? trap : `return ${zero}  // Not implemented yet.`}\n}`
    const stored = zero === undefined ? `lazy ${head} = { ${trap} }()` : `${head} = ${zero}`
    return { code: lines(doc && slashDoc(doc), readonly ? computed : stored), imports: importsFor([type]) }
  },
}
