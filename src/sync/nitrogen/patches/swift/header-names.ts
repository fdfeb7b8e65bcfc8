// Names that are fine in Swift and in C++, and break a header between the two.
import { allObjects, typesIn } from '../../../../model/queries.js'
import type { Slot } from '../../../../model/types.js'
import { namedLike } from '../../../../rules/jni-classes.js'
import type { Patch } from '../patch.js'
import {
  BRIDGE_HEADER,
  CALLBACK_WRAPPERS,
  CPP_CALLERS,
  OBJECT_WRAPPERS,
  rewriteFunctions,
  swiftMethods,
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

export const keywordMethods: Patch = (output, model) => {
  if (!swiftMethods(model).some(({ name }) => CLANG_KEYWORD.test(name))) return
  const safe = (name: string): string => (CLANG_KEYWORD.test(name) ? `__call_${name}` : name)
  output.edit(OBJECT_WRAPPERS, (text) =>
    rewriteFunctions(text, (found) => ({ ...found, name: safe(found.name) })),
  )
  output.edit(CPP_CALLERS, (text) => text.replace(/(?<= = _swiftPart\.)\w+(?=\()/g, safe))
}

/** Swift drops `get` from a boolean's getter only if more follows `has` or `is`. (`is` alone is a keyword.) */
export const hasGetter: Patch = (output, model) => {
  const properties = swiftObjects(model).flatMap((object) => object.properties)
  if (properties.some(({ name, type }) => name === 'has' && type.kind === 'boolean'))
    output.replace(CPP_CALLERS, 'return _swiftPart.has();', 'return _swiftPart.getHas();')
}

export const methodParameters: Patch = (output, model) => {
  if (!swiftMethods(model).some(hasLocalsName)) return
  output.edit(OBJECT_WRAPPERS, (text) =>
    rewriteFunctions(text, (found) => withInnerNames(found, (name) => HEADER_LOCALS.includes(name))),
  )
}

/** Callbacks of one signature share a class, under the names of any one of them: so all are renamed. */
export const callbackParameters: Patch = (output, model) => {
  const callbacks = swiftTypes(model).filter((type) => type.kind === 'callback')
  if (!callbacks.some((callback) => callback.result.kind !== 'void' && hasLocalsName(callback))) return
  output.edit(CALLBACK_WRAPPERS, (text) =>
    rewriteFunctions(text, (found) => withInnerNames(found, () => found.result !== 'Void')),
  )
}

/** Swift sees all of a package's headers, so the `Result` of a Kotlin or C++ plugin hides Nitro's from the bridge. */
export const hiddenResult: Patch = (output, model) => {
  if (swiftMethods(model).length > 0 && typesIn(allObjects(model)).some(namedLike('Result')))
    output.replace(BRIDGE_HEADER, /(?<==|return) Result</g, ' margelo::nitro::Result<')
}
