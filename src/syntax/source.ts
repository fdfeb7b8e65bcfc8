// A file's text with its tokens: how the rest of the tool reads native code and build files.
import { positionIn, readTextIfPresent } from '../files/text.js'
import type { Position } from '../model/types.js'
import { dialectOf, DIALECTS, type DialectName } from './dialects.js'
import { tokenize } from './lexer.js'
import { splitStatements } from './statements.js'
import { flatten, holds, is, isName, spanOf, stringsIn, type Span, type Token } from './token.js'

/** A token with its neighbours: those of its statement, or those in the same parentheses. */
export interface Context {
  token: Token
  before: Token[]
  after: Token[]
  /** That of the group, string or directive that it is in. */
  outer?: Context
}

/** From the inside out. */
export const contextsAround = ({ outer }: Context): Context[] =>
  outer ? [outer, ...contextsAround(outer)] : []

/** Replaces the spans with spaces. Lines and offsets stay as they were. */
function blankOut(text: string, spans: Span[]): string {
  let result = ''
  for (const { start, end } of spans.toSorted((one, other) => one.start - other.start)) {
    const from = Math.max(start, result.length)
    result += text.slice(result.length, from) + text.slice(from, end).replace(/[^\n]/g, ' ')
  }
  return result + text.slice(result.length)
}

export class Source {
  readonly tokens: Token[]
  readonly comments: Span[]
  private readonly cache: { withoutComments?: string; code?: string; allTokens?: Token[] } = {}

  /** @param file Its absolute path, for the places of diagnostics. */
  constructor(
    readonly text: string,
    readonly dialect: DialectName,
    readonly file = '',
  ) {
    const { tokens, comments } = tokenize(text, DIALECTS[dialect])
    this.tokens = tokens
    this.comments = comments
  }

  /** The text with its comments blanked out. */
  get withoutComments(): string {
    return (this.cache.withoutComments ??= blankOut(this.text, this.comments))
  }

  /** The text with its comments and strings blanked out, so that a pattern finds only code. */
  get code(): string {
    return (this.cache.code ??= blankOut(this.withoutComments, stringsIn(this.tokens)))
  }

  /** Those in brackets and in interpolations too, in the order of the text. */
  get allTokens(): Token[] {
    return (this.cache.allTokens ??= flatten(this.tokens))
  }

  /** The statements directly in a group, or else those at the top of the file. */
  statements(group?: Token): Token[][] {
    return splitStatements(group?.children ?? this.tokens, this.text, DIALECTS[this.dialect])
  }

  /** The token at an offset, after the groups, strings and directives around it from the outside in. */
  pathTo(offset: number): Token[] {
    const path: Token[] = []
    const find = (tokens: Token[]): Token | undefined => tokens.find((token) => holds(token, offset))
    for (let token = find(this.tokens); token; token = find(token.children)) path.push(token)
    return path
  }

  /** That of the innermost token at an offset. */
  contextAt(offset: number): Context | undefined {
    return this.pathTo(offset).reduce((outer: Context | undefined, token): Context => {
      const isInBlock = outer === undefined || is(outer.token, '{')
      const lists = isInBlock ? this.statements(outer?.token) : [outer.token.children]
      const list = lists.find((tokens) => tokens.includes(token)) ?? [token]
      const index = list.indexOf(token)
      return { token, before: list.slice(0, index), after: list.slice(index + 1), outer }
    }, undefined)
  }

  /** Undefined if what stands there is not this name in code, but text in a comment or a string. */
  nameAt(offset: number, name: string): Context | undefined {
    const context = this.contextAt(offset)
    return isName(context?.token) && context?.token.text === name ? context : undefined
  }

  /** Each place where a name stands in code. */
  usesOf(name: string): Context[] {
    return this.allTokens.flatMap(({ text, start }) => (text === name && this.nameAt(start, name)) || [])
  }

  /** The tokens as they are written, without comments. */
  textOf(tokens: Token[]): string {
    const { start, end } = spanOf(tokens)
    return this.withoutComments.slice(start, end)
  }

  at({ start, end }: Span): Position {
    return positionIn(this.file, this.text, start, end - start)
  }

  /** Where a pattern first matches outside comments, or else the file as a whole. */
  near(pattern: RegExp | undefined): Position | string {
    const match = pattern?.exec(this.withoutComments)
    return match ? this.at(spanOfMatch(match)) : this.file
  }
}

export const spanOfMatch = ({ 0: text, index }: RegExpExecArray): Span => ({
  start: index,
  end: index + text.length,
})

/** A file that is not there reads as empty. One of an unknown kind reads as C, whose comments are the most common. */
export const readSource = (file: string): Source =>
  new Source(readTextIfPresent(file) ?? '', dialectOf(file) ?? 'c++', file)
