import { capitalize, VARIANT_CASES } from '../../../../model/native-names.js'
import { spellType } from '../../../../model/type-table.js'
import type { Model, Type, VariantType } from '../../../../model/types.js'
import { EVERY_NITROGEN, type Patch } from '../patch.js'
import { bridgedType, isBridged } from './bridged.js'
import { layersOf, typesOfKind } from './conversions.js'
import { jniFileOf, kotlinFileOf } from './files.js'

const PRIMITIVES: Type['kind'][] = ['boolean', 'number', 'int64', 'uint64']

/** What is left of a type in the signature of a JVM method. */
function erased(type: Type): string {
  if (type.kind === 'record' || type.kind === 'promise') return type.kind
  if (type.kind === 'array') return `${erased(type.inner)}[]`
  if (type.kind === 'optional') return erased(type.inner) + (PRIMITIVES.includes(type.inner.kind) ? '?' : '')
  return bridgedType(type)
}

interface Member {
  variant: string
  index: number
  /** Such as `Second`. */
  label: string
}

function membersWhere(model: Model, holds: (member: Type, earlier: Type[]) => boolean): Member[] {
  const named = typesOfKind(model, 'variant').map((type): [string, VariantType] => [
    spellType(type, 'kotlin'),
    type,
  ])
  return [...new Map(named)].flatMap(([variant, { members }]) =>
    members.flatMap((member, index) =>
      holds(member, members.slice(0, index))
        ? { variant, index, label: capitalize(VARIANT_CASES[index] ?? '') }
        : [],
    ),
  )
}

const erasedAlike = (model: Model): Member[] =>
  membersWhere(model, (member, earlier) => earlier.map(erased).includes(erased(member)))

/** The `create` of one record or Promise is, on the JVM, also that of another. */
export const VARIANT_OVERLOADS: Patch = {
  name: 'kotlin-variant-overloads',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => erasedAlike(model).length > 0,
  apply(output, model) {
    for (const { variant, index, label } of erasedAlike(model)) {
      const declaration = new RegExp(String.raw`fun create(\(.* = ${label}\()`)
      const lookUp = new RegExp(String.raw`( create_${index}\(.* value\) \{\n.*"create)"`)
      output.edit(kotlinFileOf(variant), (text) => text.replace(declaration, `fun create${label}$1`))
      output.edit(jniFileOf(variant), (text) => text.replace(lookUp, `$1${label}"`))
    }
  },
}

const unsigned = (model: Model): Member[] =>
  membersWhere(model, (member) => isBridged(member) && layersOf(member).at(-1)?.kind === 'uint64')

/** A case holds a `Long`, and `create` gives it a `ULong`. */
export const UNSIGNED_VARIANTS: Patch = {
  name: 'kotlin-unsigned-variants',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => unsigned(model).length > 0,
  apply(output, model) {
    for (const { variant, label } of unsigned(model)) {
      const body = new RegExp(String.raw`(fun create\w*\(.* = ${label})\(.*`)
      output.edit(kotlinFileOf(variant), (text) => text.replace(body, '$1(value)'))
    }
  },
}
