// Names that are fine in Swift and in C++, and break the header that Swift writes for C++.
import type { Method, Model, Slot } from '../../../../model/types.js'
import { EVERY_NITROGEN, type Patch } from '../patch.js'
import {
  CALLBACK_WRAPPERS,
  CPP_CALLERS,
  OBJECT_WRAPPERS,
  rewriteFunctions,
  swiftObjects,
  swiftTypes,
  type Parameter,
  type WrapperFunction,
} from './members.js'

/** Keywords of Clang's other languages. The header adds `_` to each that its compiler knows. */
const CLANG_KEYWORD =
  /^(addrspace_cast|cbuffer|column_major|groupshared|half|image[123]d\w*_t|import|in|inout|module|out|pipe|restrict|row_major|tbuffer|typeof|typeof_unqual|vec_step)$/

/** What the header's functions declare beside their parameters. */
const HEADER_LOCALS = [
  'result',
  'returnValue',
  'storage',
  'storageObjectPtr',
  'opaqueError',
  'vtable_',
  'fptr_',
  'fptrptr_',
  'selfPtr_',
]

const swiftMethods = (model: Model): Method[] => swiftObjects(model).flatMap(({ methods }) => methods)
const hasLocalsName = ({ parameters }: { parameters: Slot[] }): boolean =>
  parameters.some(({ name }) => HEADER_LOCALS.includes(name))

/** A boxed parameter is declared anew already, and nitrogen's code has no use for a `null`'s value. */
function declaringAnew(body: string, { name, type }: Parameter): string {
  const unboxing = `    let ${name} = ${name}.value\n`
  if (body.includes(unboxing)) return body.replace(unboxing, `    let ${name} = __given_${name}.value\n`)
  return /\bBoxed_nitro__NullType$/.test(type) ? body : `    let ${name} = __given_${name}\n${body}`
}

/** C++ sees only the inner names of parameters. */
function withInnerNames(found: WrapperFunction, isRenamed: (name: string) => boolean): WrapperFunction {
  const renamed = found.parameters.filter(({ name }) => isRenamed(name))
  return {
    ...found,
    parameters: found.parameters.map((one) =>
      renamed.includes(one) ? { ...one, name: `${one.name} __given_${one.name}` } : one,
    ),
    body: renamed.reduceRight(declaringAnew, found.body),
  }
}

export const KEYWORD_METHODS: Patch = {
  name: 'swift-keyword-methods',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => swiftMethods(model).some(({ name }) => CLANG_KEYWORD.test(name)),
  apply(output) {
    const safe = (name: string): string => (CLANG_KEYWORD.test(name) ? `__call_${name}` : name)
    output.edit(OBJECT_WRAPPERS, (text) =>
      rewriteFunctions(text, (found) => ({ ...found, name: safe(found.name) })),
    )
    output.edit(CPP_CALLERS, (text) => text.replace(/(?<= = _swiftPart\.)\w+(?=\()/g, safe))
  },
}

/** Swift drops `get` from a boolean's getter only if more follows `has` or `is`. (`is` alone is a keyword.) */
export const HAS_GETTER: Patch = {
  name: 'swift-has-getter',
  versions: EVERY_NITROGEN,
  isNeeded: (model) =>
    swiftObjects(model)
      .flatMap(({ properties }) => properties)
      .some(({ name, type }) => name === 'has' && type.kind === 'boolean'),
  apply: (output) =>
    output.edit(CPP_CALLERS, (text) =>
      text.replace('return _swiftPart.has();', 'return _swiftPart.getHas();'),
    ),
}

export const METHOD_PARAMETERS: Patch = {
  name: 'swift-method-parameters',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => swiftMethods(model).some(hasLocalsName),
  apply: (output) =>
    output.edit(OBJECT_WRAPPERS, (text) =>
      rewriteFunctions(text, (found) => withInnerNames(found, (name) => HEADER_LOCALS.includes(name))),
    ),
}

/** Callbacks of one signature share a class, under the names of any one of them: so all are renamed. */
export const CALLBACK_PARAMETERS: Patch = {
  name: 'swift-callback-parameters',
  versions: EVERY_NITROGEN,
  isNeeded: (model) =>
    swiftTypes(model).some(
      (type) => type.kind === 'callback' && type.result.kind !== 'void' && hasLocalsName(type),
    ),
  apply: (output) =>
    output.edit(CALLBACK_WRAPPERS, (text) =>
      rewriteFunctions(text, (found) => withInnerNames(found, () => found.result !== 'Void')),
    ),
}
