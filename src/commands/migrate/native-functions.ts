// Finds the functions in a file of Swift, Objective-C, Kotlin or Java, and what they seem to return.
import { spanOfMatch, type Source } from '../../syntax/source.js'
import { after, before, flatten, is, isName, spanOf, type Token } from '../../syntax/token.js'

export interface NativeStatement {
  source: Source
  tokens: Token[]
  /** The names of the class that it stands in. A Swift class has a second one after `@objc(Name)`. */
  classNames: string[]
}

export interface NativeFunction extends NativeStatement {
  name: Token
  /** Whether a native module offers it to JS. */
  isExported: boolean
  hasBody: boolean
}

/** React Native's macros and Expo's functions. Each takes the name for JS as its first argument. */
const EXPORTER = /^(RCT_(EXPORT|EXTERN|REMAP)_\w*METHOD|(Async)?Function)$/

function declaredClassNames(tokens: Token[], { dialect }: Source): string[] {
  const keywords = dialect === 'c++' ? ['implementation'] : ['class', 'extension', 'object']
  const index = tokens.findLastIndex((token) => is(token, ...keywords))
  const name = tokens[index + 1]
  if (index < 0 || !name || !isName(name) || is(name, 'func')) return []
  const objcName = tokens.find((token, at) => is(token, '(') && is(tokens[at - 1], 'objc'))?.children[0]
  return objcName ? [name.text, objcName.text] : [name.text]
}

/** All statements, those inside brackets too. */
export function statementsIn(source: Source, group?: Token, outerClass: string[] = []): NativeStatement[] {
  return source.statements(group).flatMap((tokens) => {
    const declared = declaredClassNames(tokens, source)
    const classNames = declared.length > 0 ? declared : outerClass
    // In Objective-C no brace holds the members, which follow `@implementation`.
    if (source.dialect === 'c++') outerClass = classNames
    const inner = tokens.filter(({ kind }) => kind === 'group')
    return [{ source, tokens, classNames }, ...inner.flatMap((one) => statementsIn(source, one, classNames))]
  })
}

/** The name of the function whose declaration starts with these tokens, if they start one. */
function declaredName([first, second, third]: Token[], { dialect }: Source): Token | undefined {
  if (is(first, 'func', 'fun')) return second
  if (EXPORTER.test(first?.text ?? '') && is(second, '(')) return second?.children[0]
  if (dialect === 'c++') return is(first, '-', '+') && is(second, '(') ? third : undefined
  const endsType = is(first, '<', '[') || (isName(first) && !is(first, 'return', 'new', 'else'))
  return dialect === 'java' && endsType && is(third, '(') ? second : undefined
}

export function functionsIn(statement: NativeStatement): NativeFunction[] {
  const { source, tokens } = statement
  return tokens.flatMap((token, index) => {
    const name = declaredName(tokens.slice(index, index + 3), source)
    if (!name) return []
    const isExported = EXPORTER.test(token.text) || tokens.some((one) => is(one, 'ReactMethod'))
    const hasBody =
      !token.text.startsWith('RCT_EXTERN') && tokens.slice(index).some((one) => is(one, '{', '='))
    // What stands on earlier lines, such as an annotation or `@implementation`, is left out.
    const lineStart = source.text.lastIndexOf('\n', token.start)
    const ownTokens = tokens.filter(({ start }) => start > lineStart)
    return { ...statement, tokens: ownTokens, name, isExported, hasBody }
  })
}

/** The function as it is written, without its margin. */
export function textOf({ source, tokens }: NativeFunction): string {
  const start = tokens[0]?.start ?? 0
  const marginOf = (line: string): number => line.search(/\S|$/)
  const margin = marginOf(source.text.slice(source.text.lastIndexOf('\n', start) + 1))
  const lines = source.text.slice(start, tokens.at(-1)?.end).split('\n')
  return lines.map((line) => line.slice(Math.min(margin, marginOf(line)))).join('\n')
}

const STRING = /\b(NS)?String\b|^@?"/
const NUMBER = /\b(Double|Float|Int|Integer|double|float|int|NSNumber)\b|^@?-?\d/
const BOOLEAN = /\b(Bool|Boolean|BOOL|boolean|true|false)\b|^@(YES|NO)\b/
const MAP = /Map\b|[mM]apOf\b|Dictionary|@\{|\[[^[\]=]*:/
const LIST = /List\b|[lL]istOf\b|[aA]rrayOf\b|Array\b|@\[|(?<=^|[:=]\s*)\[(?!\[?\w+ \w)/

/** The kind that is spelled first, since the outer type comes before what it holds. */
function kindOf(text: string): string | undefined {
  const kinds = { AnyMap: MAP, list: LIST, string: STRING, boolean: BOOLEAN, number: NUMBER }
  const [first] = Object.entries(kinds)
    .flatMap(([kind, pattern]) => {
      const match = pattern.exec(text)
      return match ? { kind, ...spanOfMatch(match) } : []
    })
    .sort((one, other) => one.start - other.start)
  if (first?.kind !== 'list') return first?.kind
  const element = kindOf(text.slice(first.end).replace(/^\(/, '').replace(/=.*/, ''))
  return `${element ?? 'AnyMap'}[]`
}

/** A literal or a constructor. The arguments of any other call say nothing about its result. */
const SHOWS_ITS_TYPE =
  /^(@?["[{\d-]|@?(true|false|YES|NO)\b|(new\s+)?\w*(List|Map|Array|[lL]istOf|[mM]apOf|[aA]rrayOf)\b)/

/** For each `return`, the last one first: its value, or the type or first value of its variable. */
function returnedBy({ source, tokens }: NativeFunction): string[] {
  const statements = flatten(tokens).flatMap((token) => (is(token, '{') ? source.statements(token) : []))
  const shown = (value: Token[]): string =>
    SHOWS_ITS_TYPE.test(source.textOf(value)) ? source.textOf(value) : ''
  const values = [after(tokens, '='), ...statements.map((statement) => after(statement, 'return'))]
  return values
    .sort((one, other) => spanOf(other).start - spanOf(one).start)
    .map((value) => {
      const name = source.textOf(value)
      const declaration = statements.find(
        (one) => is(before(one, '=', ':').at(-1), name) && after(one, '=').length > 0,
      )
      if (!declaration) return shown(value)
      const type = before(declaration, '=').filter((token) => !is(token, name, 'var', 'val', 'let', 'final'))
      return source.textOf(type) || shown(after(declaration, '='))
    })
}

/** For a plugin whose JS does not say. */
export const nativeResultOf = (callbacks: NativeFunction[]): string | undefined =>
  callbacks.flatMap(returnedBy).map(kindOf).find(Boolean)
