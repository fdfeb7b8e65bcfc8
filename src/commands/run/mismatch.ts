// Where the JSON of a flag does not fit the spec. Nitro would refuse it too, but without a name.
import { listOf, quote } from '../../diagnostics/suggest.js'
import { UserError } from '../../diagnostics/user-error.js'
import { sentCases } from '../../model/queries.js'
import { spellType } from '../../model/type-table.js'
import type { Field, Type } from '../../model/types.js'
import { isFields, isWhole, type Fields } from './values.js'

/** A value under a name such as `region.x`. It is undefined if the flag lacks it. */
interface Given {
  name: string
  value: unknown
  type: Type
}

const NOT_IN_JSON: Type['kind'][] = ['callback', 'promise', 'array-buffer', 'object', 'any-object']

/** Checks only the value itself, and not its fields or items. */
function hasShapeOf(value: unknown, type: Type): boolean {
  switch (type.kind) {
    case 'boolean':
    case 'number':
    case 'string':
      return typeof value === type.kind
    case 'null':
      return value === null
    case 'int64':
      return isWhole(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value)
    case 'uint64':
      return isWhole(value) && BigInt.asUintN(64, BigInt(value)) === BigInt(value)
    case 'date':
      return (typeof value === 'string' || typeof value === 'number') && !isNaN(new Date(value).getTime())
    case 'enum':
      return (
        type.cases.some(({ name }) => name === value) ||
        (type.backing === 'number' && typeof value === 'number')
      )
    case 'array':
      return Array.isArray(value)
    case 'tuple':
      return Array.isArray(value) && value.length === type.members.length
    case 'struct':
    case 'record':
    case 'any-map':
      return isFields(value)
    case 'variant':
      return type.members.some((member) => !findMismatch({ name: '', value, type: member }))
    default:
      return !NOT_IN_JSON.includes(type.kind)
  }
}

function fieldsOf(values: Fields, fields: Field[], prefix = ''): Given[] {
  const given = new Map(Object.entries(values))
  return fields
    .filter(({ name, defaultValue }) => given.has(name) || defaultValue === undefined)
    .map(({ name, type }) => ({ name: prefix + name, value: given.get(name), type }))
}

function partsOf({ name, value, type }: Given): Given[] {
  if (type.kind === 'struct' && isFields(value)) return fieldsOf(value, type.fields, `${name}.`)
  if (type.kind === 'record' && isFields(value))
    return Object.entries(value).map(([key, part]) => ({
      name: `${name}.${key}`,
      value: part,
      type: type.inner,
    }))
  if (!Array.isArray(value)) return []
  const types =
    type.kind === 'tuple' ? type.members : type.kind === 'array' ? value.map(() => type.inner) : []
  return types.map((inner, index): Given => ({ name: `${name}[${index}]`, value: value[index], type: inner }))
}

function findMismatch(given: Given): Given | undefined {
  const { value, type } = given
  if (type.kind === 'optional') {
    const isAbsent = value === undefined || (value === null && type.inner.kind !== 'variant')
    return isAbsent ? undefined : findMismatch({ ...given, type: type.inner })
  }
  return hasShapeOf(value, type) ? partsOf(given).map(findMismatch).find(Boolean) : given
}

function describe(type: Type): string {
  switch (type.kind) {
    case 'boolean':
      return '`true` or `false`'
    case 'number':
    case 'string':
      return `a ${type.kind}`
    case 'int64':
      return 'a whole number of 64 bits'
    case 'uint64':
      return 'a whole number of 64 bits, from 0'
    case 'date':
      return 'a date such as `"2030-01-31T12:00:00Z"`'
    case 'enum':
      return listOf(
        sentCases(type).map(({ name }) => quote(JSON.stringify(name))),
        'or',
      )
    case 'struct':
      return `an object with ${listOf(type.fields.map(({ name }) => quote(name)))}`
    case 'variant':
      return type.members.map(describe).join(', or ')
    default:
      return quote(spellType(type, 'js'))
  }
}

/** `values` are by name. The exit status is 1, as if Nitro had refused the value. */
export function refuseMismatch(flag: 'options' | 'args', values: Fields, fields: Field[]): void {
  const mismatch = fieldsOf(values, fields).map(findMismatch).find(Boolean)
  if (mismatch === undefined) return
  const { name, value, type } = mismatch
  const subject = `The ${flag === 'options' ? 'option' : 'argument'} \`${name}\``
  const takes = `${subject} takes ${describe(type)}`
  if (NOT_IN_JSON.includes(type.kind))
    throw new UserError(
      `${takes}, which JSON cannot hold`,
      'Call the plugin from a test, with `create-frame-plugin/testing`',
      1,
    )
  if (value === undefined) throw new UserError(`${takes}, and is missing`, `Add it to \`--${flag}\``, 1)
  throw new UserError(`${takes}, not \`${JSON.stringify(value)}\``, `Change it in \`--${flag}\``, 1)
}
