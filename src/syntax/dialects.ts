// All that the lexer knows about each language. A pattern with the flag `y` is tried at one offset.
import path from 'node:path'

/** How the inside of a string is read. */
export interface Quoting {
  closer: string
  /** Takes the meaning from the character after it. */
  escape?: string
  /** Starts code inside the string, and ends in a bracket: `\(` in Swift. */
  interpolation?: string
  /** Starts a bare name inside the string: `$` in Kotlin. */
  variable?: string
  /** Opens a pair inside the string, whose closer does not end it: Ruby's `%w(a (b))`. */
  nested?: string
  isMultiline?: boolean
}

export interface StringForm {
  opener: RegExp
  /** Is given the opener and its captures. */
  quoting(opener: string, ...captures: string[]): Quoting
  /** After a value the opener is an operator, as in `a / b`. */
  isAlsoOperator?: boolean
}

export interface Dialect {
  comment: RegExp
  /** A `/*` inside a comment needs a closer of its own. */
  hasNestedComments?: boolean
  strings: StringForm[]
  /** A name or a keyword. The capture, if any, is the name without its quotes. */
  word: RegExp
  /** The start of a line for the preprocessor. */
  directive?: RegExp
  /** Its last capture is the word on the line that ends the text. */
  heredoc?: RegExp
  /** The brackets that open a group. */
  openers: string
  /** Whether `<…>` may be a list of types. */
  hasGenerics?: boolean
  /** Where a line's end can end a statement, the tokens that go on with the line above. Absent where it takes a `;`. */
  continuations?: string[]
}

export const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}', '<': '>' }

const WORD = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/y
const WORD_WITH_DOLLARS = /[A-Za-z_$\x80-\uffff][\w$\x80-\uffff]*/y
const WORD_OR_QUOTED_NAME = new RegExp(`${WORD_WITH_DOLLARS.source}|\`([^\`\\n]+)\``, 'y')
const SLASH_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)|^#!.*/y

/** A string that ends as it starts, with backslash escapes. */
const quoted = (opener: RegExp, more?: Partial<Quoting>): StringForm => ({
  opener,
  quoting: (closer) => ({ closer, escape: '\\', isMultiline: closer.length === 3, ...more }),
})
const slashed = (opener: RegExp, more?: Partial<Quoting>): StringForm => ({
  ...quoted(opener, more),
  isAlsoOperator: true,
})

const CHAINED = ['.', '?.', '?:', '&&', '||', 'else', 'catch', 'finally']

const swift: Dialect = {
  comment: SLASH_COMMENT,
  hasNestedComments: true,
  strings: [
    {
      // `#"""#` is a quote on one line.
      opener: /(#*)("""(?=[ \t]*\n)|")/y,
      quoting: (_, hashes, quote) => ({
        closer: quote + hashes,
        escape: `\\${hashes}`,
        interpolation: `\\${hashes}(`,
        isMultiline: quote !== '"',
      }),
    },
    {
      opener: /(#+)\//y,
      quoting: (_, hashes) => ({ closer: `/${hashes}`, escape: '\\', isMultiline: true }),
    },
    // A regular expression neither starts nor ends with a space. In `reduce(1, /)` the slash is a function.
    slashed(/\/(?=[^\s),](?:\\.|[^\\/\n])*(?<! )\/)/y),
  ],
  word: WORD_OR_QUOTED_NAME,
  directive: /#(?=(?:if|else|elseif|endif)\b)/y,
  openers: '([{',
  hasGenerics: true,
  continuations: [...CHAINED, '{', '->', ':', '=', ',', '?', '??', '+', '*', 'throws', 'where', 'as'],
}

const kotlin: Dialect = {
  comment: SLASH_COMMENT,
  hasNestedComments: true,
  strings: [
    {
      // After `$$"`, it takes two dollars to start code.
      opener: /(\$*)("""|")/y,
      quoting: (_, dollars, quote) => ({
        closer: quote,
        escape: quote === '"' ? '\\' : undefined,
        interpolation: `${dollars || '$'}{`,
        variable: dollars || '$',
        isMultiline: quote !== '"',
      }),
    },
    quoted(/'/y),
  ],
  word: WORD_OR_QUOTED_NAME,
  openers: '([{',
  hasGenerics: true,
  continuations: [...CHAINED, '{', ':', '=', ',', 'where', 'by', 'as', 'constructor'],
}

const java: Dialect = {
  comment: SLASH_COMMENT,
  strings: [quoted(/"""|["']/y)],
  word: WORD_WITH_DOLLARS,
  openers: '([{',
  hasGenerics: true,
}

/** Also C and Objective-C. A backslash at a line's end joins the next line to it, even in a comment. */
const cpp: Dialect = {
  comment: /\/\/(?:\\\n|.)*|\/\*[^]*?(?:\*\/|$)/y,
  strings: [
    {
      opener: /(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y,
      quoting: (_, delimiter) => ({ closer: `)${delimiter}"`, isMultiline: true }),
    },
    { opener: /(?:u8|[uUL@])?(["'])/y, quoting: (_, closer) => ({ closer, escape: '\\' }) },
    { opener: /<(?<=#[ \t]*(?:include|include_next|import)[ \t]*<)/y, quoting: () => ({ closer: '>' }) },
  ],
  word: WORD_WITH_DOLLARS,
  directive: /#/y,
  openers: '([{',
  hasGenerics: true,
}

const GROOVY_TEMPLATE = { interpolation: '${', variable: '$' }

const groovy: Dialect = {
  comment: SLASH_COMMENT,
  strings: [
    quoted(/'''|'/y),
    quoted(/"""|"/y, GROOVY_TEMPLATE),
    slashed(/\//y, { ...GROOVY_TEMPLATE, isMultiline: true }),
    {
      opener: /\$\//y,
      quoting: () => ({ closer: '/$', escape: '$', interpolation: '${', isMultiline: true }),
    },
  ],
  word: WORD,
  openers: '([{',
  continuations: [...CHAINED, '{', '?', ':'],
}

const RUBY_TEMPLATE = { interpolation: '#{', isMultiline: true }

const ruby: Dialect = {
  comment: /#.*|(?<![^\n])(?:=begin\b[^]*?\n=end.*|__END__\n[^]*)/y,
  strings: [
    quoted(/'/y, { isMultiline: true }),
    quoted(/["`]/y, RUBY_TEMPLATE),
    // `def /(other)` and `:/` name the operator.
    slashed(/(?<!def |[:.])\//y, RUBY_TEMPLATE),
    {
      // `%w[a b]`, `%q(text)` and `%r{pattern}`
      opener: /(?<!def |[:.])%([qwisQWIrx]?)([^\w\s=])/y,
      quoting: (_, letter, mark) => ({
        closer: CLOSERS[mark] ?? mark,
        nested: mark in CLOSERS ? mark : undefined,
        escape: '\\',
        interpolation: letter !== '' && 'qwis'.includes(letter) ? undefined : '#{',
        isMultiline: true,
      }),
      isAlsoOperator: true,
    },
    // The character `?"`
    { opener: /\?\\?[^\w\s](?![\w'"])/y, quoting: () => ({ closer: '' }), isAlsoOperator: true },
  ],
  // Also `empty?`, and variables such as `$'`.
  word: /\$[^\w\s]|[$A-Za-z_\x80-\uffff][\w\x80-\uffff]*(?:[?!](?!=))?/y,
  heredoc: /<<[-~]?(["'`])(.+?)\1|<<(?:[-~]|(?=[A-Z_]))(\w+)/y,
  openers: '([{',
  continuations: ['.', '&.'],
}

const cmake: Dialect = {
  comment: /#\[(=*)\[[^]*?\]\1\]|#.*/y,
  strings: [
    quoted(/"/y, { isMultiline: true }),
    { opener: /\[(=*)\[/y, quoting: (_, signs) => ({ closer: `]${signs}]`, isMultiline: true }) },
  ],
  // An argument needs no quotes: `${DIR}/*.cpp` is one word.
  word: /(?:\\.|[^\s()#"\\])+/y,
  openers: '(',
  continuations: [],
}

/** For a package's own scripts. JSX is not told from code. */
const javascript: Dialect = {
  comment: SLASH_COMMENT,
  strings: [quoted(/["']/y), quoted(/`/y, { interpolation: '${', isMultiline: true }), slashed(/\//y)],
  word: WORD_WITH_DOLLARS,
  openers: '([{',
  continuations: [...CHAINED, '?', ':'],
}

export const DIALECTS = { swift, kotlin, java, 'c++': cpp, groovy, ruby, cmake, javascript }
export type DialectName = keyof typeof DIALECTS

const FILE_NAMES: Record<DialectName, RegExp> = {
  swift: /\.swift$/,
  kotlin: /\.kts?$/,
  java: /\.java$/,
  'c++': /\.([ch](c|h|pp|xx)?|inl|ipp|mm?|metal)$/,
  groovy: /\.(gradle|groovy)$/,
  ruby: /\.(rb|podspec)$/,
  cmake: /\.cmake$|^CMakeLists\.txt$/,
  javascript: /\.[cm]?[jt]sx?$/,
}

export function dialectOf(file: string): DialectName | undefined {
  const names = Object.keys(FILE_NAMES) as DialectName[]
  return names.find((name) => FILE_NAMES[name].test(path.basename(file)))
}
