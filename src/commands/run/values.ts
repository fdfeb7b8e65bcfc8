// A plugin's options and arguments, from the JSON of a flag.
import { quote, listOf } from '../../diagnostics/suggest.js'
import { messageOf, UserError } from '../../diagnostics/user-error.js'
import { withoutOptional } from '../../model/queries.js'
import type { Type } from '../../model/types.js'

export type Fields = Record<string, unknown>

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const isWhole = (value: unknown): value is string | number =>
  /^-?\d+$/.test(JSON.stringify(value)?.replaceAll('"', '') ?? '')

/** From JSON to the values that the type takes: bigints, dates, the numbers of enums, and the defaults of fields. */
export function revive(value: unknown, whole: Type | undefined): unknown {
  const type = whole && withoutOptional(whole)
  if (value === null) return whole?.kind === 'optional' && type?.kind !== 'variant' ? undefined : null
  if ((type?.kind === 'int64' || type?.kind === 'uint64') && isWhole(value)) return BigInt(value)
  if (type?.kind === 'date' && (typeof value === 'string' || typeof value === 'number'))
    return new Date(value)
  if (type?.kind === 'enum') return type.cases.find(({ name }) => name === value)?.value ?? value
  if (type?.kind === 'array' && Array.isArray(value)) return value.map((item) => revive(item, type.inner))
  if (type?.kind !== 'struct' || !isFields(value)) return value
  const names = type.fields.map(({ name }) => name)
  const unknown = Object.keys(value).find((key) => !names.includes(key))
  if (unknown)
    throw new UserError(
      `\`${type.name}\` has no field \`${unknown}\``,
      `Its fields are ${listOf(names.map(quote))}`,
    )
  const given = new Map(Object.entries(value))
  return Object.fromEntries(
    type.fields.map(({ name, type, defaultValue }) => [
      name,
      given.has(name) ? revive(given.get(name), type) : defaultValue,
    ]),
  )
}

/** `example` shows whether the flag takes an array or an object. */
export function parseFlag(flag: string, text: string, example: string): unknown {
  const help = `Write it like --${flag} '${example}'`
  const takesArray = example.startsWith('[')
  try {
    const value: unknown = JSON.parse(text)
    if (takesArray ? Array.isArray(value) : isFields(value)) return value
  } catch (thrown) {
    throw new UserError(`\`--${flag}\` is not JSON: ${messageOf(thrown)}`, help)
  }
  throw new UserError(`\`--${flag}\` must be a JSON ${takesArray ? 'array' : 'object'}`, help)
}
