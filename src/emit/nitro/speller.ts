// Spells types so that nitrogen reads back exactly the model. `spec/variant-order.ts` tells how it reads unions.
import { firstFree } from '../../model/free-name.js'
import { jsKey } from '../../model/js-spelling.js'
import { allObjects, withoutOptional } from '../../model/queries.js'
import { spellType } from '../../model/type-table.js'
import type { Method, Model, Slot, Type, VariantType } from '../../model/types.js'

const hasNull = ({ members }: VariantType): boolean => members.some(({ kind }) => kind === 'null')

/** `x?: Alias` would lose the variant's name. */
const canOmit = ({ type }: Slot): boolean =>
  type.kind === 'optional' && !(type.inner.kind === 'variant' && type.inner.alias)

export class Speller {
  private readonly taken: Set<string>
  /** The names given so far to imports and to the namespace, by what each stands for. */
  private readonly given = new Map<string, string>()
  /** By the text that each stands for. */
  private readonly helperAliases = new Map<string, string>()
  /** The text of each, by the name of its union. */
  private readonly optionalAliases = new Map<string, string>()
  private readonly variants: VariantType[]

  constructor(model: Model, types: Type[]) {
    this.variants = types.filter((type) => type.kind === 'variant').filter(({ alias }) => alias !== undefined)
    const names = [...model.types, ...allObjects(model)].map(({ name }) => name)
    this.taken = new Set([...names, ...this.variants.flatMap(({ alias }) => alias ?? [])])
  }

  freeName(base: string): string {
    const name = firstFree(base, (one) => this.taken.has(one))
    this.taken.add(name)
    return name
  }

  /** A type inside another. */
  nested = (type: Type): string => spellType(type, 'js', this.respell)

  slot(slot: Slot, mayOmit = true): string {
    const { name, type } = slot
    if (mayOmit && canOmit(slot)) return `${jsKey(name)}?: ${this.nested(withoutOptional(type))}`
    return `${jsKey(name)}: ${this.whole(type)}`
  }

  method({ name, parameters, result }: Method): string {
    const required = parameters.findLastIndex((parameter) => !canOmit(parameter))
    const list = parameters.map((parameter, index) => this.slot(parameter, index > required))
    // Unquoted, `new(…)` would declare a constructor.
    return `${name === 'new' ? "'new'" : name}(${list.join(', ')}): ${this.whole(result)}`
  }

  /** The aliases that the spelled types need. Call it last. */
  aliases(): string[] {
    const named = new Map(
      this.variants.map((one) => [one.alias, `export type ${one.alias} = ${this.union(one)}`]),
    )
    const helpers = [...this.helperAliases].map(([text, name]) => `type ${name} = ${text}`)
    const optionals = [...this.optionalAliases]
      .map(([name, text]) => `  export type ${name} = ${text}\n`)
      .join('')
    const namespace = optionals ? [`declare namespace ${this.namespace()} {\n${optionals}}`] : []
    return [...named.values(), ...helpers, ...namespace]
  }

  private union = (variant: VariantType): string => this.nested({ ...variant, alias: undefined })

  /** The whole type of a slot, where nitrogen sees the syntax. */
  private whole(type: Type): string {
    const isVariant = type.kind === 'optional' && type.inner.kind === 'variant'
    return isVariant ? `${this.nested(type.inner)} | undefined` : this.nested(type)
  }

  /** A free name like `base`, which stays the same for one key. */
  private nameIn(names: Map<string, string>, key: string, base: string): string {
    const name = names.get(key) ?? this.freeName(base)
    names.set(key, name)
    return name
  }

  private namespace = (): string => this.nameIn(this.given, 'namespace', 'Optional')

  private readonly respell = (type: Type): string | undefined => {
    if (type.kind === 'object' && type.module)
      return this.nameIn(this.given, `${type.module.packageName} ${type.name}`, type.name)
    if (type.kind === 'custom') return this.nameIn(this.helperAliases, spellType(type, 'js'), 'Custom')
    if (type.kind === 'callback') {
      const parameters = type.parameters.map(({ name, type }) => `${name}: ${this.nested(type)}`)
      const arrow = `(${parameters.join(', ')}) => ${this.nested(type.result)}`
      return type.sync ? `Sync<${arrow}>` : arrow
    }
    if (type.kind !== 'optional' || type.inner.kind !== 'variant') return undefined
    const { alias } = type.inner
    if (alias === undefined && hasNull(type.inner)) return undefined
    const text = `${this.nameIn(this.helperAliases, this.union(type.inner), 'Members')} | undefined`
    if (alias === undefined) return text
    // Here nitrogen takes the name from the alias that has `undefined` too, so a namespace holds a second of that name.
    this.optionalAliases.set(alias, text)
    return `${this.namespace()}.${alias}`
  }
}
