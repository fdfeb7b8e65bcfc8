import { childrenOf } from '../model/queries.js'
import type { Type } from '../model/types.js'

function labelOf(type: Type): unknown {
  switch (type.kind) {
    case 'struct':
      return [type.name, type.fields.map(({ name }) => name)]
    case 'enum':
      return [type.name, type.cases.map(({ name, value }) => [name, value])]
    case 'variant':
      return type.alias
    case 'callback':
      return type.sync
    case 'object':
      return [type.name, type.module?.packageName]
    case 'custom':
      return type.cppName
    default:
      return undefined
  }
}

/** Numbers types so that equal ones get equal numbers, visiting each once. */
export class Shapes {
  private readonly byType = new Map<Type, number>()
  private readonly byDescription = new Map<string, number>()

  of(type: Type): number {
    const known = this.byType.get(type)
    if (known !== undefined) return known
    const description = JSON.stringify([type.kind, labelOf(type), this.ofAll(childrenOf(type))])
    const shape = this.byDescription.get(description) ?? this.byDescription.size
    this.byDescription.set(description, shape)
    this.byType.set(type, shape)
    return shape
  }

  ofAll = (types: Type[]): number[] => types.map((type) => this.of(type))

  distinct(types: Type[]): Type[] {
    const seen = new Set<number>()
    return types.filter((type) => !seen.has(this.of(type)) && seen.add(this.of(type)))
  }
}
