// Enums, and unions of string literals.
import { LIMITS } from '../model/limits.js'
import type { EnumCase, EnumType, Type } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { LimitExceeded } from './limit.js'
import type { Reader, Site } from './reader.js'
import { docOf, followAliases } from './syntax.js'

export function enumDeclarationOf(type: TS.Type): TS.EnumDeclaration | undefined {
  const declaration = type.flags & ts.TypeFlags.EnumLike ? type.symbol.declarations?.[0] : undefined
  if (declaration === undefined) return undefined
  return ts.isEnumMember(declaration)
    ? declaration.parent
    : ts.isEnumDeclaration(declaration)
      ? declaration
      : undefined
}

export function checkUnionSize(count: number, site: Site): void {
  if (count <= LIMITS.unionMembers) return
  const message = `This type has ${count.toLocaleString('en')} members, and the limit is ${LIMITS.unionMembers.toLocaleString('en')}`
  throw new LimitExceeded(
    site.position,
    message,
    'Use `string` or `number`, and check the value in native code',
  )
}

function readMember(reader: Reader, member: TS.EnumMember, site: Site): EnumCase[] {
  const position = reader.locate(member, site.position)
  const value = reader.checker.getConstantValue(member)
  const name = ts.isComputedPropertyName(member.name) ? member.name.getText() : member.name.text
  if (typeof value === 'string') {
    return [
      {
        name: value,
        value,
        member: { enumName: member.parent.name.text, name },
        doc: docOf(member),
        position,
      },
    ]
  }
  if (value !== undefined && (value | 0) === value) return [{ name, value, doc: docOf(member), position }]
  const message = `\`${name}\` is not a constant 32-bit integer, which a native enum needs`
  reader.report(
    'invalid-enum',
    position,
    message,
    'Give it a whole number, or use `number` in place of the enum',
  )
  return []
}

/** The enum that `used`, some or all of its members, belong to. */
export function readEnum(reader: Reader, declaration: TS.EnumDeclaration, used: TS.Type[], site: Site): Type {
  const type = readWholeEnum(reader, declaration, site)
  if (type.kind === 'enum' && used.length < type.cases.length) type.narrowed = true
  return type
}

function readWholeEnum(reader: Reader, declaration: TS.EnumDeclaration, site: Site): Type {
  return reader.once(declaration, 'enum', (): Type => {
    const name = declaration.name.text
    const position = reader.locate(declaration, site.position)
    const merged = reader.checker
      .getSymbolAtLocation(declaration.name)
      ?.declarations?.filter(ts.isEnumDeclaration)
    const members = (merged ?? [declaration]).flatMap((one) => [...one.members])
    checkUnionSize(members.length, { ...site, position })
    reader.used.add(declaration)
    const all = members.flatMap((member) => readMember(reader, member, site))
    const backing = typeof all[0]?.value === 'string' ? 'string' : 'number'
    if (members.length === 0 || all.some(({ value }) => typeof value !== backing)) {
      const problem = members.length === 0 ? 'has no members' : 'mixes strings and numbers'
      return reader.refuse(
        'invalid-enum',
        position,
        `\`${name}\` ${problem}`,
        'Give it members that are all strings or all numbers',
      )
    }
    const isRepeat = ({ value }: EnumCase, index: number): boolean =>
      all.findIndex((one) => one.value === value) < index
    for (const repeat of backing === 'number' ? all.filter(isRepeat) : []) {
      const message = `\`${repeat.name}\` repeats the value ${repeat.value}, so native code could not tell the two apart`
      reader.report('invalid-enum', repeat.position, message, 'Give each member its own value')
    }
    const cases = all.filter((one, index) => !isRepeat(one, index))
    // Nitro has no enum of one case.
    if (cases.length < 2) return { kind: backing, narrowed: true }
    return reader.register<EnumType>(
      { kind: 'enum', name, doc: docOf(declaration), position, backing, cases },
      declaration,
    )
  })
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
    else if (
      ts.isLiteralTypeNode(node) &&
      ts.isStringLiteralLike(node.literal) &&
      !found.has(node.literal.text)
    ) {
      found.set(node.literal.text, node)
    }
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

export function readLiteralUnion(
  reader: Reader,
  literals: string[],
  site: Site,
  alias?: TS.TypeAliasDeclaration,
): Type {
  if (new Set(literals).size < 2) return { kind: 'string', narrowed: true }
  const name = alias?.name.text ?? site.place
  return reader.once(alias ?? reader, JSON.stringify([name, literals.toSorted()]), () => {
    const position = reader.locate(alias, site.position)
    const cases = literalCases(reader, literals, { ...site, position, node: alias?.type ?? site.node })
    return reader.register<EnumType>(
      { kind: 'enum', name, doc: docOf(alias), position, backing: 'string', cases },
      alias,
    )
  })
}
