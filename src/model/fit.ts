// Nitro gives a JS value to the first member of a variant that it fits structurally.
import { sentCases, withoutOptional } from './queries.js'
import type { StructType, Type } from './types.js'

/** Whether `every` JS value of the later type fits the earlier one, or at least `some` do. */
export type Extent = 'every' | 'some'

const BIGINTS = ['int64', 'uint64']

export function createFit(extent: Extent): (earlier: Type, later: Type) => boolean {
  const known = new Map<Type, Map<Type, boolean>>()

  function fits(earlier: Type, later: Type): boolean {
    const row = known.get(earlier) ?? new Map<Type, boolean>()
    known.set(earlier, row)
    const answer = row.get(later) ?? compare(earlier, later)
    row.set(later, answer)
    return answer
  }

  function structFits(earlier: StructType, later: StructType): boolean {
    return earlier.fields.every(({ name, type }) => {
      const other = later.fields.find((field) => field.name === name)
      return other ? fits(type, other.type) : type.kind === 'optional'
    })
  }

  function compare(earlier: Type, later: Type): boolean {
    if (earlier === later) return true
    if (later.kind === 'optional') {
      const [absent, present] = [earlier.kind === 'optional', fits(withoutOptional(earlier), later.inner)]
      return extent === 'every' ? absent && present : absent || present
    }
    if (later.kind === 'variant') return later.members[extent]((member) => fits(earlier, member))
    switch (earlier.kind) {
      case 'optional':
        return fits(earlier.inner, later)
      case 'variant':
        return earlier.members.some((member) => fits(member, later))
      case 'struct':
        return later.kind === 'struct' && structFits(earlier, later)
      case 'record':
        if (later.kind === 'struct') return later.fields.every(({ type }) => fits(earlier.inner, type))
        return later.kind === 'record' && fits(earlier.inner, later.inner)
      case 'array': {
        // Nitro looks at the first element only.
        const first =
          later.kind === 'array' ? later.inner : later.kind === 'tuple' ? later.members[0] : undefined
        return first !== undefined && fits(earlier.inner, first)
      }
      case 'tuple':
        return (
          later.kind === 'tuple' &&
          later.members.length === earlier.members.length &&
          later.members.every((member, index) => fits(earlier.members[index] ?? member, member))
        )
      case 'enum':
        if (later.kind !== 'enum') return extent === 'some' && later.kind === earlier.backing
        return sentCases(later)[extent](({ value }) => earlier.cases.some((other) => other.value === value))
      case 'string':
      case 'number':
        return later.kind === earlier.kind || (later.kind === 'enum' && later.backing === earlier.kind)
      case 'int64':
      case 'uint64':
        return BIGINTS.includes(later.kind)
      case 'object':
        return later.kind === 'object' && later.name === earlier.name
      case 'custom':
        return false
      default:
        return later.kind === earlier.kind
    }
  }

  return fits
}

/** The first member that an earlier one would take the values of, with that earlier one. */
export function findShadowed(members: Type[], extent: Extent): { earlier: Type; later: Type } | undefined {
  const fits = createFit(extent)
  for (const [index, later] of members.entries()) {
    const earlier = members.slice(0, index).find((member) => fits(member, later))
    if (earlier) return { earlier, later }
  }
  return undefined
}
