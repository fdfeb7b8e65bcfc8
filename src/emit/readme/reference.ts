// The README's tables of members and types.
import { jsKey } from '../../model/js-spelling.js'
import { membersOf, reachableTypes, sentCases, typesUsedBy, withoutOptional } from '../../model/queries.js'
import { methodSignature } from '../../model/signatures.js'
import { spellType, type Respell } from '../../model/type-table.js'
import type {
  EnumType,
  Field,
  HybridObject,
  Model,
  StructType,
  Type,
  VariantType,
} from '../../model/types.js'
import { paragraphs } from '../escape.js'
import { jsLiteral, memberAccess } from '../js/literals.js'
import { code, codeBlock, prose, table } from './markdown.js'

interface Section {
  heading: string
  body: string
}

const isShort = ({ fields }: StructType): boolean =>
  fields.length <= 6 &&
  fields.every(({ doc, type }) => !doc && !reachableTypes([type]).some(({ kind }) => kind === 'struct'))

/** Users never see the name of a lowered type, so it is written out where that stays readable. */
const isInlined = (type: StructType | EnumType, model: Model): boolean =>
  !model.publicNames.includes(type.name) && (type.kind === 'enum' || isShort(type))

const isExported = ({ alias = '' }: VariantType, model: Model): boolean => model.publicNames.includes(alias)

function isWrittenAsUnion(type: Type, model: Model): boolean {
  if (type.kind === 'number') return type.literals !== undefined
  if (type.kind === 'variant') return !isExported(type, model)
  return type.kind === 'enum' && isInlined(type, model)
}

function caseNames(type: EnumType): string[] {
  const { name, backing } = type
  return sentCases(type).map((one) => {
    if (one.member) return memberAccess(one.member.enumName, one.member.name)
    return backing === 'number' ? memberAccess(name, one.name) : jsLiteral(one.value)
  })
}

function respellIn(model: Model): Respell {
  const spell = (type: Type): string => spellType(type, 'js', respell)
  const respell: Respell = (type) => {
    if (type.kind === 'array' && isWrittenAsUnion(type.inner, model)) return `(${spell(type.inner)})[]`
    if (type.kind === 'number' && type.literals) return type.literals.join(' | ')
    if (type.kind === 'variant' && type.alias && !isExported(type, model))
      return spell({ ...type, alias: undefined })
    if ((type.kind !== 'enum' && type.kind !== 'struct') || !isInlined(type, model)) return undefined
    if (type.kind === 'enum') return caseNames(type).join(' | ')
    return `{ ${type.fields.map((field) => `${keyOf(field)}: ${spell(withoutOptional(field.type))}`).join('; ')} }`
  }
  return respell
}

function keyOf({ name, type, defaultValue }: Field): string {
  return `${jsKey(name)}${type.kind === 'optional' || defaultValue !== undefined ? '?' : ''}`
}

function defaultOf({ type, defaultValue }: Field): string {
  if (defaultValue === undefined) return ''
  const member =
    type.kind === 'enum' && caseNames(type)[type.cases.findIndex(({ value }) => value === defaultValue)]
  return code(member || jsLiteral(defaultValue))
}

function slotTable(heading: string, slots: (Field & { readonly?: boolean })[], model: Model): string {
  const rows = slots.map((slot) => [
    code(`${slot.readonly ? 'readonly ' : ''}${keyOf(slot)}`),
    code(spellType(withoutOptional(slot.type), 'js', respellIn(model))),
    defaultOf(slot),
    prose(slot.doc),
  ])
  return table([heading, 'Type', 'Default', 'Description'], rows)
}

export function memberSections(object: HybridObject, model: Model): Section[] {
  const { properties, methods } = membersOf(object, model)
  const tableOf = (heading: string, column: string, slots: Field[] = []): Section[] =>
    slots.length === 0 ? [] : [{ heading, body: slotTable(column, slots, model) }]
  return [
    ...tableOf('Options', 'Option', object.options?.type.fields),
    ...(object.role === 'view'
      ? tableOf('Props', 'Prop', properties)
      : tableOf('Properties', 'Property', properties)),
    ...methods.map((method) => ({
      heading: code(`${method.name}()`),
      body: paragraphs(codeBlock(methodSignature(method, 'js', respellIn(model)), 'ts'), prose(method.doc)),
    })),
  ]
}

function typeBody(type: StructType | EnumType, model: Model): string {
  if (type.kind === 'struct') return slotTable('Field', type.fields, model)
  const rows = caseNames(type).map((name, index) => [code(name), prose(type.cases[index]?.doc)])
  return rows.some(([, doc]) => doc)
    ? table(['Value', 'Description'], rows)
    : rows.map(([name]) => name).join(', ')
}

function unionSection(type: VariantType, model: Model): Section {
  const members = type.members.map((member) => {
    const text = spellType(member, 'js', respellIn(model))
    return `\n  | ${member.kind === 'callback' ? `(${text})` : text}`
  })
  return { heading: code(type.alias ?? ''), body: codeBlock(`type ${type.alias} =${members.join('')}`, 'ts') }
}

/** Each struct, enum and union that the members name. Options have their table with their plugin. */
export function typeSections(model: Model): Section[] {
  const roots = model.objects.flatMap((object) => [
    ...typesUsedBy({ ...object, options: undefined }),
    ...(object.options?.type.fields.map(({ type }) => type) ?? []),
  ])
  const sections = reachableTypes(roots).flatMap((type) => {
    if (type.kind === 'variant') return isExported(type, model) ? unionSection(type, model) : []
    if ((type.kind !== 'struct' && type.kind !== 'enum') || isInlined(type, model)) return []
    return { heading: code(type.name), body: paragraphs(prose(type.doc), typeBody(type, model)) }
  })
  return [...new Map(sections.map((section) => [section.heading, section])).values()]
}
