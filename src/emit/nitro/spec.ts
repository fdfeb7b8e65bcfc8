// The one spec that nitrogen reads: the whole model, in the spellings that nitrogen takes.
import { jsKey, jsString } from '../../model/js-spelling.js'
import { NITRO } from '../../model/package-names.js'
import { allObjects, externalObjects, typesIn } from '../../model/queries.js'
import type { HybridObject, Model, Named, Package, Platforms, Type } from '../../model/types.js'
import { indent, jsDoc } from '../escape.js'
import { toolFile, type OutputFile } from '../file.js'
import { Speller } from './speller.js'

const NITRO_NAMES: Partial<Record<Type['kind'], string>> = {
  'any-map': 'AnyMap',
  'any-object': 'AnyHybridObject',
  int64: 'Int64',
  uint64: 'UInt64',
  custom: 'CustomType',
}

const documented = ({ doc }: Named, code: string): string => (doc ? `${jsDoc(doc)}\n${code}` : code)
const body = (lines: string[]): string => (lines.length === 0 ? '{}' : `{\n${indent(lines.join('\n'), 2)}\n}`)

/** Such as `ios: 'swift'`. */
export const platformSettings = (platforms: Platforms): string[] =>
  Object.entries(platforms).map(([platform, language]) => `${platform}: '${language}'`)

function declareType(type: Model['types'][number], speller: Speller): string {
  if (type.kind === 'struct')
    return `export interface ${type.name} ${body(type.fields.map((one) => documented(one, speller.slot(one))))}`
  if (type.backing === 'number') {
    return `export enum ${type.name} ${body(type.cases.map((one) => documented(one, `${jsKey(one.name)} = ${one.value},`)))}`
  }
  const literals = type.cases.map(({ name }) => jsString(name))
  const oneLine = `export type ${type.name} = ${literals.join(' | ')}`
  return oneLine.length <= 100 ? oneLine : [`export type ${type.name} =`, ...literals].join('\n  | ')
}

function declareObject(object: HybridObject, speller: Speller): string {
  const { name } = object
  const properties = object.properties.map((one) =>
    documented(one, `${one.readonly ? 'readonly ' : ''}${speller.slot(one)}`),
  )
  const methods = object.methods.map((method) => documented(method, speller.method(method)))
  const platforms = `{ ${platformSettings(object.platforms).join('; ')} }`
  if (object.role === 'view') {
    const [props, calls] = [speller.freeName(`${name}Props`), speller.freeName(`${name}Methods`)]
    return [
      `export interface ${props} extends HybridViewProps ${body(properties)}`,
      `export interface ${calls} extends HybridViewMethods ${body(methods)}`,
      documented(object, `export type ${name} = HybridView<${props}, ${calls}, ${platforms}>`),
    ].join('\n\n')
  }
  const bases = object.bases.map((base) => speller.nested(base)).join(', ') || `HybridObject<${platforms}>`
  return documented(object, `export interface ${name} extends ${bases} ${body([...properties, ...methods])}`)
}

function importsFor(model: Model, types: Type[], speller: Speller): string {
  const objects = allObjects(model)
  const nitro = [
    ...types.flatMap((type) =>
      type.kind === 'callback' && type.sync ? 'Sync' : (NITRO_NAMES[type.kind] ?? []),
    ),
    ...(objects.some(({ role, bases }) => role !== 'view' && bases.length === 0) ? ['HybridObject'] : []),
    ...(objects.some(({ role }) => role === 'view')
      ? ['HybridView', 'HybridViewMethods', 'HybridViewProps']
      : []),
  ]
  const bySource = new Map([[NITRO, nitro]])
  for (const external of externalObjects(model)) {
    const local = speller.nested(external)
    const binding = local === external.name ? local : `${external.name} as ${local}`
    bySource.set(external.importFrom, [...(bySource.get(external.importFrom) ?? []), binding])
  }
  return [...bySource]
    .filter(([, names]) => names.length > 0)
    .map(([from, names]) => `import type { ${[...new Set(names)].sort().join(', ')} } from ${jsString(from)}`)
    .join('\n')
}

export const nitroSpecPath = (pkg: Package): string => `src/generated/${pkg.iosModuleName}.nitro.ts`

const RESTORED = '// These unions keep their names where they are optional: '

/** The `restoredNames` of the model that a Nitro spec was emitted from. */
export function restoredNamesIn(spec: string): string[] {
  const line = spec.split('\n').find((one) => one.startsWith(RESTORED))
  return line?.slice(RESTORED.length).trim().split(', ') ?? []
}

/** The names of each interface's fields, in a Nitro spec as this tool emits it. */
export function fieldNamesIn(spec: string): Map<string, string[]> {
  const structs = [...spec.matchAll(/^export interface (\w+) \{\n([^]*?)^\}/gm)]
  return new Map(
    structs.map(([, name = '', fields = '']) => [name, fields.match(/(?<=^ {2})\w+(?=\??:)/gm) ?? []]),
  )
}

export function emitNitroSpec(model: Model, pkg: Package): OutputFile {
  const objects = allObjects(model)
  const types = typesIn(objects)
  const speller = new Speller(model, types)
  const values = model.types.map((type) => documented(type, declareType(type, speller)))
  const interfaces = objects.map((object) => declareObject(object, speller))
  const restored = model.restoredNames?.length ? [RESTORED + model.restoredNames.join(', ')] : []
  const aliases = [...restored, ...speller.aliases()]
  const paragraphs = [importsFor(model, types, speller), ...values, ...aliases, ...interfaces]
  return toolFile(nitroSpecPath(pkg), `${paragraphs.join('\n\n')}\n`)
}
