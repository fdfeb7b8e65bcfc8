// `<` may be a bracket or an operator. It is taken for a bracket where all up to its `>` could be a list of types.
import type { Token } from './token.js'

const IN_TYPES = new Set([',', '.', '::', ':', '?', '*', '&', '->', '@', '...', '!'])

/** `a < b` has a space on both sides, and `List<A>` or `template <class T>` on one at most. */
function opensTypes(before: Token | undefined, bracket: Token, after: Token | undefined): boolean {
  return before?.kind === 'word' && (before.end === bracket.start || after?.start === bracket.end)
}

const canBeInTypes = ({ kind, text }: Token): boolean =>
  kind === 'symbol' ? IN_TYPES.has(text) : kind !== 'string' && kind !== 'directive' && text !== '{'

export function groupGenerics(tokens: Token[]): Token[] {
  const grouped: Token[] = []
  /** The indexes in `grouped` of each `<` that may yet be closed. */
  let candidates: number[] = []
  for (const [index, token] of tokens.entries()) {
    const symbol = token.kind === 'symbol' ? token.text : undefined
    const open = symbol === '>' ? candidates.pop() : undefined
    if (open !== undefined) {
      const [bracket = token, ...children] = grouped.splice(open)
      grouped.push({ kind: 'group', start: bracket.start, end: token.end, text: '<', children })
      continue
    }
    if (symbol === '<' && opensTypes(tokens[index - 1], token, tokens[index + 1]))
      candidates.push(grouped.length)
    else if (!canBeInTypes(token)) candidates = []
    grouped.push(token)
  }
  return grouped
}
