import type { Field, HybridObject, StructType, Type } from '../../model/types.js'
import { indent } from '../escape.js'
import type { Imports } from './imports.js'
import { jsLiteral, memberAccess, objectKey } from './literals.js'

export const isRequired = ({ type, defaultValue }: Field): boolean =>
  type.kind !== 'optional' && defaultValue === undefined

export const needsOptions = ({ options }: HybridObject): boolean =>
  options?.type.fields.some(isRequired) ?? false

/** The parameter list of `createX` and `useX`. */
export function optionsParameter(object: HybridObject, imports: Imports): string {
  if (object.options === undefined) return ''
  const type = imports.type(object.options.publicName, './types')
  return `options: ${type}${needsOptions(object) ? '' : ' = {}'}`
}

function isNullable(type: Type): boolean {
  if (type.kind === 'optional') return isNullable(type.inner)
  return type.kind === 'null' || (type.kind === 'variant' && type.members.some(isNullable))
}

function filledField({ name, type, defaultValue }: Field): string[] {
  if (defaultValue === undefined) return []
  const given = memberAccess('options', name)
  const fallback = jsLiteral(defaultValue)
  const value = isNullable(type)
    ? `${given} === undefined ? ${fallback} : ${given}`
    : `${given} ?? ${fallback}`
  return [`${objectKey(name)}: ${value},`]
}

/** An expression for `options` with each `@default` filled in. */
export function withDefaults({ fields }: StructType): string {
  const filled = fields.flatMap(filledField)
  return filled.length === 0 ? 'options' : `{\n${indent(['...options,', ...filled].join('\n'), 2)}\n}`
}
