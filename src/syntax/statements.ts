// Where one statement or declaration ends and the next one starts.
import type { Dialect } from './dialects.js'
import { is, type Token } from './token.js'

/** A line that ends in one of these goes on. Not in `?`, `!`, `>` or `*`, which may end a type or an import. */
const UNFINISHED = ', . ?. ?: ?? = += -= == != + - / && || << : -> =>'.split(' ')
const MODIFIERS = new Set(
  'public private fileprivate protected internal open final abstract sealed override static'.split(' '),
)

/** `@Keep` or `private` on a line of its own belongs to the declaration below. */
function isOnlyModifiers(tokens: Token[]): boolean {
  return tokens.every(
    (token, index) =>
      is(token, '@', '.', ':', '(', '[') ||
      is(tokens[index - 1], '@', '.', ':') ||
      (token.kind === 'word' && MODIFIERS.has(token.text)),
  )
}

/** In C++ and Java a body needs no `;`, and the braces of `int a{1};` or `A() : b{1} {}` are no body. */
function endsWithBody(statement: Token[], next: Token): boolean {
  return is(statement.at(-1), '{') && !is(next, ';', ',', '.', '{', 'else', 'catch', 'finally')
}

/** Kotlin's `get() = …` and `set(value) { … }` belong to the property above them. */
const startsAccessor = ([name, parameters, body]: Token[]): boolean =>
  is(name, 'get', 'set') && is(parameters, '(') && is(body, '=', '{', ':')

function endsWithLine(statement: Token[], rest: Token[], continuations: string[]): boolean {
  const startsWithModifier = is(statement[0], '@', ...MODIFIERS)
  // In Ruby an `else` starts a statement, and its branches are statements of their own.
  const awaitsBranch =
    continuations.includes('else') &&
    (is(statement.at(-1), 'else') || (is(statement.at(-1), '(') && is(statement.at(-2), 'if', 'for')))
  return !(
    awaitsBranch ||
    is(statement.at(-1), ...UNFINISHED) ||
    is(rest[0], ...continuations) ||
    startsAccessor(rest) ||
    (startsWithModifier && isOnlyModifiers(statement))
  )
}

/** The statements among the tokens of a file or a block, each without its `;`. Directives are left out. */
export function splitStatements(tokens: Token[], text: string, { continuations }: Dialect): Token[][] {
  const statements: Token[][] = []
  let current: Token[] = []
  const code = tokens.filter(({ kind }) => kind !== 'directive')
  for (const [index, token] of code.entries()) {
    const gap = text.slice(current.at(-1)?.end ?? token.start, token.start)
    const startsAnother = continuations
      ? gap.replaceAll('\\\n', '').includes('\n') &&
        endsWithLine(current, code.slice(index, index + 3), continuations)
      : endsWithBody(current, token)
    if (startsAnother || is(token, ';')) {
      statements.push(current)
      current = []
    }
    if (!is(token, ';')) current.push(token)
  }
  return [...statements, current].filter((statement) => statement.length > 0)
}
