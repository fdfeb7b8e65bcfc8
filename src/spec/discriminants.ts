// Nitro has no type for one literal, so the tags of a discriminated union become one shared enum.
import { findShadowed } from '../model/fit.js'
import { VARIANT_CASES } from '../model/native-names.js'
import { withoutOptional } from '../model/queries.js'
import type { EnumCase, EnumType, Field, StructType, Type } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { pascalCase } from './places.js'
import type { Reader, Site } from './reader.js'
import { docOf } from './syntax.js'

export interface Member {
  source: TS.Type
  type: Type
}

interface Tag {
  field: Field
  values: string[]
}

/** The enums made here. A struct in two unions makes them share one. */
const tagEnums = new WeakMap<Type, Set<Field>>()

function tagOf(reader: Reader, { source, type }: Member, name: string): Tag | undefined {
  const symbol = source.getProperty(name)
  const field = type.kind === 'struct' ? type.fields.find((one) => one.name === name) : undefined
  if (symbol === undefined || field === undefined) return undefined
  const tag = reader.checker.getTypeOfSymbol(symbol)
  const literals = tag.isUnion() ? tag.types : [tag]
  return literals.every((one) => one.isStringLiteral())
    ? { field, values: literals.map(({ value }) => value) }
    : undefined
}

function findTags(reader: Reader, structs: Member[]): Tag[] | undefined {
  for (const { name } of structs[0]?.source.getProperties() ?? []) {
    const tags = structs.flatMap((member) => tagOf(reader, member, name) ?? [])
    const values = tags.flatMap((tag) => tag.values)
    const tellsApart = tags.length === structs.length && new Set(values).size === values.length
    // Without a lone literal, nitrogen takes the union as it is.
    if (tellsApart && tags.some((tag) => tag.values.length === 1)) return tags
  }
  return undefined
}

/** `ok: true` or `version: 2`. Nitrogen takes these as they are, so only inline objects are ours to lower. */
function hasPlainTags(reader: Reader, structs: Member[]): boolean {
  const { BooleanLiteral, NumberLiteral } = ts.TypeFlags
  const tellsApart = ({ name }: TS.Symbol): boolean => {
    const tags = structs
      .flatMap(({ source }) => source.getProperty(name) ?? [])
      .map((one) => reader.checker.getTypeOfSymbol(one))
    const literals = tags.filter(({ flags }) => flags & (BooleanLiteral | NumberLiteral))
    return new Set(literals.map((one) => reader.show(one))).size === structs.length
  }
  return (
    structs.some(({ type }) => reader.isMadeUp(type)) &&
    (structs[0]?.source.getProperties() ?? []).some(tellsApart)
  )
}

function shareEnum(reader: Reader, tags: Tag[], site: Site): void {
  const [first] = tags
  if (
    first === undefined ||
    tags.every(({ field }) => field.type.kind === 'enum' && field.type === first.field.type)
  )
    return
  const earlier = [...new Set(tags.map(({ field }) => field.type))].filter((type) =>
    tagEnums.has(type),
  ) as EnumType[]
  const cases: EnumCase[] = [
    ...earlier.flatMap((type) => type.cases),
    ...tags.flatMap(({ field, values }) =>
      values.map((value) => ({ name: value, value, position: field.position })),
    ),
  ]
  const name = site.place + pascalCase(first.field.name)
  const shared =
    earlier[0] ??
    reader.register<EnumType>({
      kind: 'enum',
      name,
      position: site.position,
      backing: 'string',
      cases,
      narrowed: true,
    })
  shared.cases = [...new Map(cases.map((one) => [one.value, one])).values()]
  const fields = new Set([
    ...earlier.flatMap((type) => [...(tagEnums.get(type) ?? [])]),
    ...tags.map(({ field }) => field),
  ])
  for (const field of fields) field.type = shared
  tagEnums.set(shared, fields)
}

/** One struct with the fields of all, or undefined if two of them give one field different types. */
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

/**
 * The shared enum no longer tells the members apart, so their other fields must. Where those
 * cannot in any order, or a variant has too few cases, the members become one struct, and the tag
 * says which fields are set. Undefined for a union that has no tags.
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
  if (tags) shareEnum(reader, tags, site)
  else if (!hasPlainTags(reader, candidates)) return undefined

  const structs = types.filter((type) => type.kind === 'struct')
  const others = types.filter((type) => type.kind !== 'struct')
  const isTooWide = types.length > VARIANT_CASES.length
  if (!isTooWide && !findShadowed(structs, 'some')) return types
  const specificFirst = structs.toSorted((a, b) => requiredCount(b) - requiredCount(a))
  const fields = isTooWide || findShadowed(specificFirst, 'some') ? mergeFields(reader, structs) : undefined
  if (fields === undefined) return [...others, ...specificFirst]
  const declaration = others.length === 0 ? alias : undefined
  const name = others.length === 0 ? site.place : `${site.place}Object`
  const position = reader.locate(declaration, site.position)
  const merged = reader.once(
    reader,
    `merged ${name} ${structs.map((one) => reader.shapes.of(one)).join()}`,
    () =>
      reader.register<StructType>(
        { kind: 'struct', name, doc: docOf(declaration), position, fields },
        declaration,
      ),
  )
  return [...others, merged]
}
