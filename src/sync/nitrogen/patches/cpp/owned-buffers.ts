// A buffer that JS owns can be read only on JS's thread, and native code aborts on any other. An option is kept for
// other threads, and what a Promise or a callback gives is awaited on one: so these are copied on their way in.
import { toolFile } from '../../../../emit/file.js'
import { render } from '../../../../emit/render.js'
import { cppNamespace, cppSetterName, specClassName } from '../../../../model/native-names.js'
import { allObjects, childrenOf, reachableTypes } from '../../../../model/queries.js'
import { cppParameterType, nativeResultOf, spellType } from '../../../../model/type-table.js'
import type { HybridObject, Method, Model, Package, Type } from '../../../../model/types.js'
import { EVERY_NITROGEN, type NitrogenOutput, type Patch } from '../patch.js'

const SPECS = 'nitrogen/generated/shared/c++'

const cpp = (type: Type): string => spellType(type, 'c++')

/** Whether JS hands over a buffer in a value of this type. Unless `countsPresent`, only one that comes later counts. */
function bringsBuffer(type: Type, countsPresent: boolean): boolean {
  if (type.kind === 'array-buffer') return countsPresent
  if (type.kind === 'promise') return bringsBuffer(type.inner, true)
  if (type.kind !== 'callback') return childrenOf(type).some((child) => bringsBuffer(child, countsPresent))
  const result = nativeResultOf(type)
  return result.kind === 'promise' && bringsBuffer(result, true)
}

/** A method or a setter, by its name in C++. */
type Entry = Pick<Method, 'name' | 'parameters' | 'result'>

const isOptions = (object: HybridObject): boolean => object.role === 'factory'

function entriesToGuard(object: HybridObject): Entry[] {
  const setters = object.properties
    .filter(({ readonly }) => !readonly)
    .map((property): Entry => ({
      name: cppSetterName(property.name),
      parameters: [property],
      result: { kind: 'void' },
    }))
  return [...setters, ...object.methods].filter(({ parameters }) =>
    parameters.some(({ type }) => bringsBuffer(type, isOptions(object))),
  )
}

/** Nitro counts the trailing `std::optional`s, so one stays on the outside. */
function receivingType(type: Type, object: HybridObject): string {
  if (!bringsBuffer(type, isOptions(object))) return cppParameterType(type, cpp)
  const copied = (inner: Type): string => `__BuffersCopied<${cpp(inner)}, ${isOptions(object)}>`
  return `const ${type.kind === 'optional' ? `std::optional<${copied(type.inner)}>` : copied(type)}&`
}

function guardObject(output: NitrogenOutput, object: HybridObject, header: string): void {
  const spec = specClassName(object.name)
  const entries = entriesToGuard(object)
  const signatureOf = ({ name, parameters, result }: Entry, scope: string): string => {
    const list = parameters.map(({ name, type }) => `${receivingType(type, object)} ${name}`)
    return `${cpp(result)} ${scope}${name}_copyingBuffers(${list.join(', ')})`
  }
  const definitionOf = (entry: Entry): string => {
    const passed = entry.parameters.map(({ name, type }) =>
      bringsBuffer(type, isOptions(object)) ? `__BufferCopier::valueOf(${name})` : name,
    )
    return `  ${signatureOf(entry, `${spec}::`)} {\n    return this->${entry.name}(${passed.join(', ')});\n  }\n\n`
  }
  const declarations = entries.map((entry) => `      ${signatureOf(entry, '')};\n`).join('')
  const [hpp, source] = [
    new RegExp(`/shared/c\\+\\+/${spec}\\.hpp$`),
    new RegExp(`/shared/c\\+\\+/${spec}\\.cpp$`),
  ]

  output.edit(hpp, (text) =>
    text.replace(
      /(?<=^ {2}using namespace margelo::nitro;\n)/m,
      '\n  template <typename T, bool CopiesPresent>\n  struct __BuffersCopied;\n',
    ),
  )
  output.edit(hpp, (text) =>
    text.replace(
      /(?<=void loadHybridMethods\(\) override;\n)/,
      () => `\n    private:\n      // What JS calls\n${declarations}`,
    ),
  )
  output.edit(source, (text) => text.replace(`#include "${spec}.hpp"\n`, `$&#include "${header}"\n`))
  output.edit(source, (text) =>
    text.replace(/^(?= {2}void \w+::loadHybridMethods)/m, () => entries.map(definitionOf).join('')),
  )
  for (const { name } of entries)
    output.edit(source, (text) => text.replace(`&${spec}::${name})`, `&${spec}::${name}_copyingBuffers)`))
}

function addCopier(output: NitrogenOutput, objects: HybridObject[], pkg: Package, header: string): void {
  const received = objects
    .flatMap(entriesToGuard)
    .flatMap(({ parameters }) => parameters.map(({ type }) => type))
  const structs = reachableTypes(received).flatMap((type) => {
    const fields = type.kind === 'struct' ? type.fields.filter((field) => bringsBuffer(field.type, true)) : []
    return fields.length > 0 ? [{ name: cpp(type), fields: fields.map(({ name }) => name) }] : []
  })
  const view = {
    namespace: cppNamespace(pkg),
    structs: [...new Map(structs.map((one) => [one.name, one])).values()],
  }
  output.add(toolFile(`${SPECS}/${header}`, render('patches/BufferCopier.hpp', view)))
}

const objectsToGuard = (model: Model): HybridObject[] =>
  allObjects(model).filter((object) => entriesToGuard(object).length > 0)

export const OWNED_BUFFERS: Patch = {
  name: 'owned-buffers',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => objectsToGuard(model).length > 0,
  apply(output, model, pkg) {
    const header = `${pkg.iosModuleName}BufferCopier.hpp`
    addCopier(output, objectsToGuard(model), pkg, header)
    for (const object of objectsToGuard(model)) guardObject(output, object, header)
  },
}
