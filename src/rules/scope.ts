// What the rules look at: the model, and which targets each part of it is compiled for.
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { listOf } from '../diagnostics/suggest.js'
import { allObjects, languagesOf, reachableTypes, typesUsedBy } from '../model/queries.js'
import type { HybridObject, Language, Model, Package, Position, Type } from '../model/types.js'
import type { Target } from './reserved/index.js'

export type Targets = ReadonlySet<Target>

/** A parameter, result, property or field, with its type. */
export interface Use {
  role: 'parameter' | 'result' | 'property' | 'field'
  type: Type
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

export function nameTargets(targets: Target[]): string {
  return listOf(
    Object.entries(TARGET_NAMES).flatMap(([target, name]) =>
      targets.includes(target as Target) ? name : [],
    ),
  )
}

/** Native code makes the whole result of a method. Anything else it may have to take from JS. */
export const comesFromJs = (part: Type, use: Use): boolean => use.role !== 'result' || part !== use.type

function typeTargets(objects: HybridObject[]): Map<Type, Targets> {
  const types = new Map<Type, Set<Target>>()
  for (const target of Object.keys(TARGET_NAMES) as Target[]) {
    const roots = objects.filter((object) => targetsOf(object).has(target)).flatMap(typesUsedBy)
    for (const type of reachableTypes(roots)) types.set(type, (types.get(type) ?? new Set()).add(target))
  }
  return types
}

function usesIn(object: HybridObject): Use[] {
  const targets = targetsOf(object)
  return [
    ...object.properties.map(({ type, position }): Use => ({ role: 'property', type, position, targets })),
    ...object.methods.flatMap(({ parameters, result, position }): Use[] => [
      ...parameters.map(({ type, position }): Use => ({ role: 'parameter', type, position, targets })),
      { role: 'result', type: result, position, targets },
    ]),
  ]
}

export function scopeOf(model: Model, pkg?: Package): Scope {
  const objects = allObjects(model)
  const types = typeTargets(objects)
  const fields = [...types].flatMap(([owner, targets]) =>
    owner.kind === 'struct'
      ? owner.fields.map(({ type, position }): Use => ({ role: 'field', type, position, targets }))
      : [],
  )
  return { model, pkg, objects, types, uses: [...objects.flatMap(usesIn), ...fields] }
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
    const earlier = key === undefined ? undefined : seen.get(key)
    if (key !== undefined && earlier !== undefined) yield { item, earlier, key }
    for (const one of keys) if (!seen.has(one)) seen.set(one, item)
  }
}
