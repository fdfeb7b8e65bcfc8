import { freeName } from '../../model/free-name.js'
import { mangle } from '../../model/native-names.js'
import { cppAccessors, methodSignature, spellParameter } from '../../model/signatures.js'
import { cppType } from '../../model/type-table.js'
import type { Method } from '../../model/types.js'
import { indent, slashDoc } from '../escape.js'
import { classNameIn, cppHelperHeader, cppStillsName } from './paths.js'
import {
  BORROW_HINT,
  bufferLines,
  lines,
  notImplemented,
  type Backend,
  type ClassContext,
  type Inputs,
} from './stub.js'
import { heldAs, unwrap, unwrapped, type Walker } from './unwrapping.js'

const declare = (method: Method): string => `${methodSignature(method, 'c++')} override;`

function define(method: Method, { object, pkg }: ClassContext, body: string, used: string[]): string {
  const parameters = method.parameters.map(
    (parameter) =>
      `${used.includes(parameter.name) ? '' : '[[maybe_unused]] '}${spellParameter(parameter, 'c++')}`,
  )
  const head = `${cppType(method.result)} ${classNameIn(object, 'c++', pkg)}::${method.name}(`
  const oneLine = `${head}${parameters.join(', ')}) {`
  const signature = oneLine.length <= 120 ? oneLine : `${head}\n${indent(parameters.join(',\n'), 4)}) {`
  return lines(signature, indent(body, 2), '}')
}

const WALKER: Walker = {
  declare: (frame) =>
    `std::${frame.shape === 'array' ? 'vector' : 'optional'}<${heldAs(frame)}> ${frame.local};`,
  keep: (frame, value) =>
    `${frame.local}.${frame.shape === 'array' ? 'push_back' : 'emplace'}(${unwrapped(frame, value)});`,
  atOnce(frame, value) {
    const { name, local, helper, shape, isCopy } = frame
    if (shape === 'plain')
      return isCopy
        ? `const auto ${local} = ${unwrapped(frame, value)};`
        : `const ${helper} ${local}(${value});`
    if (shape === 'optional')
      return `const auto ${local} = ${value} ? std::optional(${unwrapped(frame, `*${value}`)}) : std::nullopt;`
    const item = freeName('item', [name, local])
    return `${WALKER.declare(frame)}\nfor (const auto& ${item} : ${value}) ${WALKER.keep(frame, item)}`
  },
  enter(branch, value, variable) {
    if (branch.kind === 'variant')
      return [`if (const auto* ${variable} = std::get_if<${branch.index}>(&${value})) {`, `*${variable}`]
    if (branch.kind === 'optional') return [`if (const auto& ${variable} = ${value}) {`, `*${variable}`]
    const part = branch.kind === 'record' ? `${variable}.second` : variable
    return [`for (const auto& ${variable} : ${value}) {`, part]
  },
}

function copyBuffer({ name, local, isOptional }: Inputs['buffers'][number]): string {
  const copy = isOptional ? `${name} ? ArrayBuffer::copy(*${name}) : nullptr` : `ArrayBuffer::copy(${name})`
  return `const auto ${local} = ${copy};`
}

const throwing = (context: ClassContext, member: string): string =>
  `throw std::runtime_error(${notImplemented(context, member)});`

export const CPP: Backend = {
  method(method, { isAsync, frames, stills, buffers, otherFrames }, context) {
    const inputs = [...frames, ...stills, ...buffers]
    const { result } = method
    let work = throwing(context, `${method.name}()`)
    if (result.kind === 'promise') {
      const value = cppType(result.inner)
      const captures = inputs.map(({ local }) => local).join(', ')
      work = `return Promise<${value}>::async([${captures}]() -> ${value} {\n  ${work}\n});`
    }
    const hint = isAsync
      ? '// Copied now, because the pixels are gone when JS disposes of the frame.'
      : '// Read it with `pixels()`.'
    const body = lines(
      frames.length > 0 && hint,
      isAsync && frames.some(({ helper }) => helper === 'FrameImage') && BORROW_HINT,
      ...frames.map((frame) => unwrap(frame, WALKER)),
      ...otherFrames,
      stills.length > 0 && '// An upright copy of the picture. Read it with `pixels()`.',
      ...stills.map((still) => unwrap(still, WALKER)),
      ...bufferLines(method, buffers.map(copyBuffer), 'ArrayBuffer::copy(…)'),
      work,
    )
    const used = inputs.map(({ name }) => name)
    return {
      code: lines(method.doc && slashDoc(method.doc), declare(method)),
      definition: define(method, context, body, used),
      imports: [
        ...(frames.length > 0 ? [`#include "${cppHelperHeader(context.pkg)}"`] : []),
        ...(stills.length > 0 ? [`#include "${cppStillsName(context.pkg)}.hpp"`] : []),
        '#include <stdexcept>',
      ],
    }
  },

  property(property, context) {
    const { name, type, doc } = property
    const accessors = cppAccessors(property)
    const field = freeName(`${mangle(name)}_`, context.memberNames)
    const bodies = property.readonly ? [throwing(context, name)] : [`return ${field};`, `${field} = ${name};`]
    return {
      code: lines(doc && slashDoc(doc), ...accessors.map(declare)),
      field: property.readonly ? undefined : `${cppType(type)} ${field}{};`,
      definition: accessors
        .map((accessor, index) => define(accessor, context, bodies[index] ?? '', [name]))
        .join('\n\n'),
      imports: property.readonly ? ['#include <stdexcept>'] : [],
    }
  },
}
