import { swiftBridgeNamespace } from '../../model/native-names.js'
import { allObjects, childrenOf, objectsIn, partsOf, typesIn } from '../../model/queries.js'
import { bridgeNameOf } from '../../model/type-table.js'
import type { Model, Package, Type } from '../../model/types.js'
import type { OutputFile } from '../file.js'
import { helperFile } from './helpers.js'

const vectorsAmong = (types: Type[]): string[] => [
  ...new Set(types.filter(({ kind }) => kind === 'array').map(bridgeNameOf)),
]

/**
 * Swift loses a vector's conformances if some struct holds the vector in an optional or an array, and Swift meets the
 * vector elsewhere first. An extension is such a meeting, so a vector that only one struct of Swift's holds gets none.
 */
function vectorsAtRisk(model: Model, inSwift: Type[]): string[] {
  // The pod also has the headers of structs that only C++ or Kotlin uses.
  const structs = model.types.filter((type) => type.kind === 'struct')
  const partsOfFields = structs.map((struct) => childrenOf(struct).flatMap(partsOf))
  const wrapped = partsOfFields
    .flat()
    .flatMap((part) => (part.kind === 'optional' || part.kind === 'array' ? part.inner : []))
  const vectorsHeld = partsOfFields.map(vectorsAmong)
  const hasOneHolder = (vector: string): boolean => {
    const [first, second] = structs.filter((_, index) => vectorsHeld[index]?.includes(vector))
    return second === undefined && inSwift.some((type) => type.kind === 'struct' && type.name === first?.name)
  }
  const bridged = vectorsAmong(inSwift)
  return vectorsAmong(wrapped)
    .filter((vector) => bridged.includes(vector) && !hasOneHolder(vector))
    .sort()
}

export function emitVectorFallbacks(model: Model, pkg: Package): OutputFile[] {
  const types = typesIn(objectsIn('swift', allObjects(model)))
  const vectors = vectorsAtRisk(model, types)
  if (vectors.length === 0) return []
  const strings = bridgeNameOf({ kind: 'array', inner: { kind: 'string' } })
  const keys = vectors.includes(strings) && types.some(({ kind }) => kind === 'record') ? strings : ''
  const view = { bridge: swiftBridgeNamespace(pkg), vectors, keys }
  return [helperFile('VectorFallbacks', 'VectorFallbacks', 'swift', pkg, view)]
}
