// Gives every named type a name of its own. Nitrogen would silently merge two that share one.
import { firstFree } from '../model/free-name.js'
import { allObjects } from '../model/queries.js'
import type { HybridObject, Model, Type } from '../model/types.js'
import type { TS } from './compiler.js'
import { nameAfterFile } from './places.js'
import { moduleOf } from './read-reference.js'
import type { NamedType, Reader } from './reader.js'
import { Shapes } from './shapes.js'
import { toCompilerPath } from './sources.js'

export interface Names {
  /** One struct or enum for each name, in an order that depends on the specs alone. */
  types: Model['types']
  /** Takes a free name, as near to this one as there is. */
  claim: (name: string) => string
}

const nameOf = (type: NamedType): string => (type.kind === 'variant' ? (type.alias ?? '') : type.name)

function prefixOf(reader: Reader, declaration: TS.Declaration): string {
  const file = declaration.getSourceFile()
  const library = reader.isAuthors(file) ? undefined : moduleOf(reader, file)?.module.iosModuleName
  return library ?? nameAfterFile(file)
}

function inSourceOrder({ position: a }: NamedType, { position: b }: NamedType): number {
  if (a.file === b.file) return a.line - b.line || a.column - b.column
  return toCompilerPath(a.file) < toCompilerPath(b.file) ? -1 : 1
}

export function assignNames(reader: Reader, objects: HybridObject[], reachable: Set<Type>): Names {
  const optionTypes = new Set<Type | undefined>(objects.map(({ options }) => options?.type))
  // The author's own names are kept first, then a library's, and last those that we made up.
  const rankOf = (type: NamedType): number => {
    const declaration = reader.named.get(type)
    if (declaration === undefined) return 4
    if (!reader.isAuthors(declaration)) return 3
    return optionTypes.has(type) ? 0 : reader.specs.specs.includes(declaration.getSourceFile()) ? 1 : 2
  }
  const types = [...reader.named.keys()].filter((type) => reachable.has(type)).sort(inSourceOrder)
  const shapes = new Shapes()
  const shapeOf = new Map(types.map((type) => [type, shapes.of(type)]))

  // Each name becomes a file, and macOS and Windows ignore case in those.
  const taken = new Set(allObjects({ objects }).map(({ name }) => name.toLowerCase()))
  const wanted = new Set(types.map((type) => nameOf(type).toLowerCase()))
  const take = (name: string): string => (taken.add(name.toLowerCase()), name)
  const isTaken = (name: string): boolean => taken.has(name.toLowerCase()) || wanted.has(name.toLowerCase())
  const claim = (base: string): string => take(firstFree(base, isTaken))

  const byShape = new Map<number | undefined, NamedType>()
  for (const type of types.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const twin = byShape.get(shapeOf.get(type))
    const declaration = reader.named.get(type)
    let name = nameOf(twin ?? type)
    if (twin === undefined) {
      const prefix = declaration && prefixOf(reader, declaration)
      name = taken.has(name.toLowerCase())
        ? claim(prefix && prefix !== name ? prefix + name : name)
        : take(name)
      byShape.set(shapeOf.get(type), type)
    }
    if (type.kind === 'variant') type.alias = name
    else type.name = name
  }
  const kept = new Set(byShape.values())
  return { types: types.filter((type) => type.kind !== 'variant').filter((type) => kept.has(type)), claim }
}
