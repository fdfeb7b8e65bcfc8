import { jsKey, jsString } from '../../model/js-spelling.js'
import type { DefaultValue } from '../../model/types.js'

/** Only as a computed key does `__proto__` make a property. */
export const objectKey = (name: string): string => (name === '__proto__' ? "['__proto__']" : jsKey(name))

export function memberAccess(target: string, name: string): string {
  return jsKey(name) === name ? `${target}.${name}` : `${target}[${jsString(name)}]`
}

export const objectLiteral = (entries: string[]): string =>
  entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`

export function jsLiteral(value: DefaultValue): string {
  if (typeof value === 'string') return jsString(value)
  if (typeof value === 'bigint') return `${value}n`
  if (Array.isArray(value)) return `[${value.map(jsLiteral).join(', ')}]`
  if (value === null || typeof value !== 'object') return Object.is(value, -0) ? '-0' : String(value)
  return objectLiteral(Object.entries(value).map(([key, item]) => `${objectKey(key)}: ${jsLiteral(item)}`))
}
