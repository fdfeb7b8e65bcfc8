// The headers that a C, C++ or Objective-C file includes.
import type { Source } from './source.js'
import type { Token } from './token.js'

export interface IncludeLine {
  /** Its text is the path as written. */
  header: Token
  isQuoted: boolean
  /** It stands under an `#if` that is not the file's include guard. */
  isConditional: boolean
}

export function includeLinesOf(source: Source): IncludeLine[] {
  const directives = source.allTokens.filter(({ kind, text }) => kind === 'directive' && text !== 'pragma')
  const [first, second] = directives
  const hasGuard =
    first?.text === 'ifndef' &&
    second?.text === 'define' &&
    first.children[1]?.text === second.children[1]?.text
  let depth = hasGuard ? -1 : 0
  return directives.flatMap(({ text, children: [, header] }) => {
    depth += text.startsWith('if') ? 1 : text === 'endif' ? -1 : 0
    if (!['include', 'import'].includes(text) || header?.kind !== 'string') return []
    return { header, isQuoted: source.text[header.start] === '"', isConditional: depth > 0 }
  })
}
