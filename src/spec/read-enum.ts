// Enums, and unions of string literals.
import { LIMITS } from '../model/limits.js'
import type { EnumCase, EnumType, Type } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { LimitExceeded } from './limit.js'
import type { Reader, Site } from './reader.js'
import { followAliases } from './syntax.js'

export function enumDeclarationOf(type: TS.Type): TS.EnumDeclaration | undefined {
  const declaration = type.flags & ts.TypeFlags.EnumLike ? type.symbol.declarations?.[0] : undefined
  return ts.findAncestor(declaration, ts.isEnumDeclaration)
}

export function checkUnionSize(count: number, site: Site): void {
  if (count <= LIMITS.unionMembers) return
  const message = `This type has ${count.toLocaleString('en')} members, and the limit is ${LIMITS.unionMembers.toLocaleString('en')}`
  const help = 'Use `string` or `number`, and check the value in native code'
  throw new LimitExceeded(site.position, message, help)
}

function readMember(reader: Reader, member: TS.EnumMember, site: Site): EnumCase[] {
  const origin = reader.originOf(member, site)
  const value = reader.checker.getConstantValue(member)
  const name = ts.isComputedPropertyName(member.name) ? member.name.getText() : member.name.text
  if (typeof value === 'string')
    return [{ name: value, value, member: { enumName: member.parent.name.text, name }, ...origin }]
  if (value !== undefined && (value | 0) === value) return [{ name, value, ...origin }]
  const message = `\`${name}\` is not a constant 32-bit integer, which a native enum needs`
  const help = 'Give it a whole number, or use `number` in place of the enum'
  reader.report('invalid-enum', origin.position, message, help)
  return []
}

function readWholeEnum(reader: Reader, declaration: TS.EnumDeclaration, site: Site): Type {
  const name = declaration.name.text
  const origin = reader.originOf(declaration, site)
  const here = { ...site, position: origin.position }
  const merged = reader.checker.getSymbolAtLocation(declaration.name)?.declarations ?? [declaration]
  const members = merged.filter(ts.isEnumDeclaration).flatMap((one) => one.members)
  checkUnionSize(members.length, here)
  reader.used.add(declaration)
  const all = members.flatMap((member) => readMember(reader, member, site))
  const backing = typeof all[0]?.value === 'string' ? 'string' : 'number'
  if (members.length === 0 || all.some(({ value }) => typeof value !== backing)) {
    const message = `\`${name}\` ${members.length === 0 ? 'has no members' : 'mixes strings and numbers'}`
    return reader.refuse(here, message, 'Give it members that are all strings or all numbers', 'invalid-enum')
  }
  const cases: EnumCase[] = []
  for (const one of all) {
    if (!cases.some(({ value }) => value === one.value)) cases.push(one)
    else if (backing === 'number') {
      const message = `\`${one.name}\` repeats the value ${one.value}, so native code could not tell the two apart`
      reader.report('invalid-enum', one.position, message, 'Give each member its own value')
    }
  }
  // Nitro has no enum of one case.
  if (cases.length < 2) return { kind: backing, narrowed: true }
  return reader.register<EnumType>({ kind: 'enum', name, ...origin, backing, cases }, declaration)
}

/** The enum that `used`, some or all of its members, belong to. */
export function readEnum(reader: Reader, declaration: TS.EnumDeclaration, used: TS.Type[], site: Site): Type {
  const type = reader.once(declaration, 'enum', () => readWholeEnum(reader, declaration, site))
  if (type.kind === 'enum' && used.length < type.cases.length) type.narrowed = true
  return type
}

/** The literal nodes under a type node, in the author's order, through aliases and `Exclude<…>` alike. */
function writtenLiterals(reader: Reader, start: TS.TypeNode | undefined): Map<string, TS.Node> {
  const found = new Map<string, TS.Node>()
  const seen = new Set<TS.Node>()
  const visit = (written: TS.TypeNode | undefined): void => {
    const { node } = followAliases(reader.checker, written)
    if (node === undefined || seen.has(node)) return
    seen.add(node)
    if (ts.isUnionTypeNode(node)) node.types.forEach(visit)
    else if (ts.isTypeReferenceNode(node)) node.typeArguments?.forEach(visit)
    else if (ts.isMappedTypeNode(node)) visit(node.typeParameter.constraint)
    else if (ts.isLiteralTypeNode(node) && ts.isStringLiteralLike(node.literal))
      found.set(node.literal.text, found.get(node.literal.text) ?? node)
  }
  visit(start)
  return found
}

export function literalCases(reader: Reader, literals: string[], site: Site): EnumCase[] {
  const written = writtenLiterals(reader, site.node)
  const wanted = new Set(literals)
  const ordered = [
    ...[...written.keys()].filter((one) => wanted.has(one)),
    ...literals.filter((one) => !written.has(one)).sort(),
  ]
  return [...new Set(ordered)].map((value) => ({
    name: value,
    value,
    position: reader.locate(written.get(value), site.position),
  }))
}

/** String literals, which may be the members of one enum. */
export function readStrings(
  reader: Reader,
  types: TS.StringLiteralType[],
  site: Site,
  alias?: TS.TypeAliasDeclaration,
): Type {
  const [only, ...others] = new Set(types.map(enumDeclarationOf))
  if (only && others.length === 0) return readEnum(reader, only, types, site)
  const literals = types.map(({ value }) => value)
  if (new Set(literals).size < 2) return { kind: 'string', narrowed: true }
  const name = alias?.name.text ?? site.place
  return reader.once(alias ?? reader, JSON.stringify([name, literals.toSorted()]), () => {
    const { doc, position } = reader.originOf(alias, site)
    const cases = literalCases(reader, literals, { ...site, position, node: alias?.type ?? site.node })
    return reader.register<EnumType>({ kind: 'enum', name, doc, position, backing: 'string', cases }, alias)
  })
}
