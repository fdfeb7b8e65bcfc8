// Nitro has no type for one literal, so the tags of a discriminated union become enums.
import { findShadowed } from '../model/fit.js'
import { VARIANT_CASES } from '../model/native-names.js'
import { withoutOptional } from '../model/queries.js'
import type { EnumCase, EnumType, Field, StructType, Type } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { pascalCase } from './places.js'
import type { Reader, Site } from './reader.js'
import { unionMembers } from './syntax.js'

export interface Member {
  source: TS.Type
  type: Type
}

interface Tag {
  owner: StructType
  field: Field
  cases: EnumCase[]
}

function tagOf(reader: Reader, { source, type: owner }: Member, name: string): Tag | undefined {
  const symbol = source.getProperty(name)
  const field = owner.kind === 'struct' ? owner.fields.find((one) => one.name === name) : undefined
  if (owner.kind !== 'struct' || symbol === undefined || field === undefined) return undefined
  const literals = unionMembers(reader.checker.getTypeOfSymbol(symbol))
  if (!literals.every((one) => one.isStringLiteral())) return undefined
  const values = literals.map(({ value }) => value).sort()
  return { owner, field, cases: values.map((value) => ({ name: value, value, position: field.position })) }
}

function findTags(reader: Reader, structs: Member[]): Tag[] | undefined {
  for (const { name } of structs[0]?.source.getProperties() ?? []) {
    const tags = structs.flatMap((member) => tagOf(reader, member, name) ?? [])
    const values = tags.flatMap(({ cases }) => cases.map(({ value }) => value))
    const tellsApart = tags.length === structs.length && new Set(values).size === values.length
    // Without a lone literal, nitrogen takes the union as it is.
    if (tellsApart && tags.some(({ cases }) => cases.length === 1)) return tags
  }
  return undefined
}

/** `ok: true` or `version: 2`. Nitrogen takes these as they are, so only inline objects are ours to lower. */
function hasPlainTags(reader: Reader, structs: Member[]): boolean {
  const { BooleanLiteral, NumberLiteral } = ts.TypeFlags
  const tellsApart = ({ name }: TS.Symbol): boolean => {
    const literals = structs
      .flatMap(({ source }) => source.getProperty(name) ?? [])
      .map((one) => reader.checker.getTypeOfSymbol(one))
      .filter(({ flags }) => flags & (BooleanLiteral | NumberLiteral))
    return new Set(literals.map((one) => reader.show(one))).size === structs.length
  }
  const fields = structs[0]?.source.getProperties() ?? []
  return structs.some(({ type }) => reader.isMadeUp(type)) && fields.some(tellsApart)
}

function enumOf(reader: Reader, owner: string, { name, position }: Field, cases: EnumCase[]): EnumType {
  const type = { name: owner + pascalCase(name), position, cases }
  return reader.register<EnumType>({ kind: 'enum', backing: 'string', narrowed: true, ...type })
}

/** With an enum that only its own tag fits, a member takes no other's values, whatever stray fields they have. */
function giveOwnEnum(reader: Reader, { owner, field, cases }: Tag): void {
  if (field.type.kind === 'enum' && field.type.cases.length === cases.length) return
  const name = /never/i.test(cases[0]?.name.replace(/[^a-z]/gi, '') ?? '') ? 'unused' : 'never'
  const padding: EnumCase[] =
    cases.length > 1 ? [] : [{ name, value: name, position: field.position, isPadding: true }]
  field.type = reader.once(field, 'tag', () => enumOf(reader, owner.name, field, [...cases, ...padding]))
}

/** The fields of all, or undefined if two of them give one field different types. */
function mergeFields(reader: Reader, structs: StructType[]): Field[] | undefined {
  const all = structs.flatMap(({ fields }) => fields)
  const merged: Field[] = []
  for (const field of all.filter(({ name }, index) => all.findIndex((one) => one.name === name) === index)) {
    const types = all.filter(({ name }) => name === field.name).map(({ type }) => type)
    if (reader.shapes.distinct(types.map(withoutOptional)).length > 1) return undefined
    const isAlwaysThere = types.length === structs.length && types.every(({ kind }) => kind !== 'optional')
    merged.push(
      isAlwaysThere ? field : { ...field, type: { kind: 'optional', inner: withoutOptional(field.type) } },
    )
  }
  return merged
}

const requiredCount = ({ fields }: StructType): number =>
  fields.filter(({ type }) => type.kind !== 'optional').length

const specificFirst = (structs: StructType[]): StructType[] =>
  structs.toSorted((a, b) => requiredCount(b) - requiredCount(a))

const withTag = (fields: Field[], { field }: Tag, type: Type): Field[] =>
  fields.map((one) => (one.name === field.name ? { ...one, type } : one))

/**
 * The members become one struct, whose tag says which fields are set, where a variant has too few cases, where
 * little but the tag differs, or where the tag is no string. Undefined for a union that has no tags.
 */
export function lowerTaggedUnion(
  reader: Reader,
  members: Member[],
  site: Site,
  alias?: TS.TypeAliasDeclaration,
): Type[] | undefined {
  const types = members.map(({ type }) => type)
  const candidates = members.filter(({ type }) => type.kind === 'struct')
  if (candidates.length < 2) return undefined
  const tags = findTags(reader, candidates)
  if (tags === undefined && !hasPlainTags(reader, candidates)) return undefined

  const others = types.filter((type) => type.kind !== 'struct')
  const structs =
    tags?.map((tag) => ({ ...tag.owner, fields: withTag(tag.owner.fields, tag, { kind: 'string' }) })) ??
    types.filter((type) => type.kind === 'struct')
  const merges = !tags || types.length > VARIANT_CASES.length || findShadowed(specificFirst(structs), 'some')
  const fields = merges ? mergeFields(reader, structs) : undefined
  if (fields === undefined) {
    for (const tag of tags ?? []) giveOwnEnum(reader, tag)
    return tags ? types : [...others, ...specificFirst(structs)]
  }
  const declaration = others.length === 0 ? alias : undefined
  const name = others.length === 0 ? site.place : `${site.place}Object`
  const cases = tags?.flatMap((tag) => tag.cases) ?? []
  const key = JSON.stringify([name, reader.shapes.ofAll(structs), cases.map(({ value }) => value)])
  const merge = (): StructType => {
    const [first] = tags ?? []
    const tagged = first ? withTag(fields, first, enumOf(reader, site.place, first.field, cases)) : fields
    return reader.register(
      { kind: 'struct', name, ...reader.originOf(declaration, site), fields: tagged },
      declaration,
    )
  }
  return [...others, reader.once(reader, key, merge)]
}
