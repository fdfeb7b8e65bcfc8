// The one type table: how each kind of type is spelled in JS, Swift, Kotlin and C++.
import { cppNamespace, kotlinPackage, mangle, specClassName } from './native-names.js'
import type { CallbackType, Language, Slot, Type, VariantType } from './types.js'

export type Column = 'js' | Language

type Spelling<T> = string | ((type: T, spell: (inner: Type) => string) => string)

/** A missing column means that Nitro cannot pass the type in that language. */
type Row<T> = { [C in Column]?: Spelling<T> } & { byValue?: true }

const KOTLIN_ARRAYS: Partial<Record<Type['kind'], string>> = {
  number: 'DoubleArray',
  boolean: 'BooleanArray',
  int64: 'LongArray',
  uint64: 'LongArray',
}

const named = ({ name }: { name: string }): string => name

function variantName({ alias, members }: VariantType, spell: (inner: Type) => string): string {
  return alias ?? mangle(`Variant_${members.map(spell).join('_')}`)
}

function nullable({ inner }: { inner: Type }, spell: (inner: Type) => string): string {
  return inner.kind === 'callback' ? `(${spell(inner)})?` : `${spell(inner)}?`
}

/** What native code gets back from a callback: JS answers later unless the callback is `Sync`. */
export function nativeResultOf({ result, sync }: CallbackType): Type {
  return sync || result.kind === 'void' ? result : { kind: 'promise', inner: result }
}

function closure(label: string): Spelling<CallbackType> {
  return (type, spell) => {
    const parameters = type.parameters.map(({ name, type }) => `${label}${mangle(name)}: ${spell(type)}`)
    return `(${parameters.join(', ')}) -> ${spell(nativeResultOf(type))}`
  }
}

/** JS parameters. `?` may only mark a trailing run of optionals. */
export function jsParameters(parameters: Slot[], spell: (inner: Type) => string): string {
  const required = parameters.findLastIndex(({ type }) => type.kind !== 'optional')
  return parameters
    .map(({ name, type }, index) =>
      type.kind === 'optional' && index > required
        ? `${name}?: ${spell(type.inner)}`
        : `${name}: ${spell(type)}`,
    )
    .join(', ')
}

function jsOperand(type: Type, spell: (inner: Type) => string): string {
  return type.kind === 'callback' && !type.sync ? `(${spell(type)})` : spell(type)
}

const TABLE: { [Kind in Type['kind']]: Row<Extract<Type, { kind: Kind }>> } = {
  void: { js: 'void', swift: 'Void', kotlin: 'Unit', 'c++': 'void', byValue: true },
  null: { js: 'null', swift: 'NullType', kotlin: 'NullType', 'c++': 'nitro::NullType', byValue: true },
  boolean: { js: 'boolean', swift: 'Bool', kotlin: 'Boolean', 'c++': 'bool', byValue: true },
  number: { js: 'number', swift: 'Double', kotlin: 'Double', 'c++': 'double', byValue: true },
  string: { js: 'string', swift: 'String', kotlin: 'String', 'c++': 'std::string' },
  int64: { js: 'Int64', swift: 'Int64', kotlin: 'Long', 'c++': 'int64_t', byValue: true },
  uint64: { js: 'UInt64', swift: 'UInt64', kotlin: 'ULong', 'c++': 'uint64_t', byValue: true },
  'array-buffer': {
    js: 'ArrayBuffer',
    swift: 'ArrayBuffer',
    kotlin: 'ArrayBuffer',
    'c++': 'std::shared_ptr<ArrayBuffer>',
  },
  'any-map': { js: 'AnyMap', swift: 'AnyMap', kotlin: 'AnyMap', 'c++': 'std::shared_ptr<AnyMap>' },
  date: {
    js: 'Date',
    swift: 'Date',
    kotlin: 'java.time.Instant',
    'c++': 'std::chrono::system_clock::time_point',
    byValue: true,
  },
  error: { js: 'Error', swift: 'Error', kotlin: 'Throwable', 'c++': 'std::exception_ptr' },
  'any-object': { js: 'AnyHybridObject', 'c++': 'std::shared_ptr<HybridObject>' },
  array: {
    js: ({ inner }, spell) =>
      inner.kind === 'optional' || (inner.kind === 'variant' && inner.alias === undefined)
        ? `(${spell(inner)})[]`
        : `${jsOperand(inner, spell)}[]`,
    swift: ({ inner }, spell) => `[${spell(inner)}]`,
    kotlin: ({ inner }, spell) => KOTLIN_ARRAYS[inner.kind] ?? `Array<${spell(inner)}>`,
    'c++': ({ inner }, spell) => `std::vector<${spell(inner)}>`,
  },
  optional: {
    js: ({ inner }, spell) => `${jsOperand(inner, spell)} | undefined`,
    swift: nullable,
    kotlin: nullable,
    'c++': ({ inner }, spell) => `std::optional<${spell(inner)}>`,
  },
  promise: {
    js: ({ inner }, spell) => `Promise<${spell(inner)}>`,
    swift: ({ inner }, spell) => `Promise<${spell(inner)}>`,
    kotlin: ({ inner }, spell) => `Promise<${spell(inner)}>`,
    'c++': ({ inner }, spell) => `std::shared_ptr<Promise<${spell(inner)}>>`,
  },
  record: {
    js: ({ inner }, spell) => `Record<string, ${spell(inner)}>`,
    swift: ({ inner }, spell) => `Dictionary<String, ${spell(inner)}>`,
    kotlin: ({ inner }, spell) => `Map<String, ${spell(inner)}>`,
    'c++': ({ inner }, spell) => `std::unordered_map<std::string, ${spell(inner)}>`,
  },
  tuple: {
    js: ({ members }, spell) => `[${members.map(spell).join(', ')}]`,
    'c++': ({ members }, spell) => `std::tuple<${members.map(spell).join(', ')}>`,
  },
  variant: {
    js: ({ alias, members }, spell) => alias ?? members.map((member) => jsOperand(member, spell)).join(' | '),
    swift: variantName,
    kotlin: variantName,
    'c++': ({ members }, spell) => `std::variant<${members.map(spell).join(', ')}>`,
  },
  callback: {
    js: ({ parameters, result, sync }, spell) => {
      const arrow = `(${jsParameters(parameters, spell)}) => ${spell(result)}`
      return sync ? `Sync<${arrow}>` : arrow
    },
    swift: closure('_ '),
    kotlin: closure(''),
    'c++': (type, spell) => {
      const parameters = type.parameters.map(
        ({ name, type }) => `${cppParameterType(type, spell)} /* ${name} */`,
      )
      return `std::function<${spell(nativeResultOf(type))}(${parameters.join(', ')})>`
    },
  },
  struct: { js: named, swift: named, kotlin: named, 'c++': named },
  enum: { js: named, swift: named, kotlin: named, 'c++': named, byValue: true },
  object: {
    js: named,
    swift: ({ name }) => `(any ${specClassName(name)})`,
    kotlin: ({ name, module }) => `${module ? `${kotlinPackage(module)}.` : ''}${specClassName(name)}`,
    'c++': ({ name, module }) =>
      `std::shared_ptr<${module ? `${cppNamespace(module)}::` : ''}${specClassName(name)}>`,
  },
  custom: {
    // Nitrogen needs an intersection, and one with `unknown` collapses.
    js: ({ cppName, include }) =>
      `CustomType<object, ${JSON.stringify(cppName)}, { include: ${JSON.stringify(include)} }>`,
    'c++': ({ cppName }) => cppName,
    // Nitrogen passes it by value whatever its `canBePassedByReference` says.
    byValue: true,
  },
}

export const TYPE_KINDS = Object.keys(TABLE) as Type['kind'][]

export function isSupported(kind: Type['kind'], language: Language): boolean {
  return TABLE[kind][language] !== undefined
}

/** Lets a caller spell some types its own way, such as an imported name without its package. */
export type Respell = (type: Type) => string | undefined

/** A type exactly as nitrogen writes it. */
export function spellType(type: Type, column: Column, respell?: Respell): string {
  const own = respell?.(type)
  if (own !== undefined) return own
  const spelling = TABLE[type.kind][column] as Spelling<Type> | undefined
  if (spelling === undefined) throw new Error(`Nitro has no ${column} spelling for a ${type.kind}`)
  if (typeof spelling === 'string') return spelling
  // A variant's generated name is built from nitrogen's spelling, whatever the caller prefers.
  const isName = type.kind === 'variant' && (column === 'swift' || column === 'kotlin')
  return spelling(type, (inner) => spellType(inner, column, isName ? undefined : respell))
}

export const cppType = (type: Type): string => spellType(type, 'c++')

/** What nitrogen's bridge for Swift calls a C++ type, such as `std__vector_bool_`. */
export const bridgeNameOf = (type: Type): string => mangle(cppType(type))

function isPassedByValue(type: Type): boolean {
  if (type.kind === 'optional') return isPassedByValue(type.inner)
  return TABLE[type.kind].byValue === true
}

export function cppParameterType(type: Type, spell: (inner: Type) => string): string {
  return isPassedByValue(type) ? spell(type) : `const ${spell(type)}&`
}
