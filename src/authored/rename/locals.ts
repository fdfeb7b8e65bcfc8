// Where a parameter, a local variable or a nested declaration hides a member of the same name.
import { contextsAround, type Context, type Source } from '../../syntax/source.js'
import { after, before, holds, is, isName, spanOf, type Span, type Token } from '../../syntax/token.js'

export interface Scope extends Span {
  /** A Kotlin constructor's parameter is seen by the class's initializers, and not by its functions. */
  classBody?: Token
  isFunction?: boolean
  /** The `else` of a `guard`, which does not see what the guard declares. */
  gap?: Span
}

const VARIABLE = ['let', 'var', 'val']
const CONTROL = ['if', 'guard', 'while', 'for', 'case']
const TAKES_PARAMETERS = ['func', 'fun', 'class', 'init', 'constructor', 'subscript']
const CPP_NOT_TYPES = 'return co_return else throw do case and or not'.split(' ')

/** The tokens behind the last that is one of `texts`, or all of them. */
export const since = (tokens: Token[], ...texts: string[]): Token[] =>
  tokens.slice(tokens.findLastIndex((token) => is(token, ...texts)) + 1)

function restOfBlock(name: Context, start: number): Span {
  const block = contextsAround(name).find(({ token }) => is(token, '{'))
  return { start, end: block?.token.end ?? Infinity }
}

/** The braces that come next, or else the rest of the statement, as with Kotlin's `= expression`. */
const bodyIn = (tokens: Token[]): Span =>
  before(tokens, '=').find((token) => is(token, '{')) ?? spanOf(tokens)

/** The context in its statement, for a name inside a pattern such as `let (a, name)`. */
const outsideParentheses = (context: Context): Context =>
  context.outer && is(context.outer.token, '(') ? outsideParentheses(context.outer) : context

/** Whether a C++ type stands ahead of the name. Spaces tell `Type& name` and `Type &name` from `a & name`. */
export function followsCppType({ token, before: leading, outer }: Context): boolean {
  const [type, previous] = [leading.at(-2), leading.at(-1)]
  if (previous === undefined || outer?.token.kind === 'directive') return false
  if (is(previous, '&', '*', '&&')) return (type?.end === previous.start) !== (previous.end === token.start)
  return is(previous, '<') ? previous.kind === 'group' : isName(previous) && !is(previous, ...CPP_NOT_TYPES)
}

function cppScope(name: Context): Scope | undefined {
  if (!followsCppType(name)) return undefined
  return name.outer && is(name.outer.token, '(')
    ? bodyIn(name.outer.after)
    : restOfBlock(name, name.token.start)
}

function parameterScope({ outer: list, after: trailing }: Context): Scope | undefined {
  if (!list || !is(list.token, '(')) return undefined
  const head = since(list.before, '(', '{', '=')
  if (is(head.at(-1), 'catch', 'set', 'willSet', 'didSet')) return bodyIn(list.after)
  if (!is(trailing[0], ':') || !head.some((token) => is(token, ...TAKES_PARAMETERS))) return undefined
  const isOfClass = head.some((token) => is(token, 'class')) && !head.some((token) => is(token, 'func'))
  return isOfClass ? { ...spanOf(list.after), classBody: list.after.at(-1) } : bodyIn(list.after)
}

function isVariable(name: Context): boolean {
  const { before: leading } = outsideParentheses(name)
  // `let a = 1, name = 2`, `let (a, name)` and `case let .some(name)`
  const isInPattern = since(leading, '=').some((token) => is(token, ...VARIABLE)) && leading !== name.before
  const isLater =
    is(name.before.at(-1), ',') &&
    is(name.after[0], ':', '=') &&
    name.before.some((token) => is(token, ...VARIABLE))
  return is(name.before.at(-1), ...VARIABLE) || isInPattern || isLater
}

function variableScope(file: Source, name: Context): Scope {
  const { token, before: leading, after: trailing, outer } = outsideParentheses(name)
  const clause = since(leading, '{')
  // The first statement of a `case` follows its colon.
  const keyword = (is(clause[0], 'case') && after(clause, ':').length > 0 ? after(clause, ':') : clause).find(
    (one) => is(one, ...CONTROL),
  )
  if (keyword === undefined || file.dialect !== 'swift')
    return restOfBlock(name, spanOf([token, ...trailing]).end)
  if (is(keyword, 'case')) {
    const next = file
      .statements(outer?.token)
      .find(([first]) => is(first, 'case', 'default') && (first?.start ?? 0) > token.start)
    return { start: token.start, end: next?.[0]?.start ?? restOfBlock(name, 0).end }
  }
  // In `if let name = name`, the second is still the member.
  const start = trailing.find((one) => is(one, ',', '{'))?.start ?? token.end
  const block = trailing.find((one) => is(one, '{'))
  return is(keyword, 'guard')
    ? { ...restOfBlock(name, start), gap: block }
    : { start, end: block?.end ?? start }
}

function loopScope(file: Source, name: Context): Scope | undefined {
  const { before: leading, after: trailing } = outsideParentheses(name)
  if (file.dialect === 'swift') {
    const keyword = leading.findLast((token) => is(token, 'for', 'in'))
    return is(keyword, 'for') ? bodyIn(trailing) : undefined
  }
  const hasIn = (tokens: Token[] = []): boolean => tokens.some((token) => is(token, 'in'))
  const isAheadOfIn = !hasIn(name.before) && (hasIn(name.after) || hasIn(name.outer?.after))
  // Kotlin's body needs no braces.
  return is(leading.at(-1), 'for') && isAheadOfIn ? spanOf(trailing) : undefined
}

function closureScope(file: Source, name: Context): Scope | undefined {
  const { token, before: leading, after: trailing, outer: block } = outsideParentheses(name)
  const arrow = file.dialect === 'swift' ? 'in' : '->'
  const isParameter =
    block !== undefined &&
    is(block.token, '{') &&
    block.token.children[0] === (leading[0] ?? token) &&
    before(trailing, '{', '=', ...CONTROL).some((one) => is(one, arrow)) &&
    !leading.some((one) => is(one, arrow, '=', ...CONTROL)) &&
    // A branch of `when` has an arrow too.
    !block.before.slice(-2).some((one) => is(one, 'when'))
  return isParameter && !is(name.after[0], '(') ? restOfBlock(name, token.start) : undefined
}

/** Where the name that is declared at this place is in scope. Undefined if nothing is declared there. */
export function scopeOfDeclaration(file: Source, name: Context): Scope | undefined {
  if (file.dialect === 'c++') return cppScope(name)
  if (is(name.before.at(-1), 'func', 'fun'))
    return { ...restOfBlock(name, name.outer?.token.start ?? 0), isFunction: true }
  return (
    parameterScope(name) ??
    (isVariable(name) ? variableScope(file, name) : (loopScope(file, name) ?? closureScope(file, name)))
  )
}

export function isInScope(scope: Scope, use: Context): boolean {
  const { start } = use.token
  if (!holds(scope, start) || (scope.gap && holds(scope.gap, start))) return false
  const member = [use, ...contextsAround(use)].find(({ outer }) => outer && outer.token === scope.classBody)
  const keyword = member?.before.findLast((token) => is(token, 'fun', 'get', 'set', 'init', 'val', 'var'))
  return member === undefined || is(keyword, 'init', 'val', 'var')
}
