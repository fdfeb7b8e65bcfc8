import { cppNamespace, mangle } from '../../model/native-names.js'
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
 * Swift loses a vector's conformances if it meets the vector before a struct that holds it in an optional or an array.
 * Naming a vector in an extension is such a meeting, so only those that another struct may bring first are named.
 */
function vectorsAtRisk(types: Type[]): string[] {
  const structs = types.filter((type) => type.kind === 'struct')
  const held = structs.map(({ fields }) => fields.flatMap(({ type }) => partsOf(type)))
  const wrapped = held
    .flat()
    .flatMap((part) => (part.kind === 'optional' || part.kind === 'array' ? part.inner : []))
  const holdings = held.flatMap(vectorsAmong)
  return vectorsAmong(wrapped)
    .filter((name) => holdings.indexOf(name) !== holdings.lastIndexOf(name))
    .sort()
}

export function emitVectorFallbacks(model: Model, pkg: Package): OutputFile[] {
  const inSwift = allObjects(model).filter(({ platforms }) => platforms.ios === 'swift')
  const types = reachableTypes(inSwift.flatMap(typesUsedBy))
  const vectors = vectorsAtRisk(types)
  if (vectors.length === 0) return []
  const strings = bridgeNameOf({ kind: 'array', inner: { kind: 'string' } })
  const view = {
    bridge: `${cppNamespace(pkg).replaceAll('::', '.')}.bridge.swift`,
    vectors,
    keys: vectors.includes(strings) && types.some(({ kind }) => kind === 'record') ? strings : '',
  }
  return [toolFile('ios/generated/VectorFallbacks.swift', render('swift/VectorFallbacks.swift', view))]
}
