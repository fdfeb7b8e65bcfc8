// A variant's order is part of every native signature, so ours must be the one that nitrogen arrives at.
//
// Nitrogen sorts members by looseness. It breaks ties by the written order where it sees the syntax: an
// inline union that is a slot's whole type, or an alias without `null`. Elsewhere it takes the checker's
// order, which is that of creation: primitives, then our structs as declared, then the rest as met.
import { findShadowed } from '../model/fit.js'
import { hasNull, spread } from '../model/queries.js'
import type { Type, VariantType } from '../model/types.js'
import type { Names } from './naming.js'
import type { Reader, VariantUse } from './reader.js'
import { Shapes } from './shapes.js'

const LOOSENESS: Partial<Record<Type['kind'], number>> = {
  number: 1,
  string: 1,
  struct: 1,
  tuple: 1,
  custom: 1,
  'any-object': 1,
  date: 2,
  error: 2,
  promise: 2,
  variant: 2,
  record: 3,
  'any-map': 4,
}

const loosenessOf = (type: Type): number =>
  type.kind === 'array' ? loosenessOf(type.inner) / 2 : (LOOSENESS[type.kind] ?? 0)

export const byLooseness = (a: Type, b: Type): number => loosenessOf(a) - loosenessOf(b)

const PRIMITIVES: Type['kind'][] = ['null', 'string', 'number', 'boolean']
const AS_MET = Number.MAX_SAFE_INTEGER

/** Undefined where the order cannot be foreseen, or nitrogen would meet the bare literals of an enum. */
function checkerOrder(members: Type[], structNames: string[]): Type[] | undefined {
  const rankOf = (type: Type): number => {
    if (type.kind === 'struct') return PRIMITIVES.length + Math.max(0, structNames.indexOf(type.name))
    return PRIMITIVES.includes(type.kind) ? PRIMITIVES.indexOf(type.kind) : AS_MET
  }
  const unranked = members.filter((type) => rankOf(type) === AS_MET).map(loosenessOf)
  if (new Set(unranked).size < unranked.length) return undefined
  if (members.some((type) => type.kind === 'enum' && type.backing === 'string')) return undefined
  return members.toSorted((a, b) => byLooseness(a, b) || rankOf(a) - rankOf(b))
}

/** The Nitro spec spells these through an alias of their own, so any order holds. */
const isNestedOptional = ({ variant, site, optional }: VariantUse): boolean =>
  optional && !site.direct && !hasNull(variant)

function isSyntaxSeen(use: VariantUse): boolean {
  return use.variant.alias === undefined ? use.site.direct || isNestedOptional(use) : !hasNull(use.variant)
}

/** The order that a named union has, or would have if a member used it by that name. */
export function orderOfNamed(variant: VariantType, structNames: string[]): Type[] | undefined {
  return hasNull(variant) ? checkerOrder(variant.members, structNames) : variant.members
}

/** Whether the new order hands some value to the wrong struct, and the written one does not. */
function misroutes(written: Type[], reordered: Type[]): boolean {
  const structs = (types: Type[]): Type[] => types.filter(({ kind }) => kind === 'struct')
  return Boolean(findShadowed(structs(reordered), 'some')) && !findShadowed(structs(written), 'some')
}

export function settleVariantOrder(reader: Reader, uses: VariantUse[], { types, claim }: Names): void {
  const structNames = types.map(({ name }) => name)
  const shapes = new Shapes()
  const aliases = new Map<string, string>()
  // `Partial<Face>` meets the unions of `Face` again, and must find them under the same names.
  const nameAfterPlace = ({ variant, site }: VariantUse): void => {
    const key = `${site.place} ${shapes.ofAll(variant.members).join()}`
    variant.alias = aliases.get(key) ?? claim(site.place)
    aliases.set(key, variant.alias)
  }
  for (const use of uses) {
    const { variant, site, optional, lowered } = use
    if (!lowered || variant.alias !== undefined || (optional && !site.direct)) continue
    if (variant.members.some(({ kind }) => kind === 'null')) continue
    if (hasNull(variant)) {
      // A named member brings `null`, as in `{ x: number } | Distance`. Under a name nitrogen flattens such a union.
      const flattened = checkerOrder(shapes.distinct(spread(variant)), structNames)
      if (flattened === undefined) continue
      variant.members = flattened
    }
    nameAfterPlace(use)
  }
  // Left to itself nitrogen would take the checker's order here, and adopted modules rely on it.
  for (const { variant } of uses.filter((use) => use.inline && isNestedOptional(use))) {
    const order = checkerOrder(variant.members, structNames)
    if (order && !misroutes(variant.members, order)) variant.members = order
  }
  const unseen = uses.filter((use) => !isSyntaxSeen(use))
  for (const use of unseen) {
    const { variant } = use
    const order = checkerOrder(variant.members, structNames)
    if (order && (hasNull(variant) || !misroutes(variant.members, order))) variant.members = order
    else if (!hasNull(variant)) nameAfterPlace(use)
    else {
      const message =
        'Nitro cannot take `null` in this union unless the union is written out as the whole type of a member'
      reader.report('unsupported-type', variant.position, message, 'Use `undefined` in place of `null`')
    }
  }
  // Nitrogen remembers a union by its set of members, so all that share a set must share an order.
  const orders = new Map<string, Type[]>()
  for (const { variant, optional } of [...unseen, ...uses.filter(({ site }) => site.direct)]) {
    if (variant.alias !== undefined) continue
    const key = `${optional} ${shapes.ofAll(variant.members).sort().join()}`
    const order = orders.get(key) ?? variant.members
    orders.set(key, order)
    const seatOf = (member: Type): number => order.findIndex((one) => shapes.of(one) === shapes.of(member))
    variant.members = variant.members.toSorted((a, b) => seatOf(a) - seatOf(b))
  }
}
