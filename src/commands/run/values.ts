// A plugin's options and arguments, from the JSON of a flag. Nitro would refuse a wrong value too, but without a name.
import { listOf, quote } from '../../diagnostics/suggest.js'
import { messageOf, UserError } from '../../diagnostics/user-error.js'
import { sentCases } from '../../model/queries.js'
import { spellType } from '../../model/type-table.js'
import type { Type } from '../../model/types.js'

export type Fields = Record<string, unknown>
type Flag = 'options' | 'args'

const NOT_IN_JSON: Type['kind'][] = ['callback', 'promise', 'array-buffer', 'object', 'any-object']
const EXAMPLES = { options: '{"width": 96}', args: '[0.5, "fast"]' }

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const isWhole = (value: unknown): value is string | number =>
  /^-?\d+$/.test(JSON.stringify(value)?.replaceAll('"', '') ?? '')

export function parseFlag(flag: Flag, text: string): unknown {
  const help = `Write it like --${flag} '${EXAMPLES[flag]}'`
  try {
    const value: unknown = JSON.parse(text)
    if (flag === 'args' ? Array.isArray(value) : isFields(value)) return value
  } catch (thrown) {
    throw new UserError(`\`--${flag}\` is not JSON: ${messageOf(thrown)}`, help)
  }
  throw new UserError(`\`--${flag}\` must be a JSON ${flag === 'args' ? 'array' : 'object'}`, help)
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

/** The exit status is 1, as if Nitro had refused the value. */
function mismatch(flag: Flag, name: string, value: unknown, type: Type): UserError {
  const takes = `The ${flag === 'options' ? 'option' : 'argument'} \`${name}\` takes ${describe(type)}`
  const inTest = 'Call the plugin from a test, with `create-frame-plugin/testing`'
  if (NOT_IN_JSON.includes(type.kind)) return new UserError(`${takes}, which JSON cannot hold`, inTest, 1)
  if (value === undefined) return new UserError(`${takes}, and is missing`, `Add it to \`--${flag}\``, 1)
  return new UserError(`${takes}, not \`${JSON.stringify(value)}\``, `Change it in \`--${flag}\``, 1)
}

function fits(value: unknown, type: Type): boolean {
  try {
    fromJson('args', '', value, type)
    return true
  } catch {
    return false
  }
}

/**
 * The value that the type takes, with bigints, dates, the numbers of enums and the defaults of fields.
 * It throws where the JSON does not fit. `name` is such as `region.x`, and empty for the options as a whole.
 */
export function fromJson(flag: Flag, name: string, value: unknown, type: Type): unknown {
  const field = (key: string, part: unknown, inner: Type): unknown =>
    fromJson(flag, name ? `${name}.${key}` : key, part, inner)
  switch (type.kind) {
    case 'optional':
      if (value === undefined || (value === null && type.inner.kind !== 'variant')) return undefined
      return fromJson(flag, name, value, type.inner)
    case 'boolean':
    case 'number':
    case 'string':
    case 'null':
      if ((value === null ? 'null' : typeof value) === type.kind) return value
      break
    case 'int64':
    case 'uint64': {
      const wrap = type.kind === 'int64' ? 'asIntN' : 'asUintN'
      if (isWhole(value) && BigInt[wrap](64, BigInt(value)) === BigInt(value)) return BigInt(value)
      break
    }
    case 'date':
      if (typeof value !== 'string' && typeof value !== 'number') break
      if (!isNaN(new Date(value).getTime())) return new Date(value)
      break
    case 'enum': {
      const named = type.cases.find((one) => one.name === value)
      if (named || (type.backing === 'number' && typeof value === 'number')) return named?.value ?? value
      break
    }
    case 'array':
    case 'tuple': {
      if (!Array.isArray(value)) break
      const types = type.kind === 'tuple' ? type.members : value.map(() => type.inner)
      if (types.length !== value.length) break
      return types.map((inner, index) => fromJson(flag, `${name}[${index}]`, value[index], inner))
    }
    case 'record':
      if (!isFields(value)) break
      return Object.fromEntries(
        Object.entries(value).map(([key, part]) => [key, field(key, part, type.inner)]),
      )
    case 'struct': {
      if (!isFields(value)) break
      const [given, names] = [new Map(Object.entries(value)), type.fields.map((one) => one.name)]
      const unknown = Object.keys(value).find((key) => !names.includes(key))
      const help = `Its fields are ${listOf(names.map(quote))}`
      if (unknown) throw new UserError(`\`${type.name}\` has no field \`${unknown}\``, help)
      const entries = type.fields.map(({ name: key, type: inner, defaultValue }) => [
        key,
        given.has(key) || defaultValue === undefined ? field(key, given.get(key), inner) : defaultValue,
      ])
      return Object.fromEntries(entries)
    }
    case 'variant':
      if (type.members.some((member) => fits(value, member))) return value
      break
    default:
      if (type.kind === 'any-map' ? isFields(value) : !NOT_IN_JSON.includes(type.kind)) return value
  }
  throw mismatch(flag, name, value, type)
}
