// Members of a union that Nitro takes for an earlier one of another kind. To it a Date, an Error and a Promise are
// plain objects too, and a struct is any plain object that has its required fields.
import type { StructType, Type } from './types.js'

export interface Lookalike {
  /** What takes the value. It and `taken` may lie inside the members. */
  taker: Type
  taken: Type
  /** The member that loses it. */
  member: Type
}

const BUILT_INS: Partial<Record<Type['kind'], object>> = {
  date: new Date(0),
  error: new Error(),
  promise: Promise.prototype,
}

const isBuiltIn = ({ kind }: Type): boolean => kind in BUILT_INS
const isMap = ({ kind }: Type): boolean => kind === 'record' || kind === 'any-map'

function choicesOf(type: Type): Type[] {
  if (type.kind === 'optional') return choicesOf(type.inner)
  return type.kind === 'variant' ? type.members.flatMap(choicesOf) : [type]
}

const requiredNames = ({ fields }: StructType): string[] =>
  fields.filter(({ type }) => type.kind !== 'optional').map(({ name }) => name)

function isMistaken(taker: Type, taken: Type): boolean {
  const builtIn = BUILT_INS[taken.kind]
  if (taker.kind !== 'struct') return isMap(taker) && builtIn !== undefined
  const required = requiredNames(taker)
  return builtIn ? required.every((name) => name in builtIn) : isMap(taken) && required.length === 0
}

/** The parts that Nitro compares, when it tries a value of `later` as an `earlier`. */
function facingParts(earlier: Type, later: Type): [Type, Type][] {
  if (earlier.kind === 'array' && later.kind === 'array') return [[earlier.inner, later.inner]]
  if (earlier.kind === 'record' && later.kind === 'record') return [[earlier.inner, later.inner]]
  if (earlier.kind !== 'struct' || later.kind !== 'struct' || earlier === later) return []
  const counterpart = (name: string): Type | undefined => later.fields.find((one) => one.name === name)?.type
  // A field that only the earlier one has, or a tag, tells them apart.
  const isTagged = earlier.fields.some(({ type }) => type.kind === 'enum' && type.narrowed)
  if (isTagged || !requiredNames(earlier).every(counterpart)) return []
  return earlier.fields.flatMap(({ name, type }): [Type, Type][] => {
    const other = counterpart(name)
    return other ? [[type, other]] : []
  })
}

export function findLookalikes(members: Type[]): Lookalike[] {
  return members.flatMap((member, index) => {
    const seen = new Map<Type, Set<Type>>()
    const compare = (earlier: Type, later: Type): Lookalike[] => {
      const compared = seen.get(earlier) ?? new Set<Type>()
      if (earlier === later || compared.has(later)) return []
      seen.set(earlier, compared.add(later))
      // Of an inner union, only the member that has no twin to go to can be mistaken.
      const takers = choicesOf(earlier)
      return choicesOf(later)
        .filter((taken) => !isBuiltIn(taken) || !takers.some(({ kind }) => kind === taken.kind))
        .flatMap((taken) =>
          takers.flatMap((taker) =>
            isMistaken(taker, taken)
              ? [{ taker, taken, member }]
              : facingParts(taker, taken).flatMap((pair) => compare(...pair)),
          ),
        )
    }
    return members.slice(0, index).flatMap((earlier) => compare(earlier, member))
  })
}

/** The patch `built-ins-in-unions` has a struct turn these down. */
export const isMendable = ({ taker, taken }: Lookalike): boolean =>
  taker.kind === 'struct' && isBuiltIn(taken)
