// A native file of the author's, and the types that it declares.
import { join } from 'node:path'
import type { Position } from '../../model/types.js'
import { dialectOf, type DialectName } from '../../syntax/dialects.js'
import { Source } from '../../syntax/source.js'
import { after, before, is, isName, spanOf, type Span, type Token } from '../../syntax/token.js'

/** The declaration of a class or of another type. Its span starts with its modifiers. */
export interface Block extends Span {
  file: SourceFile
  name: string
  nameToken: Token
  keyword: string
  isExtension: boolean
  /** Another name for a type, behind which we do not look. */
  isAlias: boolean
  /** The words ahead of the keyword, with the names of annotations. */
  modifiers: string[]
  /** From the name to the body: Kotlin's constructor, and the supertypes. */
  head: Token[]
  supertypes: string[]
  body?: Token
}

const KEYWORDS: Partial<Record<DialectName, string[]>> = {
  swift: ['class', 'struct', 'enum', 'actor', 'protocol', 'extension', 'typealias'],
  kotlin: ['class', 'interface', 'object', 'typealias'],
  java: ['class', 'interface', 'enum'],
  'c++': ['class', 'struct', 'union', 'enum'],
}
/** `class func` and `for actor in` declare no type. */
const NOT_NAMES =
  'func var let subscript override final public internal private fileprivate open in as is'.split(' ')
const NOT_SUPERTYPES = ['public', 'protected', 'private', 'virtual', 'implements']

/** The place of a class's or a member's name. */
export const locate = ({ file, nameToken }: Pick<Block, 'file' | 'nameToken'>): Position => file.at(nameToken)

export const wordsOf = (tokens: Token[]): string[] => tokens.filter(isName).map(({ text }) => text)

/** The names among the tokens, without their qualifiers: `b` of `a.b` and of `a::b`. */
const unqualifiedNames = (tokens: Token[]): Token[] =>
  tokens.filter((token, index) => isName(token) && !is(tokens[index + 1], '.', '::'))

function supertypesIn(head: Token[]): string[] {
  const list = after(before(head, 'where'), ':', 'extends', 'implements')
  const types = list.filter((_, index) => !is(list[index - 1], '@', 'by'))
  return wordsOf(unqualifiedNames(types)).filter((name) => name !== 'by' && !NOT_SUPERTYPES.includes(name))
}

/** In C++ a macro may stand ahead of the name, and `struct A* make() {` or `class A;` defines no type. */
function cppTypeName(declaration: Token[], body: Token | undefined): Token | undefined {
  const last = before(declaration, ':').findLast((token) => !is(token, 'final', '<'))
  return body && isName(last) && !declaration.some((token) => is(token, '*', '&', '=')) ? last : undefined
}

/** `using A = B`, `typedef B A`, and Kotlin's `import B as A`. */
function aliasIn(statement: Token[]): Token | undefined {
  const used = after(statement, 'using')
  if (is(used[1], '=')) return used[0]
  const isLast = is(statement[0], 'typedef') || (is(statement[0], 'import') && is(statement.at(-2), 'as'))
  return isLast ? statement.at(-1) : undefined
}

function blockAt(file: SourceFile, statement: Token[], index: number): Block | undefined {
  const [keyword, ...rest] = statement.slice(index)
  const declaration = before(rest, '{')
  const body = rest[declaration.length]
  const name = file.dialect === 'c++' ? cppTypeName(declaration, body) : unqualifiedNames(declaration)[0]
  const isUse = is(statement[index - 1], '.', '::', 'import') || is(rest[0], 'class', 'struct', ...NOT_NAMES)
  if (!keyword || !name || isUse || (file.dialect !== 'c++' && !isName(rest[0]))) return undefined
  const head = declaration.slice(declaration.indexOf(name) + 1)
  return {
    ...spanOf(statement),
    file,
    name: name.text,
    nameToken: name,
    keyword: keyword.text,
    isExtension: is(keyword, 'extension'),
    isAlias: is(keyword, 'typealias'),
    modifiers: wordsOf(statement.slice(0, index)),
    head,
    supertypes: supertypesIn(head),
    body,
  }
}

function blocksIn(file: SourceFile, statement: Token[]): Block[] {
  const alias = aliasIn(statement)
  if (alias) {
    const plain = { keyword: 'typealias', isExtension: false, modifiers: [], head: [], supertypes: [] }
    return [{ ...spanOf(statement), ...plain, file, name: alias.text, nameToken: alias, isAlias: true }]
  }
  const keywords = KEYWORDS[file.dialect] ?? []
  return statement.flatMap(
    (token, index) => (is(token, ...keywords) && blockAt(file, statement, index)) || [],
  )
}

export class SourceFile extends Source {
  /** Nested ones too. */
  readonly blocks: Block[]

  /** @param path Relative to the package at `root`. */
  constructor(
    root: string,
    readonly path: string,
    text: string,
    dialect = dialectOf(path) ?? 'c++',
  ) {
    super(text, dialect, join(root, path))
    const bodies = this.allTokens.filter((token) => is(token, '{'))
    this.blocks = [undefined, ...bodies]
      .flatMap((body) => this.statements(body))
      .flatMap((statement) => blocksIn(this, statement))
  }
}

/** A Kotlin or Java file's `package` line. */
export const packageLineOf = (source: Source): Token[] =>
  source.statements().find((statement) => after(statement, 'package').length > 0) ?? []

export const packageOf = (source: Source): string =>
  wordsOf(after(packageLineOf(source), 'package')).join('.')
