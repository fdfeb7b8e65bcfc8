// An old type as the text of one that Nitro can take.
import { camelCase } from 'change-case'
import { quote } from '../../diagnostics/suggest.js'
import { indent } from '../../emit/escape.js'
import { firstFree } from '../../model/free-name.js'
import { jsKey, jsString } from '../../model/js-spelling.js'
import { acceptedLiteral } from '../../rules/literals.js'
import { ts, type TS } from '../../spec/compiler.js'
import { pascalCase } from '../../spec/places.js'
import { enumDeclarationOf } from '../../spec/read-enum.js'
import { LIB_FOLDER } from '../../spec/sources.js'
import { docOf } from '../../spec/syntax.js'
import { TARGETS, type Draft } from './draft.js'
import { isConstant, type OldOptions } from './old-options.js'
import { FOREIGN, FRAME_MARK, isUntyped } from './old-program.js'

const { TypeFlags } = ts

export const NO_TYPE = 'the old code gives it no type'
const PRIMITIVES = Object.entries({
  string: TypeFlags.StringLike,
  number: TypeFlags.NumberLike,
  Int64: TypeFlags.BigIntLike,
  null: TypeFlags.Null,
  void: TypeFlags.VoidLike,
})

/** A place where a type is used. */
export interface Site {
  /** What a type that has no name is called here. */
  typeName: string
  /** What the notes call the place. */
  label: string
}

/** A field or a parameter. */
export interface Slot {
  name: string
  type: string
  optional?: boolean
}

export const slotText = ({ name, optional, type }: Slot): string =>
  `${jsKey(name)}${optional ? '?' : ''}: ${type}`

const structText = (name: string, fields: string[]): string =>
  `export interface ${name} {\n${indent(fields.join('\n'), 2)}\n}`

const isStandard = (symbol: TS.Symbol): boolean =>
  symbol.declarations?.[0]?.getSourceFile().fileName.startsWith(LIB_FOLDER) ?? false

const isLiteral = (type: TS.Type): type is TS.StringLiteralType =>
  type.isStringLiteral() && !enumDeclarationOf(type)

const ownAliasOf = (type: TS.Type): TS.Symbol | undefined =>
  type.aliasTypeArguments ? undefined : type.aliasSymbol

const operand = (text: string): string => (/ \| |=>/.test(text) ? `(${text})` : text)

/** Whether only its name is known: it is another package's, or the compiler found it nowhere. */
function isForeign(type: TS.Type): boolean {
  const fields = type.isUnionOrIntersection() ? [] : type.getProperties()
  const isMissing = isUntyped(type) && type.aliasSymbol !== undefined
  return isMissing || (fields.length === 1 && fields[0]?.name === FOREIGN)
}

export class TypeRewriter {
  /** The types that are being rewritten, from the outside in. */
  private readonly open: TS.Type[] = []
  private readonly checker: TS.TypeChecker

  constructor(private readonly draft: Draft) {
    this.checker = draft.program.checker
  }

  slot(name: string, oldType: TS.Type, site: Site, isOptional = false): Slot {
    const text = this.rewrite(oldType, site)
    const type = text.replace(/ \| undefined$/, '')
    return { name, type, optional: isOptional || type !== text }
  }

  /** For what may be no object. */
  asString({ label }: Site, reason: string): string {
    this.draft.untyped.add(`${label} is a \`string\` for now: ${reason}.`)
    return 'string'
  }

  /** For an object whose fields are not known. */
  asAnyMap({ label }: Site, reason: string): string {
    this.draft.untyped.add(`${label} is an \`AnyMap\`: ${reason}.`)
    return 'AnyMap'
  }

  rewrite(type: TS.Type, site: Site): string {
    const { checker } = this
    if (type.flags & TypeFlags.Instantiable && !(type.flags & TypeFlags.StringLike)) {
      const constraint = checker.getBaseConstraintOfType(type)
      this.note(site, 'was generic, and now has one type for every call')
      return constraint && constraint !== type
        ? this.rewrite(constraint, site)
        : this.asString(site, 'its type was an open generic')
    }
    if (isForeign(type))
      return this.asString(site, `${this.foreignName(type)} comes from outside the package`)
    if (type.flags & (TypeFlags.Never | TypeFlags.ESSymbolLike))
      return this.asString(site, 'the old type holds no value that native code can take')
    if (isUntyped(type) || type.flags & TypeFlags.NonPrimitive) return this.asAnyMap(site, NO_TYPE)
    const enumeration = enumDeclarationOf(type)
    if (enumeration)
      return this.declare(enumeration, checker.getSymbolAtLocation(enumeration.name) ?? site, (name) =>
        this.enumText(enumeration, name),
      )
    if (type.flags & TypeFlags.BooleanLike)
      return type.flags & TypeFlags.BooleanLiteral ? checker.typeToString(type) : 'boolean'
    if (type.isStringLiteral()) return jsString(type.value)
    const flags = type.isIntersection() ? type.types.reduce((all, part) => all | part.flags, 0) : type.flags
    const primitive = PRIMITIVES.find(([, wanted]) => flags & wanted)?.[0]
    if (primitive) return primitive
    // A union or an array is entered again, so that it is the object inside which gives way.
    const isObject =
      !type.isUnion() && !checker.isArrayLikeType(type) && type.getCallSignatures().length === 0
    const entries = this.open.filter((one) => one === type).length
    if (entries > (isObject ? 0 : 1) || this.open.length > 40)
      return this[isObject ? 'asAnyMap' : 'asString'](site, 'its type contains itself')
    this.open.push(type)
    const text = type.isUnion() ? this.union(type, site) : this.objectLike(type, site)
    this.open.pop()
    return text
  }

  private foreignName(type: TS.Type): string {
    return `\`${(type.getSymbol() ?? type.aliasSymbol)?.name ?? this.checker.typeToString(type)}\``
  }

  private note({ label }: Site, change: string): void {
    this.draft.changes.add(`${label} ${change}.`)
  }

  /** Declares a type in the draft, once for each `key`. It is named after its symbol, or else after its site. */
  private declare(key: object, source: TS.Symbol | Site, spell: (name: string) => string): string {
    const { draft } = this
    const known = draft.typeNames.get(key)
    if (known) return known
    const symbol = 'label' in source ? undefined : source
    const name = draft.claim('label' in source ? source.typeName : source.name, 'type')
    if (symbol && symbol.name !== name) draft.changes.add(`The type \`${symbol.name}\` is now \`${name}\`.`)
    for (const one of [key, symbol ?? key]) if (!draft.typeNames.has(one)) draft.typeNames.set(one, name)
    const text = spell(name)
    draft.types.push(draft.docs.attach(docOf(symbol?.declarations?.[0]), name, text))
    return name
  }

  /** A string as a case of `owner`. `taken` has the cases so far, as native code tells them apart. */
  private literal(value: string, owner: string, taken: Set<string>): string {
    const plain = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '')
    const accepted = firstFree(acceptedLiteral(value, owner, TARGETS), (one) => taken.has(plain(one)))
    taken.add(plain(accepted))
    this.draft.docs.record(owner, value, accepted)
    if (accepted !== value) this.draft.noteRename(`In \`${owner}\`, \`'${value}'\``, `'${accepted}'`)
    return jsString(accepted)
  }

  private enumText(declaration: TS.EnumDeclaration, name: string): string {
    const taken = new Set<string>()
    const members = declaration.members.map((member, index) => {
      const oldKey = member.name.getText().replace(/['"]/g, '')
      const value = this.checker.getConstantValue(member) ?? index
      // Native code names a case after its string, if it has one.
      const isString = typeof value === 'string'
      const key = isString ? oldKey : acceptedLiteral(oldKey, name, TARGETS).replaceAll('-', '_')
      if (key !== oldKey) this.draft.noteRename(`\`${name}.${oldKey}\``, `${name}.${key}`)
      this.draft.docs.record(name, `${declaration.name.text}.${oldKey}`, `${name}.${key}`)
      return `  ${jsKey(key)} = ${isString ? this.literal(value, name, taken) : value},\n`
    })
    return `export enum ${name} {\n${members.join('')}}`
  }

  private union(type: TS.UnionType, site: Site): string {
    // In `string[] | []` the second says nothing new.
    const isEmptyTuple = (part: TS.Type): boolean => this.checker.typeToString(part) === '[]'
    const values = type.types.filter(
      (part) => !(part.flags & (TypeFlags.VoidLike | TypeFlags.Null)) && !isEmptyTuple(part),
    )
    const present = values.every(isForeign) ? values : values.filter((part) => !isForeign(part))
    for (const part of values.filter((one) => !present.includes(one)))
      this.draft.untyped.add(
        `${site.label} lacks the values of ${this.foreignName(part)}, which comes from outside the package.`,
      )
    const literals = present.filter(isLiteral)
    const alias =
      literals.length === present.length ? ownAliasOf(this.checker.getNonNullableType(type)) : undefined
    const spell = (name: string, taken = new Set<string>()): string =>
      `export type ${name} = ${literals.map(({ value }) => this.literal(value, name, taken)).join(' | ')}`
    const texts = new Set(literals.length > 1 ? [this.declare(alias ?? site, alias ?? site, spell)] : [])
    for (const part of present)
      if (literals.length < 2 || !isLiteral(part)) texts.add(this.rewrite(part, site))
    if (texts.has('true') && texts.delete('false') && texts.delete('true')) texts.add('boolean')
    const hasNull = type.types.some(({ flags }) => flags & TypeFlags.Null)
    const dropsNull = hasNull && present.every((part) => part.isStringLiteral())
    if (dropsNull) this.note(site, 'is `undefined` where it was `null`')
    const isOptional = dropsNull || type.types.some(({ flags }) => flags & TypeFlags.VoidLike)
    if (texts.size === 0) texts.add(this.asString(site, 'the old type holds no value'))
    if (hasNull && !dropsNull) texts.add('null')
    if (isOptional) texts.add('undefined')
    return [...texts].map((text) => (text.includes('=>') ? `(${text})` : text)).join(' | ')
  }

  private standard(name: string, type: TS.Type, site: Site): string {
    if (['ArrayBuffer', 'Date', 'Error'].includes(name)) return name
    if (name === 'Object') return this.asAnyMap(site, 'the old type names no fields')
    if (name === 'Function') return '() => void'
    if (['String', 'Number', 'Boolean'].includes(name)) return name.toLowerCase()
    if (/\d+(Clamped)?Array$|^DataView$|^SharedArrayBuffer$/.test(name)) {
      const advice = `view it with \`new ${name}(buffer)\`, and pass \`array.buffer\``
      this.note(site, `is an \`ArrayBuffer\` where it was a \`${name}\`: ${advice}`)
      return 'ArrayBuffer'
    }
    const value = this.checker.getTypeArguments(type as TS.TypeReference).at(-1)
    if (value && name === 'Promise') return `Promise<${this.rewrite(value, site)}>`
    if (!value || !/^(Readonly)?(Set|Map)$/.test(name))
      return this.asString(site, `Nitro cannot pass a \`${name}\``)
    const isSet = name.endsWith('Set')
    this.note(site, `is a plain ${isSet ? 'array' : 'object'} where it was a \`${name}\``)
    return isSet ? `${operand(this.rewrite(value, site))}[]` : `Record<string, ${this.rewrite(value, site)}>`
  }

  private tuple(type: TS.TupleTypeReference, site: Site): string {
    const alias = ownAliasOf(type)
    return this.declare(alias ?? site, alias ?? site, (owner) => {
      const fields = this.checker.getTypeArguments(type).map((element, index) => {
        const label = type.target.labeledElementDeclarations?.[index]?.name.getText() ?? `item${index}`
        return this.field(owner, label, element)
      })
      const names = fields.map(({ name }) => name)
      this.draft.docs.tuples.set(owner, names)
      const change = `was a tuple, and is now an object with ${names.map(quote).join(', ')}`
      this.draft.changes.add(`${alias ? quote(owner) : site.label} ${change}.`)
      return structText(owner, fields.map(slotText))
    })
  }

  private objectLike(type: TS.Type, site: Site): string {
    const { checker } = this
    const symbol = type.getSymbol()
    if (type.getProperty(FRAME_MARK)) return 'Frame'
    const tuple = checker.isTupleType(type) ? (type as TS.TupleTypeReference) : undefined
    if (tuple && tuple.target.fixedLength > 1 && !(tuple.target.combinedFlags & ts.ElementFlags.Variable))
      return this.tuple(tuple, site)
    const element = checker.isArrayLikeType(type) ? type.getNumberIndexType() : undefined
    // `[T]` is a common slip for `T[]`.
    if (element && tuple) this.note(site, 'was a tuple, and is now an array')
    if (element) return `${operand(this.rewrite(element, site))}[]`
    if (symbol && symbol.flags & ts.SymbolFlags.Interface && isStandard(symbol))
      return this.standard(symbol.name, type, site)
    const [signature] = type.getCallSignatures()
    if (signature) return this.callback(signature, site)
    const [index] = checker.getIndexInfosOfType(type)
    const fields = type.getProperties().filter(({ name }) => name !== FOREIGN)
    if (type.getProperty(FOREIGN))
      this.draft.untyped.add(`${site.label} lacks fields that come from another package.`)
    if (fields.length === 0) {
      return index && !isUntyped(index.type)
        ? `Record<string, ${this.rewrite(index.type, site)}>`
        : this.asAnyMap(site, 'the old type names no fields')
    }
    if (index) this.note(site, 'takes only its named fields now')
    const named = [type.aliasSymbol, symbol].find(
      (one) => one && !one.name.startsWith('__') && !isStandard(one),
    )
    const options = this.draft.plugins.flatMap(({ old }) => old.options.filter((one) => one.type === type))
    return this.declare(type, named ?? site, (owner) => {
      const members = fields.map((field) => this.property(owner, field, options))
      return structText(owner, members)
    })
  }

  private callback(signature: TS.Signature, site: Site): string {
    const parameters = signature.parameters.map((one) => {
      const type = this.rewrite(this.checker.getTypeOfSymbol(one), site)
      return `${this.draft.rename(one.name, 'callback-parameter')}: ${type}`
    })
    const result = signature.getReturnType()
    return `(${parameters.join(', ')}) => ${isUntyped(result) ? 'void' : operand(this.rewrite(result, site))}`
  }

  private field(owner: string, oldName: string, type: TS.Type, isOptional = false): Slot {
    const site = { typeName: owner + pascalCase(camelCase(oldName)), label: `\`${owner}.${oldName}\`` }
    const slot = this.slot(this.draft.rename(oldName, 'field', site.label), type, site, isOptional)
    this.draft.docs.record(owner, oldName, slot.name, slot.type)
    return slot
  }

  /** `options` has the uses of its owner as a plugin's options, for which `createX()` may need no argument. */
  private property(owner: string, symbol: TS.Symbol, options: OldOptions[]): string {
    // The type of `extra?: any` does not show that it is optional.
    const isMarked = Boolean(symbol.flags & ts.SymbolFlags.Optional)
    const slot = this.field(owner, symbol.name, this.checker.getTypeOfSymbol(symbol), isMarked)
    const value = options.map(({ defaults }) => defaults.get(symbol.name)).find(Boolean)
    const optional = slot.optional || value !== undefined || options.some(({ isOptional }) => isOptional)
    let doc = docOf(symbol.declarations?.[0])
    if (value && isConstant(value))
      doc = `${doc?.replace(/\s*@default(Value)?\b.*/, '') ?? ''}\n@default ${value.getText()}`.trim()
    else if (optional && !slot.optional)
      this.draft.changes.add(
        `\`${owner}.${symbol.name}\` is optional in the spec, since users could leave it out.`,
      )
    return this.draft.docs.attach(doc, slot.type, slotText({ ...slot, optional }))
  }
}
