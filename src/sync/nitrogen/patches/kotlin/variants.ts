import { kotlinCaseName, kotlinPackage } from '../../../../model/native-names.js'
import { spellType } from '../../../../model/type-table.js'
import type { Model, Type } from '../../../../model/types.js'
import type { Patch } from '../patch.js'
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

/** The members of each union, by its name in Kotlin. */
const unionsOf = (model: Model): Map<string, Type[]> =>
  new Map(typesOfKind(model, 'variant').map((type) => [spellType(type, 'kotlin'), type.members]))

/** The `create` of one record or Promise is, on the JVM, also that of another. */
export const variantOverloads: Patch = (output, model) => {
  for (const [union, members] of unionsOf(model)) {
    const signatures = members.map(erased)
    for (const [index, signature] of signatures.entries()) {
      if (signatures.indexOf(signature) === index) continue
      const label = kotlinCaseName(index)
      const declaration = new RegExp(String.raw`fun create(\(.* = ${label}\()`)
      const lookUp = new RegExp(String.raw`( create_${index}\(.* value\) \{\n.*"create)"`)
      output.replace(kotlinFileOf(union), declaration, `fun create${label}$1`)
      output.replace(jniFileOf(union), lookUp, `$1${label}"`)
    }
  }
}

/** A case holds a `Long`, and `create` gives it a `ULong`. */
export const unsignedVariants: Patch = (output, model) => {
  for (const [union, members] of unionsOf(model)) {
    for (const [index, member] of members.entries()) {
      if (!isBridged(member) || layersOf(member).at(-1)?.kind !== 'uint64') continue
      const body = new RegExp(String.raw`(fun create\w*\(.* = ${kotlinCaseName(index)})\(.*`)
      output.replace(kotlinFileOf(union), body, '$1(value)')
    }
  }
}

/** Inside a union, `First` means its first case, and not the package's type of that name. */
export const caseNames: Patch = (output, model, pkg) => {
  for (const [union, members] of unionsOf(model)) {
    const names = [union, ...members.flatMap((member) => spellType(member, 'kotlin').split(/\W+/))]
    for (const label of members.map((_, index) => kotlinCaseName(index))) {
      const asType = new RegExp(String.raw`(?<!class |is |as\? |= )\b${label}\b(?!\.kt)`, 'g')
      if (names.includes(label)) output.replace(kotlinFileOf(union), asType, `${kotlinPackage(pkg)}.$&`)
    }
  }
}
