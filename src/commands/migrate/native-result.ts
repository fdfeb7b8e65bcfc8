// What kind of value an old `callback` returns, for a plugin whose JS does not say.
import type { NativeFunction } from './native-functions.js'

const STRING = /\b(NS)?String\b|^@?"/
const NUMBER = /\b(Double|Float|Int|Integer|double|float|int|NSNumber)\b|^@?-?\d/
const BOOLEAN = /\b(Bool|Boolean|BOOL|boolean|true|false)\b|^@(YES|NO)\b/
const MAP = /Map\b|[mM]apOf\b|Dictionary|@\{|\[[^[\]=]*:/
const LIST = /List\b|[lL]istOf\b|[aA]rrayOf\b|Array\b|@\[|(?<=^|[:=]\s*)\[(?!\[?\w+ \w)/

/** The kind that is spelled first, since the outer type comes before what it holds. */
function kindOf(text: string): string | undefined {
  const kinds = { AnyMap: MAP, list: LIST, string: STRING, boolean: BOOLEAN, number: NUMBER }
  const [first] = Object.entries(kinds)
    .map(([kind, pattern]) => ({ kind, match: pattern.exec(text) }))
    .flatMap(({ kind, match }) =>
      match ? [{ kind, at: match.index, end: match.index + match[0].length }] : [],
    )
    .sort((one, other) => one.at - other.at)
  if (first?.kind !== 'list') return first?.kind
  const element = kindOf(text.slice(first.end).replace(/^\(/, '').replace(/=.*/, ''))
  return `${element ?? 'AnyMap'}[]`
}

/** A literal or a constructor. The arguments of any other call say nothing about its result. */
const SHOWS_ITS_TYPE =
  /^(@?["[{\d-]|@?(true|false|YES|NO)\b|(new\s+)?\w*(List|Map|Array|[lL]istOf|[mM]apOf|[aA]rrayOf)\b)/

/** For each `return`, the last one first: its value, or the type or first value of its variable. */
function returnedBy({ source, tokens }: NativeFunction): string[] {
  const text = source.textOf(tokens)
  const values = [...text.matchAll(/(?:\breturn\s+|\)\s*:\s*Any\??\s*=\s*)([^;\n]+)/g)]
  return values.reverse().flatMap(([, written = '']) => {
    const value = written.replace(/\s*\}\s*$/, '').trim()
    if (!/^[A-Za-z_]\w*$/.test(value) || SHOWS_ITS_TYPE.test(value))
      return SHOWS_ITS_TYPE.test(value) ? [value] : []
    const [, before = '', type = '', initial = ''] =
      new RegExp(`^\\s*(.*?)\\b${value}\\s*(:[^=\\n]+)?=\\s*(.*)`, 'm').exec(text) ?? []
    return [
      `${before.replace(/.*[{;]|\b(va[lr]|let|final)\b/g, '')}${type}`.trim() ||
        (SHOWS_ITS_TYPE.test(initial) ? initial : ''),
    ]
  })
}

export const nativeResultOf = (callbacks: NativeFunction[]): string | undefined =>
  callbacks.flatMap(returnedBy).map(kindOf).find(Boolean)
