import { cppNamespace, mangle } from '../../model/native-names.js'
import { allObjects, reachableTypes, typesUsedBy } from '../../model/queries.js'
import { spellType } from '../../model/type-table.js'
import type { Model, Package, Type } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'

const bridgeNameOf = (type: Type): string => mangle(spellType(type, 'c++'))

/** For each array that a struct holds, what a fault of the Swift compiler can take away from it. */
export function emitVectorFallbacks(model: Model, pkg: Package): OutputFile[] {
  const inSwift = allObjects(model).filter(({ platforms }) => platforms.ios === 'swift')
  const types = reachableTypes(inSwift.flatMap(typesUsedBy))
  const inStructs = reachableTypes(types.filter(({ kind }) => kind === 'struct'))
  const vectors = [...new Set(inStructs.filter(({ kind }) => kind === 'array').map(bridgeNameOf))].sort()
  if (vectors.length === 0) return []
  const strings = bridgeNameOf({ kind: 'array', inner: { kind: 'string' } })
  const view = {
    bridge: `${cppNamespace(pkg).replaceAll('::', '.')}.bridge.swift`,
    vectors,
    keys: vectors.includes(strings) && types.some(({ kind }) => kind === 'record') ? strings : '',
  }
  return [toolFile('ios/generated/VectorFallbacks.swift', render('swift/VectorFallbacks.swift', view))]
}
