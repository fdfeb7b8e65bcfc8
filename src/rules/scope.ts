// What the rules look at: the model, and which targets each part of it is compiled for.
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { listOf } from '../diagnostics/suggest.js'
import { nativeNameOf } from '../model/native-names.js'
import { allObjects, languagesOf, partsOf, reachableTypes, typesUsedBy } from '../model/queries.js'
import type { HybridObject, Language, Model, Package, Position, Type } from '../model/types.js'
import type { Target } from './reserved/index.js'

export type Targets = ReadonlySet<Target>

/** A parameter, result, property or field, with its type. */
export interface Use {
  role: 'parameter' | 'result' | 'property' | 'field'
  type: Type
  /** The type, and those written inside it. */
  parts: Type[]
  position: Position
  targets: Targets
}

export interface Identifier {
  name: string
  position: Position
  targets: Targets
}

export interface Scope {
  model: Model
  /** Absent for a spec outside any package. */
  pkg?: Package
  /** The author's objects and their factories. */
  objects: HybridObject[]
  types: Map<Type, Targets>
  /** Those of the structs, the enums and the named unions. */
  typeNames: Identifier[]
  uses: Use[]
}

export type Rule = (scope: Scope) => Iterable<Diagnostic>

/** Nitrogen writes C++ for every object, whichever language the author writes. */
export function targetsOf({ platforms }: HybridObject): Targets {
  return new Set<Target>(['c++', ...languagesOf(platforms), ...(Object.keys(platforms) as Target[])])
}

export const bridgedLanguages = (targets: Targets): Language[] =>
  (['swift', 'kotlin'] as const).filter((language) => targets.has(language))

const TARGET_NAMES: Record<Target, string> = {
  'c++': 'C++',
  swift: 'Swift',
  kotlin: 'Kotlin',
  ios: 'iOS',
  android: 'Android',
}

export const TARGETS = Object.keys(TARGET_NAMES) as Target[]

export const nameTargets = (targets: Target[]): string =>
  listOf(TARGETS.filter((target) => targets.includes(target)).map((target) => TARGET_NAMES[target]))

export const renameTo = (name: string): string => `Rename it, for example to \`${name}\``

/** Native code makes the whole result of a method. Anything else it may have to take from JS. */
export const comesFromJs = (part: Type, use: Use): boolean => use.role !== 'result' || part !== use.type

export function scopeOf(model: Model, pkg?: Package): Scope {
  const objects = allObjects(model)
  const types = new Map<Type, Set<Target>>()
  for (const target of TARGETS) {
    const roots = objects.filter((object) => targetsOf(object).has(target)).flatMap(typesUsedBy)
    for (const type of reachableTypes(roots)) types.set(type, (types.get(type) ?? new Set()).add(target))
  }
  const uses: Use[] = []
  const add = (role: Use['role'], slots: Pick<Use, 'type' | 'position'>[], targets: Targets): void => {
    for (const { type, position } of slots) uses.push({ role, type, parts: partsOf(type), position, targets })
  }
  for (const object of objects) {
    const targets = targetsOf(object)
    add('property', object.properties, targets)
    for (const { parameters, result, position } of object.methods) {
      add('parameter', parameters, targets)
      add('result', [{ type: result, position }], targets)
    }
  }
  const typeNames: Identifier[] = []
  for (const [type, targets] of types) {
    const name = nativeNameOf(type)
    if (name !== undefined && 'position' in type) typeNames.push({ name, position: type.position, targets })
    if (type.kind === 'struct') add('field', type.fields, targets)
  }
  return { model, pkg, objects, types, typeNames, uses }
}

/** Each item whose key an earlier item has too, with that earlier one. */
export function* repeats<T>(
  items: T[],
  keysOf: (item: T) => string[],
): Generator<{ item: T; earlier: T; key: string }> {
  const seen = new Map<string, T>()
  for (const item of items) {
    const keys = keysOf(item)
    const key = keys.find((one) => seen.has(one))
    if (key !== undefined) yield { item, earlier: seen.get(key) as T, key }
    for (const one of keys) if (!seen.has(one)) seen.set(one, item)
  }
}
