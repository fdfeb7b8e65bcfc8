// A buffer that JS owns can be read only on JS's thread, and native code aborts on any other. An option is kept for
// other threads, and what a Promise or a callback gives is awaited on one: so these are copied on their way in.
import { render } from '../../../../emit/render.js'
import { cppNamespace, specClassName } from '../../../../model/native-names.js'
import { allObjects, childrenOf, reachableTypes, withoutOptional } from '../../../../model/queries.js'
import { cppAccessors } from '../../../../model/signatures.js'
import { cppParameterType, cppType, nativeResultOf } from '../../../../model/type-table.js'
import type { HybridObject, Method, Type } from '../../../../model/types.js'
import type { NitrogenOutput, Patch } from '../patch.js'

/** Whether JS hands over a buffer in a value of this type. Unless `countsPresent`, only one that comes later counts. */
function bringsBuffer(type: Type, countsPresent: boolean): boolean {
  if (type.kind === 'array-buffer') return countsPresent
  if (type.kind === 'promise') return bringsBuffer(type.inner, true)
  if (type.kind !== 'callback') return childrenOf(type).some((child) => bringsBuffer(child, countsPresent))
  const result = nativeResultOf(type)
  return result.kind === 'promise' && bringsBuffer(result, true)
}

/** A factory takes the options, whose buffers are kept. */
const needsCopy = (type: Type, object: HybridObject): boolean => bringsBuffer(type, object.role === 'factory')

/** The setters and methods that receive such a buffer. */
function methodsToGuard(object: HybridObject): Method[] {
  return [...object.properties.flatMap(cppAccessors), ...object.methods].filter(({ parameters }) =>
    parameters.some(({ type }) => needsCopy(type, object)),
  )
}

/** Nitro counts the trailing `std::optional`s, so one stays on the outside. */
function receivingType(type: Type, object: HybridObject): string {
  if (!needsCopy(type, object)) return cppParameterType(type, cppType)
  const copied = `__BuffersCopied<${cppType(withoutOptional(type))}, ${object.role === 'factory'}>`
  return `const ${type.kind === 'optional' ? `std::optional<${copied}>` : copied}&`
}

const AFTER_USING = /(?<=^ {2}using namespace margelo::nitro;\n)/m
const AFTER_LOADER_DECLARATION = /(?<=void loadHybridMethods\(\) override;\n)/
const BEFORE_LOADER = /^(?= {2}void \w+::loadHybridMethods)/m

function guardObject(output: NitrogenOutput, object: HybridObject, header: string): void {
  const spec = specClassName(object.name)
  const methods = methodsToGuard(object)
  const signatureOf = ({ name, parameters, result }: Method, scope: string): string => {
    const list = parameters.map(({ name, type }) => `${receivingType(type, object)} ${name}`)
    return `${cppType(result)} ${scope}${name}_copyingBuffers(${list.join(', ')})`
  }
  const definitions = methods.map((method) => {
    const passed = method.parameters.map(({ name, type }) =>
      needsCopy(type, object) ? `__BufferCopier::valueOf(${name})` : name,
    )
    return `  ${signatureOf(method, `${spec}::`)} {\n    return this->${method.name}(${passed.join(', ')});\n  }\n\n`
  })
  const declarations = methods.map((method) => `      ${signatureOf(method, '')};\n`)
  const section = `\n    private:\n      // What JS calls\n${declarations.join('')}`
  const [hpp, cpp] = [`/shared/c++/${spec}.hpp`, `/shared/c++/${spec}.cpp`]
  output.replace(
    hpp,
    AFTER_USING,
    '\n  template <typename T, bool CopiesPresent>\n  struct __BuffersCopied;\n',
  )
  output.edit(hpp, (text) => text.replace(AFTER_LOADER_DECLARATION, () => section))
  output.replace(cpp, `#include "${spec}.hpp"\n`, `$&#include "${header}"\n`)
  output.edit(cpp, (text) => text.replace(BEFORE_LOADER, () => definitions.join('')))
  for (const { name } of methods)
    output.replace(cpp, `&${spec}::${name})`, `&${spec}::${name}_copyingBuffers)`)
}

export const ownedBuffers: Patch = (output, model, pkg) => {
  const objects = allObjects(model).filter((object) => methodsToGuard(object).length > 0)
  if (objects.length === 0) return
  const received = objects.flatMap(methodsToGuard).flatMap(({ parameters }) => parameters)
  const structs = new Map<string, object>()
  for (const type of reachableTypes(received.map(({ type }) => type))) {
    if (type.kind !== 'struct') continue
    const fields = type.fields.filter((field) => bringsBuffer(field.type, true)).map(({ name }) => name)
    if (fields.length > 0) structs.set(type.name, { name: type.name, fields })
  }
  const header = `${pkg.iosModuleName}BufferCopier.hpp`
  const view = { namespace: cppNamespace(pkg), structs: [...structs.values()] }
  output.add(`shared/c++/${header}`, render('patches/BufferCopier.hpp', view))
  for (const object of objects) guardObject(output, object, header)
}
