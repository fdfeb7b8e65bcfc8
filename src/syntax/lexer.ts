// Text to a tree of tokens, in which a pair of brackets is one token that holds others. It knows no grammar, and
// takes any text: what is not closed is marked as such.
import { CLOSERS, type Dialect, type Quoting } from './dialects.js'
import { groupGenerics } from './generics.js'
import type { Span, Token } from './token.js'

const SPACE = /(?:[^\S\n]|\\\n)+/y
/** With C++'s `1'000`, and not with the dots of `0..<n`. */
const NUMBER = /\d(?:\w|\.\d|'\w)*/y
const SYMBOL = /\.\.[.<]?|->|=>|::|\?[.:?]|&[&.]|\|\||<<|[=!<>+-]=|\+\+|--|[^]/y
const INTERPOLATED_NAME = /[\p{L}_][\p{L}\p{N}_]*|`([^`\n]+)`/uy
const CONDITIONAL = /^[ \t]*#[ \t]*(if|el|endif)/gm
/** After these a `/` or a `%` starts a string, though after other words it is an operator. */
const BEFORE_VALUE = new Set('return if unless elsif when while until case in and or not then try'.split(' '))
/** The end of `a!` or `a++`, and the `<` of a JSX tag that closes. */
const POSTFIX = /[\w)\]](!|\+\+|--)$|[^<]<$/
/** Deeper brackets are plain symbols, so that no input overflows the stack. */
const DEEPEST = 300

class Lexer {
  readonly comments: Span[] = []
  private at = 0
  /** The closers of the open groups, innermost last. A directive's is the line's end. */
  private readonly awaited: string[] = []
  /** How many groups were open at each `#if` that has not ended. */
  private readonly conditionals: number[] = []
  /** The heredocs of this line, whose texts start on the next. */
  private heredocs: { token: Token; terminator: string }[] = []

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {}

  /** Up to the closer of an open group, or the end. */
  readTokens(): Token[] {
    const tokens: Token[] = []
    for (this.skipTrivia(); this.at < this.text.length && !this.isAtCloser(); this.skipTrivia()) {
      const previous = tokens.at(-1)
      tokens.push(
        this.readDirective() ??
          this.readHeredoc() ??
          this.readString(previous) ??
          this.readWord(this.dialect.word) ??
          this.readGroup() ??
          this.readNumberOrSymbol(),
      )
    }
    return this.dialect.hasGenerics ? groupGenerics(tokens) : tokens
  }

  private take(pattern: RegExp | undefined): RegExpExecArray | undefined {
    if (pattern === undefined) return undefined
    pattern.lastIndex = this.at
    const match = pattern.exec(this.text) ?? undefined
    this.at += match?.[0].length ?? 0
    return match
  }

  private isAt(text: string | undefined): boolean {
    return text !== undefined && this.text.startsWith(text, this.at)
  }

  private token(kind: Token['kind'], start: number, text: string, children: Token[] = []): Token {
    return { kind, start, end: this.at, text, children }
  }

  /** A macro may hold half a pair of brackets, so a directive closes nothing outside itself. */
  private isAtCloser(): boolean {
    const directive = this.awaited.lastIndexOf('\n')
    return this.awaited.includes(this.text.charAt(this.at), Math.max(directive, 0))
  }

  private skipTrivia(): void {
    for (;;) {
      this.take(SPACE)
      if (this.isAt('\n') && !this.isAtCloser()) this.skipLineEnd()
      else if (!this.skipComment()) return
    }
  }

  private skipLineEnd(): void {
    this.at++
    for (const { token, terminator } of this.heredocs.splice(0)) {
      const lines = this.text.slice(this.at).split('\n')
      const last = lines.findIndex((line) => line.trim() === terminator)
      token.isUnclosed = last < 0
      if (token.isUnclosed) continue
      token.text = lines.slice(0, last).join('\n')
      this.skipAsComment(this.at + lines.slice(0, last + 1).join('\n').length + 1)
    }
  }

  private skipAsComment(end: number): void {
    const start = this.at
    this.at = Math.min(end, this.text.length)
    this.comments.push({ start, end: this.at })
  }

  private skipComment(): boolean {
    const start = this.at
    if (this.dialect.hasNestedComments && this.isAt('/*')) this.skipNestedComment()
    else if (!this.take(this.dialect.comment)) return false
    this.comments.push({ start, end: this.at })
    return true
  }

  private skipNestedComment(): void {
    let depth = 0
    do {
      const change = this.isAt('/*') ? 1 : this.isAt('*/') ? -1 : 0
      depth += change
      this.at += change === 0 ? 1 : 2
    } while (depth > 0 && this.at < this.text.length)
  }

  private readUpTo(closer: string): Token[] {
    this.awaited.push(closer)
    const tokens = this.readTokens()
    this.awaited.pop()
    return tokens
  }

  private readGroup(): Token | undefined {
    const start = this.at
    const opener = this.text.charAt(start)
    const closer = this.dialect.openers.includes(opener) ? CLOSERS[opener] : undefined
    if (closer === undefined || this.awaited.length > DEEPEST) return undefined
    this.at++
    const children = this.readUpTo(closer)
    const isUnclosed = !this.isAt(closer)
    if (!isUnclosed) this.at++
    return { ...this.token('group', start, opener, children), isUnclosed }
  }

  private readDirective(): Token | undefined {
    const start = this.at
    if (this.awaited.includes('\n') || !this.take(this.dialect.directive)) return undefined
    const children = this.readUpTo('\n')
    const [name = '', condition] = children.map(({ text }) => text)
    const directive = this.token('directive', start, name, children)
    if (name.startsWith('if')) this.conditionals.push(this.awaited.length)
    if (name === 'endif') this.conditionals.pop()
    const isDisabled = name === 'if' && children.length === 2 && ['0', 'false'].includes(condition ?? '')
    // Where each branch opens or closes the same bracket, only the first one can count.
    const repeatsBracket = name.startsWith('el') && this.conditionals.at(-1) !== this.awaited.length
    if (isDisabled || repeatsBracket) this.skipBranch()
    return directive
  }

  /** Up to this `#if`'s next `#else`, `#elif` or `#endif`. */
  private skipBranch(): void {
    CONDITIONAL.lastIndex = this.at
    let depth = 0
    for (const { 1: word, index } of this.text.matchAll(CONDITIONAL)) {
      if (word !== 'if' && depth === 0) return this.skipAsComment(index)
      if (word !== 'el') depth += word === 'if' ? 1 : -1
    }
  }

  private readHeredoc(): Token | undefined {
    const start = this.at
    const terminator = this.take(this.dialect.heredoc)?.findLast(Boolean)
    if (terminator === undefined) return undefined
    const token = this.token('string', start, '')
    this.heredocs.push({ token, terminator })
    return token
  }

  private canStartValue(previous: Token | undefined): boolean {
    if (previous === undefined || this.text.slice(previous.end, this.at).includes('\n')) return true
    if (previous.kind === 'symbol') return !POSTFIX.test(this.text.slice(previous.start - 1, previous.end))
    // Ruby's `puts %w[a]` passes a list, and `a % b`, `a%b` and `a /= b` divide.
    const isArgument = previous.end < this.at && /[^\s=]/.test(this.text.charAt(this.at + 1))
    return previous.kind === 'word' && (isArgument || BEFORE_VALUE.has(previous.text))
  }

  private readString(previous: Token | undefined): Token | undefined {
    const start = this.at
    for (const form of this.dialect.strings) {
      const match = form.isAlsoOperator && !this.canStartValue(previous) ? undefined : this.take(form.opener)
      if (match) return this.readQuoted(start, form.quoting(match[0], ...match.slice(1)))
    }
    return undefined
  }

  private readQuoted(start: number, quoting: Quoting): Token {
    const { closer, escape = '', nested, isMultiline } = quoting
    const first = this.at
    const children: Token[] = []
    let depth = 0
    // Kotlin's `""""a""""` ends with the last three of its quotes.
    const isClosed = (): boolean =>
      this.isAt(closer) && depth === 0 && !(closer === '"""' && !escape && this.isAt('""""'))
    while (this.at < this.text.length && !isClosed() && (isMultiline || !this.isAt('\n'))) {
      const code = this.readInterpolation(quoting)
      if (code) children.push(code)
      else if (escape && this.isAt(escape)) this.at += escape.length + 1
      else {
        depth += this.isAt(nested) ? 1 : nested && this.isAt(closer) ? -1 : 0
        this.at++
      }
    }
    const text = this.text.slice(first, this.at)
    const isUnclosed = !isClosed()
    this.at = Math.min(this.at + (isUnclosed ? 0 : closer.length), this.text.length)
    return { ...this.token('string', start, text, children), isUnclosed }
  }

  private readInterpolation({ interpolation = '', variable = '' }: Quoting): Token | undefined {
    const start = this.at
    let code: Token | undefined
    if (interpolation && this.isAt(interpolation)) {
      this.at += interpolation.length - 1
      code = this.readGroup()
    } else if (variable && this.isAt(variable)) {
      this.at += variable.length
      code = this.readWord(INTERPOLATED_NAME)
    }
    if (code === undefined) this.at = start
    return code
  }

  private readWord(pattern: RegExp): Token | undefined {
    const start = this.at
    const [word, name] = this.take(pattern) ?? []
    if (word === undefined) return undefined
    if (name === undefined) return this.token('word', start, word)
    return { kind: 'quoted-name', start: start + 1, end: this.at - 1, text: name, children: [] }
  }

  private readNumberOrSymbol(): Token {
    const start = this.at
    const number = this.take(NUMBER)
    return this.token(number ? 'number' : 'symbol', start, (number ?? this.take(SYMBOL))?.[0] ?? '')
  }
}

export function tokenize(text: string, dialect: Dialect): { tokens: Token[]; comments: Span[] } {
  const lexer = new Lexer(text, dialect)
  return { tokens: lexer.readTokens(), comments: lexer.comments }
}
