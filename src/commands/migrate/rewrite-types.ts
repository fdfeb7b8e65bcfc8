// An old type as the text of one that Nitro can take.
import { camelCase } from 'change-case'
import { jsKey, jsString } from '../../model/js-spelling.js'
import { acceptedLiteral } from '../../rules/literals.js'
import { ts, type TS } from '../../spec/compiler.js'
import { pascalCase } from '../../spec/places.js'
import { enumDeclarationOf } from '../../spec/read-enum.js'
import { docOf } from '../../spec/syntax.js'
import { TARGETS, type Draft, type DraftSlot, type DraftType } from './draft.js'
import type { OldProgram } from './old-program.js'

const { TypeFlags } = ts

/** What a nameless type is called here, and how the notes refer to the place. */
export interface Spot {
  place: string
  label: string
}

const operand = (text: string): string => (/ \| |=>/.test(text) ? `(${text})` : text)

export class TypeRewriter {
  private readonly declared = new Map<object, string>()
  private readonly open = new Set<TS.Type>()

  constructor(
    private readonly program: OldProgram,
    private readonly draft: Draft,
  ) {}

  slot(name: string, type: TS.Type, spot: Spot, doc?: string): DraftSlot {
    const text = this.rewrite(type, spot)
    return {
      name,
      doc,
      label: spot.label,
      type: text.replace(/ \| undefined$/, ''),
      optional: text.endsWith(' | undefined'),
    }
  }

  giveUp({ label }: Spot, reason: string): string {
    this.draft.untyped.add(`${label} is an \`AnyMap\`: ${reason}.`)
    return 'AnyMap'
  }

  rewrite(type: TS.Type, spot: Spot): string {
    const { checker } = this.program
    if (type.flags & TypeFlags.Instantiable && !(type.flags & TypeFlags.StringLike)) {
      const constraint = checker.getBaseConstraintOfType(type)
      this.note(spot, 'was generic, and now has one type for every call')
      return constraint && constraint !== type
        ? this.rewrite(constraint, spot)
        : this.giveUp(spot, 'its type was an open generic')
    }
    if (type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive | TypeFlags.Never)) {
      return this.giveUp(spot, 'the old code gives it no type, or one from another package')
    }
    const enumeration = enumDeclarationOf(type)
    if (enumeration) return this.copyEnum(enumeration, spot)
    if (type.flags & TypeFlags.BooleanLike)
      return type.flags & TypeFlags.BooleanLiteral ? checker.typeToString(type) : 'boolean'
    if (type.isStringLiteral()) return jsString(type.value)
    const simple = {
      string: TypeFlags.StringLike,
      number: TypeFlags.NumberLike,
      Int64: TypeFlags.BigIntLike,
      null: TypeFlags.Null,
      void: TypeFlags.VoidLike,
    }
    const flags = type.isIntersection() ? type.types.reduce((all, part) => all | part.flags, 0) : type.flags
    const primitive = Object.entries(simple).find(([, wanted]) => flags & wanted)?.[0]
    if (primitive) return primitive
    if (this.open.has(type) || this.open.size > 40) return this.giveUp(spot, 'its type contains itself')
    this.open.add(type)
    const text = type.isUnion() ? this.union(type, spot) : this.objectLike(type, spot)
    this.open.delete(type)
    return text
  }

  private note({ label }: Spot, change: string): void {
    this.draft.changes.add(`${label} ${change}.`)
  }

  private declare(
    key: object,
    symbol: TS.Symbol | undefined,
    spot: Spot,
    fill: (name: string) => Partial<DraftType>,
  ): string {
    const known = this.declared.get(key)
    if (known) return known
    const name = this.draft.claim(symbol?.name ?? spot.place, 'type', symbol !== undefined)
    this.declared.set(key, name)
    const filled = fill(name)
    this.draft.types.push({ name, doc: docOf(symbol?.declarations?.[0]), ...filled })
    return name
  }

  private literal(value: string, owner: string): string {
    const accepted = acceptedLiteral(value, owner, TARGETS)
    if (accepted !== value)
      this.draft.changes.add(
        `In \`${owner}\`, \`'${value}'\` is now \`'${accepted}'\`, since native code cannot take the old name.`,
      )
    return jsString(accepted)
  }

  private copyEnum(declaration: TS.EnumDeclaration, spot: Spot): string {
    const { checker } = this.program
    return this.declare(declaration, checker.getSymbolAtLocation(declaration.name), spot, (name) => {
      const members = declaration.members.map((member, index) => {
        const [key, value = index] = [
          member.name.getText().replace(/['"]/g, ''),
          checker.getConstantValue(member),
        ]
        if (typeof value === 'string') return `${jsKey(key)} = ${this.literal(value, name)}`
        const accepted = acceptedLiteral(key, name, TARGETS).replaceAll('-', '_')
        if (accepted !== key) this.draft.changes.add(`\`${name}.${key}\` is now \`${name}.${accepted}\`.`)
        return `${jsKey(accepted)} = ${value}`
      })
      return { text: `export enum ${name} {\n${members.map((member) => `  ${member},\n`).join('')}}` }
    })
  }

  private union(type: TS.UnionType, spot: Spot): string {
    // In `string[] | []` the second says nothing new.
    const isEmptyTuple = (part: TS.Type): boolean => this.program.checker.typeToString(part) === '[]'
    const present = type.types.filter(
      (part) => !(part.flags & (TypeFlags.VoidLike | TypeFlags.Null)) && !isEmptyTuple(part),
    )
    const literals = present.filter(
      (part): part is TS.StringLiteralType => part.isStringLiteral() && !enumDeclarationOf(part),
    )
    const whole = this.program.checker.getNonNullableType(type)
    const alias =
      literals.length === present.length && !whole.aliasTypeArguments ? whole.aliasSymbol : undefined
    const spell = (name: string): Partial<DraftType> => ({
      text: `export type ${name} = ${literals.map(({ value }) => this.literal(value, name)).join(' | ')}`,
    })
    const texts = new Set([
      ...(literals.length > 1 ? [this.declare(alias ?? spot, alias, spot, spell)] : []),
      ...present
        .filter((part) => literals.length < 2 || !literals.includes(part as TS.StringLiteralType))
        .map((part) => this.rewrite(part, spot)),
    ])
    if (texts.has('true') && texts.delete('false') && texts.delete('true')) texts.add('boolean')
    const hasNull = type.types.some(({ flags }) => flags & TypeFlags.Null)
    const dropsNull = hasNull && present.every((part) => part.isStringLiteral())
    if (dropsNull) this.note(spot, 'is `undefined` where it was `null`')
    const isOptional = dropsNull || type.types.some(({ flags }) => flags & TypeFlags.VoidLike)
    const members =
      texts.size === 0
        ? [this.giveUp(spot, 'the old type holds no value')]
        : [...texts].map((text) => (text.includes('=>') ? `(${text})` : text))
    return [
      ...members,
      ...(hasNull && !dropsNull ? ['null'] : []),
      ...(isOptional ? ['undefined'] : []),
    ].join(' | ')
  }

  private standard(name: string, type: TS.Type, spot: Spot): string {
    if (['ArrayBuffer', 'Date', 'Error'].includes(name)) return name
    if (/\d+(Clamped)?Array$|^DataView$|^SharedArrayBuffer$/.test(name)) {
      this.note(
        spot,
        `is an \`ArrayBuffer\` where it was a \`${name}\`: view it with \`new ${name}(buffer)\`, and pass \`array.buffer\``,
      )
      return 'ArrayBuffer'
    }
    const value = this.program.checker.getTypeArguments(type as TS.TypeReference).at(-1)
    if (value && name === 'Promise') return `Promise<${this.rewrite(value, spot)}>`
    if (!value || !/^(Readonly)?(Set|Map)$/.test(name))
      return /^(String|Number|Boolean)$/.test(name)
        ? name.toLowerCase()
        : this.giveUp(spot, `Nitro cannot pass a \`${name}\``)
    this.note(spot, `is a plain ${name.endsWith('Set') ? 'array' : 'object'} where it was a \`${name}\``)
    return name.endsWith('Set')
      ? `${operand(this.rewrite(value, spot))}[]`
      : `Record<string, ${this.rewrite(value, spot)}>`
  }

  private tuple(type: TS.TupleTypeReference, spot: Spot): string {
    const alias = type.aliasTypeArguments ? undefined : type.aliasSymbol
    return this.declare(alias ?? spot, alias, spot, (name) => {
      const fields = this.program.checker.getTypeArguments(type).map((element, index) => {
        const label = type.target.labeledElementDeclarations?.[index]?.name.getText() ?? `item${index}`
        return this.slot(this.draft.rename(label, 'field'), element, {
          place: name + pascalCase(label),
          label: `\`${name}.${label}\``,
        })
      })
      this.draft.changes.add(
        `${alias ? `\`${name}\`` : spot.label} was a tuple, and is now an object with ${fields.map((field) => `\`${field.name}\``).join(', ')}.`,
      )
      return { fields }
    })
  }

  private objectLike(type: TS.Type, spot: Spot): string {
    const { checker } = this.program
    const symbol = type.getSymbol()
    if (symbol?.name === 'Frame') return 'Frame'
    const isFixed =
      checker.isTupleType(type) &&
      (type as TS.TupleTypeReference).target.fixedLength > 1 &&
      !((type as TS.TupleTypeReference).target.combinedFlags & ts.ElementFlags.Variable)
    if (isFixed) return this.tuple(type as TS.TupleTypeReference, spot)
    const element =
      checker.isArrayType(type) || checker.isTupleType(type) ? type.getNumberIndexType() : undefined
    // `[T]` is a common slip for `T[]`.
    if (element && checker.isTupleType(type)) this.note(spot, 'was a tuple, and is now an array')
    if (element) return `${operand(this.rewrite(element, spot))}[]`
    if (symbol && symbol.flags & ts.SymbolFlags.Interface && this.program.isStandard(type))
      return this.standard(symbol.name, type, spot)
    const [signature] = type.getCallSignatures()
    if (signature) {
      const parameters = signature.parameters.map(
        (one) =>
          `${this.draft.rename(one.name, 'callback-parameter')}: ${this.rewrite(checker.getTypeOfSymbol(one), spot)}`,
      )
      return `(${parameters.join(', ')}) => ${this.rewrite(signature.getReturnType(), spot)}`
    }
    const [index] = checker.getIndexInfosOfType(type)
    if (type.getProperties().length === 0) {
      const isTyped = index && !(index.type.flags & (TypeFlags.Any | TypeFlags.Unknown))
      return isTyped
        ? `Record<string, ${this.rewrite(index.type, spot)}>`
        : this.giveUp(spot, 'the old type names no fields')
    }
    if (index) this.note(spot, 'takes only its named fields now')
    const named = [type.aliasSymbol, symbol].find(
      (one) =>
        one &&
        !one.name.startsWith('__') &&
        !one.declarations?.[0]?.getSourceFile().fileName.includes('/lib.'),
    )
    return this.declare(type, named, spot, (name) => ({
      fields: type.getProperties().map((field) => this.field(field, name)),
    }))
  }

  private field(symbol: TS.Symbol, owner: string): DraftSlot {
    const label = `\`${owner}.${symbol.name}\``
    const type = this.program.checker.getTypeOfSymbol(symbol)
    const spot = { place: owner + pascalCase(camelCase(symbol.name)), label }
    return this.slot(
      this.draft.rename(symbol.name, 'field', label),
      type,
      spot,
      docOf(symbol.declarations?.[0]),
    )
  }
}
