import { swiftBridgeNamespace, mangle } from '../../model/native-names.js'
import { allObjects, partsOf, reachableTypes, typesUsedBy } from '../../model/queries.js'
import { spellType } from '../../model/type-table.js'
import type { Model, Package, Type } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'

const bridgeNameOf = (type: Type): string => mangle(spellType(type, 'c++'))
const vectorsAmong = (types: Type[]): string[] => [
  ...new Set(types.filter(({ kind }) => kind === 'array').map(bridgeNameOf)),
]

/**
 * Swift loses a vector's conformances if some struct holds the vector in an optional or an array, and Swift meets the
 * vector elsewhere first. An extension is such a meeting, so a vector that only one struct of Swift's holds gets none.
 */
function vectorsAtRisk(model: Model, inSwift: Type[]): string[] {
  // The pod also has the headers of structs that only C++ or Kotlin uses.
  const held = model.types.flatMap((type) =>
    type.kind === 'struct'
      ? [{ name: type.name, parts: type.fields.flatMap((field) => partsOf(field.type)) }]
      : [],
  )
  const wrapped = held
    .flatMap(({ parts }) => parts)
    .flatMap((part) => (part.kind === 'optional' || part.kind === 'array' ? part.inner : []))
  const swiftStructs = new Set(inSwift.flatMap((type) => (type.kind === 'struct' ? type.name : [])))
  const holdings = held.map(({ name, parts }) => ({ name, vectors: vectorsAmong(parts) }))
  const hasOneHolder = (vector: string): boolean => {
    const [first, second] = holdings.filter(({ vectors }) => vectors.includes(vector))
    return second === undefined && swiftStructs.has(first?.name ?? '')
  }
  const bridged = vectorsAmong(inSwift)
  return vectorsAmong(wrapped)
    .filter((vector) => bridged.includes(vector) && !hasOneHolder(vector))
    .sort()
}

export function emitVectorFallbacks(model: Model, pkg: Package): OutputFile[] {
  const inSwift = allObjects(model).filter(({ platforms }) => platforms.ios === 'swift')
  const types = reachableTypes(inSwift.flatMap(typesUsedBy))
  const vectors = vectorsAtRisk(model, types)
  if (vectors.length === 0) return []
  const strings = bridgeNameOf({ kind: 'array', inner: { kind: 'string' } })
  const view = {
    bridge: swiftBridgeNamespace(pkg),
    vectors,
    keys: vectors.includes(strings) && types.some(({ kind }) => kind === 'record') ? strings : '',
  }
  return [toolFile('ios/generated/VectorFallbacks.swift', render('native/swift/VectorFallbacks.swift', view))]
}
