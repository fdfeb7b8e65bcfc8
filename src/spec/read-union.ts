// A union becomes an optional, an enum, a variant, or several of these at once.
import { spread } from '../model/queries.js'
import type { Type, VariantType } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { lowerTaggedUnion, type Member } from './discriminants.js'
import { checkUnionSize, enumDeclarationOf, readStrings } from './read-enum.js'
import type { NullRule, Reader, Site } from './reader.js'
import { followAliases, ownAlias, unionMembers, unwrap } from './syntax.js'
import { byLooseness } from './variant-order.js'

interface Part {
  type: TS.Type
  node?: TS.TypeNode
}

type Alias = TS.TypeAliasDeclaration

const { TypeFlags } = ts
const isPresent = ({ flags }: TS.Type): boolean => !(flags & TypeFlags.VoidLike)
const isNull = ({ flags }: TS.Type): boolean => Boolean(flags & TypeFlags.Null)
const isLiteral = (type: TS.Type): type is TS.StringLiteralType => type.isStringLiteral()

/** The members as written, where that still describes the type; else as the checker holds them. */
function partsOf(reader: Reader, present: TS.Type[], site: Site): Part[] {
  const { node } = followAliases(reader.checker, site.node)
  const nodes = node && ts.isUnionTypeNode(node) ? node.types : site.node ? [site.node] : []
  const written = nodes
    .map((one) => ({ type: reader.checker.getTypeFromTypeNode(one), node: one }))
    .filter(({ type }) => isPresent(type))
  const covered = new Set(written.flatMap(({ type }) => unionMembers(type)).filter(isPresent))
  const isFaithful = covered.size === present.length && present.every((type) => covered.has(type))
  if (isFaithful && !written.some(({ type }) => reader.open.has(type))) return written
  return present.map((type) => ({
    type,
    node: present.length === 1 && nodes.length === 1 ? site.node : undefined,
  }))
}

function readMembers(reader: Reader, parts: Part[], site: Site): Member[] {
  const stringParts = parts.filter(({ type }) => unionMembers(type).every(isLiteral))
  // Loose literals join any named ones in a single enum, which takes the first one's seat.
  const joined = stringParts.some(({ type }) => !type.isUnion()) ? stringParts : []
  return parts.flatMap((part): Member[] => {
    const { type, node } = part
    if (!joined.includes(part)) {
      const read = reader.readType(type, { ...site, node, position: reader.locate(node, site.position) })
      return [{ source: type, type: read.kind === 'optional' ? read.inner : read }]
    }
    if (part !== joined[0]) return []
    const literals = joined.flatMap((one) => unionMembers(one.type).filter(isLiteral))
    return [{ source: type, type: readStrings(reader, literals, { ...site, place: `${site.place}Choice` }) }]
  })
}

function readVariant(reader: Reader, present: TS.Type[], site: Site, optional: boolean, alias?: Alias): Type {
  const written = readMembers(reader, partsOf(reader, present, site), site)
  const tagged = lowerTaggedUnion(reader, written, site, alias)
  const read = tagged ?? written.map(({ type }) => type)
  // Nitrogen keeps a variant inside another only where it can see the outer one's syntax.
  const keepsNesting = alias ? !present.some(isNull) : site.direct
  const flat = read.flatMap((type) =>
    keepsNesting && type.kind === 'variant' && type.alias ? [type] : spread(type),
  )
  const isAbsorbed = (type: Type): boolean =>
    type.kind === 'enum' && flat.some(({ kind }) => kind === type.backing)
  const members = reader.shapes.distinct(flat.filter((type) => !isAbsorbed(type))).sort(byLooseness)
  const [only] = members
  if (only && members.length === 1) return only
  const position = reader.locate(alias, site.position)
  const variant: VariantType = { kind: 'variant', members, alias: alias?.name.text, position }
  const lowered = tagged !== undefined || members.some((type) => reader.isMadeUp(type))
  const inline = written.length > 1 && site.node !== undefined && !ts.isTypeAliasDeclaration(site.node.parent)
  reader.variants.push({ variant, site, optional, lowered, inline })
  return alias ? reader.register(variant, alias) : variant
}

function readNamedVariant(reader: Reader, present: TS.Type[], site: Site, alias: Alias): Type {
  const aliased = { ...site, node: alias.type, place: alias.name.text, anchor: alias.name.text }
  return reader.once(alias, 'variant', () => readVariant(reader, present, aliased, false, alias))
}

/** The alias of just these members: `Shape`, in `given?: Shape` and in `Shape | undefined`. */
function aliasOfMembers(
  { checker }: Reader,
  present: TS.Type[],
  { node }: Site,
  known?: Alias,
): Alias | undefined {
  const bare = node && unwrap(node)
  const nodes = bare && ts.isUnionTypeNode(bare) ? bare.types : [bare]
  return [known, ...nodes.map((one) => followAliases(checker, one).alias)].find((alias) => {
    const members = alias ? unionMembers(checker.getTypeAtLocation(alias)).filter(isPresent) : []
    return members.length === present.length && members.every((member) => present.includes(member))
  })
}

export function readUnion(reader: Reader, type: TS.UnionType, outer: Site, rule: NullRule): Type {
  const present = type.types.filter(isPresent)
  checkUnionSize(present.length, outer)
  const hasNull = present.some(isNull)
  const hasUndefined = type.types.some(({ flags }) => flags & TypeFlags.Undefined)
  const optional = hasUndefined || (hasNull && rule === 'null-is-optional')
  const wrap = (inner: Type): Type => (optional ? { kind: 'optional', inner } : inner)

  const values = present.filter((one) => !isNull(one))
  const own = ownAlias(type)
  const named =
    ownAlias(reader.checker.getNonNullableType(type)) ??
    own ??
    followAliases(reader.checker, outer.node).alias
  if (named) reader.used.add(named)
  // An alias's own text tells the order, also when the type was reached through a generic.
  const isWrittenOut = outer.node !== undefined && ts.isUnionTypeNode(unwrap(outer.node))
  const node = values.length > 1 && !isWrittenOut ? ((own ?? named)?.type ?? outer.node) : outer.node
  const site = {
    ...outer,
    node,
    ...(named && values.length > 1 && { place: named.name.text, anchor: named.name.text }),
  }

  if (values.length > 1 && values.every(isLiteral)) {
    const help = 'Use `undefined` (or `?`) in place of `null`'
    const message =
      'Nitro drops `null` from a union of strings: native code cannot send it, and throws if JS does'
    if (hasNull) reader.report('dropped-null', outer.position, message, help)
    return wrap(readStrings(reader, values, site, named))
  }
  if (present.length > 0 && present.every((one) => one.isNumberLiteral() && !enumDeclarationOf(one))) {
    const literals = present.map((one) => (one as TS.NumberLiteralType).value).sort((a, b) => a - b)
    return wrap({ kind: 'number', narrowed: true, literals })
  }
  if (values.length === 0) {
    const help = 'Add the type of the value, or remove it'
    return reader.refuse(outer, `${reader.show(type)} can hold no value`, help)
  }
  // Nitrogen forgets a variant's alias once `undefined` is added to it, except in a direct `X | undefined`.
  const alias =
    hasUndefined && !site.direct ? undefined : (own ?? (hasUndefined || hasNull ? undefined : named))
  if (alias !== undefined) return wrap(readNamedVariant(reader, present, site, alias))
  const nameless = readVariant(reader, present, site, optional)
  const use = reader.variants.at(-1)
  if (hasUndefined && use?.variant === nameless) {
    const lost = aliasOfMembers(reader, present, outer, named)
    const writtenAs = lost && readNamedVariant(reader, present, site, lost)
    if (writtenAs?.kind === 'variant') use.writtenAs = writtenAs
  }
  return wrap(nameless)
}
