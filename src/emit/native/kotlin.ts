import { enumCaseName, kotlinCaseName, kotlinPackage, specClassName } from '../../model/native-names.js'
import { signatureTypes } from '../../model/queries.js'
import { methodSignature, propertySignatures } from '../../model/signatures.js'
import { nativeResultOf, spellType, type Respell } from '../../model/type-table.js'
import type { Type } from '../../model/types.js'
import { indent, kotlinDoc } from '../escape.js'
import {
  BORROW_HINT,
  bufferLines,
  lines,
  notImplemented,
  spelledTypes,
  unhidden,
  type Backend,
  type ClassContext,
} from './stub.js'
import { heldAs, unwrap, unwrapped, type Walker } from './unwrapping.js'

const NITRO_CLASSES: Partial<Record<Type['kind'], string>> = {
  'any-map': 'AnyMap',
  'array-buffer': 'ArrayBuffer',
  null: 'NullType',
  promise: 'Promise',
}

const ZEROS: Partial<Record<Type['kind'], string>> = {
  number: '0.0',
  int64: '0L',
  uint64: '0UL',
  boolean: 'false',
  string: '""',
  optional: 'null',
}

const ASYNC_FRAME_HINTS = [
  "// ML Kit takes the copy's `nv21()` and `capture.rotationDegrees` in `InputImage.fromByteArray`.",
  BORROW_HINT,
]

const imported: Respell = (type) => (type.kind === 'object' ? specClassName(type.name) : undefined)

function zeroOf(type: Type, context: ClassContext): string | undefined {
  if (type.kind === 'enum' && type.cases[0]) return `${type.name}.${enumCaseName(type.cases[0], 'kotlin')}`
  if (type.kind === 'record') return `${unhidden('kotlin.collections', 'emptyMap', context)}()`
  if (type.kind !== 'array') return ZEROS[type.kind]
  const array = spellType(type, 'kotlin')
  return array.startsWith('Array<') ? `${unhidden('kotlin', 'emptyArray', context)}()` : `${array}(0)`
}

function importsFor(types: Type[]): string[] {
  return spelledTypes(types).flatMap((type) => {
    if (type.kind === 'object')
      return type.module ? `import ${kotlinPackage(type.module)}.${specClassName(type.name)}` : []
    const name = NITRO_CLASSES[type.kind === 'callback' ? nativeResultOf(type).kind : type.kind]
    return name ? `import com.margelo.nitro.core.${name}` : []
  })
}

const WALKER: Walker = {
  atOnce(frame, value) {
    if (frame.shape === 'plain') return `val ${frame.local} = ${unwrapped(frame, value)}`
    return `val ${frame.local} = ${value}${frame.shape === 'array' ? '.map' : '?.let'} { ${unwrapped(frame, 'it')} }`
  },
  declare: (frame) =>
    frame.shape === 'array'
      ? `val ${frame.local} = mutableListOf<${heldAs(frame)}>()`
      : `var ${frame.local}: ${heldAs(frame)}? = null`,
  enter(branch, value, variable) {
    if (branch.kind === 'array' || branch.kind === 'record')
      return [`for (${variable} in ${value}${branch.kind === 'record' ? '.values' : ''}) {`, variable]
    const member = branch.kind === 'variant' ? `.as${kotlinCaseName(branch.index)}OrNull()` : ''
    return [`${value}${member}?.let { ${variable} ->`, variable]
  },
  keep(frame, value) {
    const image = unwrapped(frame, value)
    return frame.shape === 'array' ? `${frame.local}.add(${image})` : `${frame.local} = ${image}`
  },
}

export const KOTLIN: Backend = {
  method(method, { isAsync, frames, stills, buffers, otherFrames }, context) {
    const work = `throw NotImplementedError(${notImplemented(context, `${method.name}()`)})`
    const hint = isAsync
      ? '// Copied now, because the image is closed when JS disposes of the frame.'
      : '// Pass its `proxy` on, or read it with `withPixels`.'
    const copies = buffers.map(
      (one) => `val ${one.local} = ${one.name}${one.isOptional ? '?' : ''}.asOwning()`,
    )
    const body = lines(
      frames.length > 0 && hint,
      ...(isAsync && frames.some(({ helper }) => helper === 'FrameImage') ? ASYNC_FRAME_HINTS : []),
      ...frames.map((frame) => unwrap(frame, WALKER)),
      ...otherFrames,
      stills.length > 0 &&
        '// Pass its `bitmap` and `capture.rotationDegrees` on, or read it with `withPixels`.',
      ...stills.map((still) => unwrap(still, WALKER)),
      ...bufferLines(method, copies, 'asOwning()'),
      isAsync ? `return Promise.parallel {\n  ${work}\n}` : work,
    )
    const signature = methodSignature(method, 'kotlin', imported).replace(/\): Unit$/, ')')
    return {
      code: lines(method.doc && kotlinDoc(method.doc), `override ${signature} {`, indent(body, 2), '}'),
      imports: importsFor(signatureTypes(method)),
    }
  },

  property(property, context) {
    const { name, type, doc, readonly } = property
    const head = propertySignatures(property, 'kotlin', imported).join('')
    const zero = zeroOf(type, context)
    const computed = `override ${head}\n  get() = throw NotImplementedError(${notImplemented(context, name)})`
    const stored = zero === undefined ? `override lateinit ${head}` : `override ${head} = ${zero}`
    return { code: lines(doc && kotlinDoc(doc), readonly ? computed : stored), imports: importsFor([type]) }
  },
}
