import { cppNamespace, mangle } from '../../model/native-names.js'
import { allObjects, reachableTypes, typesUsedBy } from '../../model/queries.js'
import { spellType } from '../../model/type-table.js'
import type { Model, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'

/** A `map` for each array that a struct holds, where a fault of the Swift compiler can take the real one away. */
export function emitVectorFallbacks(model: Model, pkg: Package): OutputFile[] {
  const inSwift = allObjects(model).filter(({ platforms }) => platforms.ios === 'swift')
  const structs = reachableTypes(inSwift.flatMap(typesUsedBy)).filter(({ kind }) => kind === 'struct')
  const names = reachableTypes(structs)
    .filter(({ kind }) => kind === 'array')
    .map((type) => mangle(spellType(type, 'c++')))
  if (names.length === 0) return []
  const view = {
    bridge: `${cppNamespace(pkg).replaceAll('::', '.')}.bridge.swift`,
    vectors: [...new Set(names)].sort(),
  }
  return [toolFile('ios/generated/VectorFallbacks.swift', render('swift/VectorFallbacks.swift', view))]
}
