// A class's members, reduced to what decides whether they implement the spec, whatever the author's style.
import type { Language } from '../../model/types.js'
import { after, before, is, isName, splitAtCommas, type Token } from '../../syntax/token.js'
import { SourceFile, wordsOf, type Block } from './source-file.js'
import { MACRO, parametersIn, parameterType, typeName } from './type-names.js'

export interface Member {
  file: SourceFile
  name: string
  nameToken: Token
  /** All of its declaration, with its body. */
  statement: Token[]
  /** The class of C++'s `Class::name(`, or the receiver of Kotlin's `fun Class.name(`. */
  owner?: string
  /** Its keyword, and the words around its signature, such as `private`, `override` or `throws`. */
  modifiers: string[]
  /** As they are written. Absent for a property. */
  parameterTokens?: Token[][]
  /** Their types, and in Swift their labels. */
  parameters?: string[]
  /** Absent where the compiler infers it. */
  type?: string
  isWritable?: boolean
  isConstructor?: boolean
  /** In C++: it has no body here, and needs one elsewhere. */
  isDeclaration?: boolean
}

export const isOverride = ({ modifiers }: Member): boolean => modifiers.includes('override')

/** A word such as `static`, `async` or C++'s trailing `const` keeps a member from implementing a spec's. */
export function canImplementSpec({ modifiers, file }: Member): boolean {
  const barred =
    file.dialect === 'c++' ? ['const'] : ['private', 'fileprivate', 'static', 'class', 'suspend', 'async']
  return !modifiers.some((modifier) => barred.includes(modifier))
}

const PROPERTY_KEYWORDS = ['var', 'val', 'let']
const KEYWORDS = ['func', 'fun', 'init', 'constructor', ...PROPERTY_KEYWORDS]
const ACCESS_LABELS = ['public', 'protected', 'private']

/** The words of `@objc private static`. `private(set)` gives `set`. */
const modifiersIn = (tokens: Token[]): string[] =>
  wordsOf(tokens.map((token, index) => tokens[index + 1]?.children.find((one) => is(one, 'set')) ?? token))

function parametersOf({ dialect }: SourceFile, list: Token): Pick<Member, 'parameters' | 'parameterTokens'> {
  const parameterTokens = parametersIn(list)
  const parameters = parameterTokens.map((tokens) => {
    const type = parameterType(before(tokens, '='), dialect === 'c++')
    const label = before(tokens, ':').find((token, index) => isName(token) && !is(tokens[index - 1], '@'))
    return dialect === 'swift' ? `${label?.text}: ${type}` : type
  })
  return { parameters, parameterTokens }
}

/** `rest` follows the name. */
function readFunction(file: SourceFile, rest: Token[]): Partial<Member> & { modifiers: string[] } {
  const list = rest.find((token) => is(token, '('))
  const tail = before(after(rest, '('), '{', '=', 'where')
  const arrow = file.dialect === 'swift' ? '->' : ':'
  const hasExpressionBody = is(after(rest, '(')[tail.length], '=')
  const implied = hasExpressionBody ? undefined : file.dialect === 'swift' ? 'Void' : 'Unit'
  return {
    ...(list && parametersOf(file, list)),
    type: typeName(after(tail, arrow), false) || implied,
    modifiers: wordsOf(before(tail, arrow)),
  }
}

/** Whether a Swift property is computed, and has no setter. `rest` follows its name. */
function isGetOnly(rest: Token[]): boolean {
  const accessors = rest[before(rest, '=', '{').length]
  const isSetter = (token: Token, index: number, all: Token[]): boolean =>
    is(token, 'set', 'didSet', 'willSet', '_modify') && !is(all[index - 1], '.')
  return is(accessors, '{') && !accessors?.children.some(isSetter)
}

/** In Swift and Kotlin a member starts with a keyword, and its type follows its name. `tokens` follow the keyword. */
function memberAtKeyword(file: SourceFile, statement: Token[], keyword: Token, tokens: Token[]): Member[] {
  const modifiers = [...modifiersIn(statement.slice(0, statement.indexOf(keyword))), keyword.text]
  const isConstructor = is(keyword, 'init', 'constructor')
  const isProperty = is(keyword, ...PROPERTY_KEYWORDS)
  const names = before(tokens, '(', ':', '=', '{', ...(isProperty ? ['by', 'get'] : [])).filter(isName)
  const nameToken = isConstructor ? keyword : names.at(-1)
  if (nameToken === undefined) return []
  const member = { file, name: nameToken.text, nameToken, statement, owner: names.at(-2)?.text }
  const afterName = tokens.slice(tokens.indexOf(nameToken) + 1)
  if (!isProperty) {
    const signature = readFunction(file, afterName)
    const all = [...modifiers, ...signature.modifiers]
    return signature.parameters ? [{ ...member, ...signature, modifiers: all, isConstructor }] : []
  }
  const type = after(before(afterName, '=', '{', 'by', 'get', 'set'), ':')
  const lacksSetter = modifiers.includes('set') || (file.dialect === 'swift' && isGetOnly(afterName))
  const isWritable = is(keyword, 'var') && !lacksSetter
  return [{ ...member, modifiers, type: typeName(type, false) || undefined, isWritable }]
}

function swiftOrKotlinMembers(file: SourceFile, statement: Token[]): Member[] {
  return statement.flatMap((keyword, index) => {
    if (!is(keyword, ...KEYWORDS) || is(statement[index - 1], '.', '::')) return []
    const rest = statement.slice(index + 1)
    // Swift's `var a = 1, b = 2` declares two.
    const declarations =
      file.dialect === 'swift' && is(keyword, ...PROPERTY_KEYWORDS) ? splitAtCommas(rest) : [rest]
    return declarations.flatMap((tokens) => memberAtKeyword(file, statement, keyword, tokens))
  })
}

/** C++ has no keyword for a method, so any name ahead of a parameter list is taken for one. */
function cppMember(
  file: SourceFile,
  statement: Token[],
  access: string,
  className?: string,
): Member | undefined {
  const head = before(statement, '=', '{')
  const index = head.findIndex(
    (token, at) =>
      isName(token) && is(head[at + 1], '(') && !MACRO.test(token.text) && token.text !== 'decltype',
  )
  const [nameToken, list, ...tail] = index < 0 ? [] : statement.slice(index)
  if (nameToken === undefined || list === undefined) return undefined
  const isDestructor = is(head[index - 1], '~')
  const qualifier = index - (isDestructor ? 2 : 1)
  const owner = is(head[qualifier], '::') ? head[qualifier - 1]?.text : undefined
  const leading = head.slice(head.slice(0, index).findLastIndex((token) => is(token, ':')) + 1, index + 1)
  const trailing = before(after(tail, '->'), 'override', 'final', '=', '{')
  const result = trailing.length > 0 ? trailing : leading.filter((token) => token !== nameToken)
  const specifiers = wordsOf([...before(tail, '->', ':', '{'), ...tail.filter((one) => is(one, 'override'))])
  return {
    file,
    name: (isDestructor ? '~' : '') + nameToken.text,
    nameToken,
    statement,
    owner,
    modifiers: [access, ...specifiers],
    ...parametersOf(file, list),
    type: typeName(result, true),
    isConstructor: !isDestructor && nameToken.text === (owner ?? className),
    isDeclaration: !tail.some((token) => is(token, '{', '=')),
  }
}

function cppMembersOf({ file, name, keyword }: Block, statements: Token[][]): Member[] {
  let access = keyword === 'class' ? 'private' : 'public'
  return statements.flatMap((statement) => {
    const labels = statement.filter(
      (token, index) => is(token, ...ACCESS_LABELS) && is(statement[index + 1], ':'),
    )
    access = labels.at(-1)?.text ?? access
    return cppMember(file, statement, access, name) ?? []
  })
}

/** Kotlin's `class A(val b: C)` declares a constructor, and a property with it. */
function primaryConstructorOf({ file, head, nameToken }: Block): Member[] {
  const list = before(head, ':').findLast((token) => is(token, '('))
  if (list === undefined) return []
  const member = { file, name: 'constructor', nameToken, statement: head, isConstructor: true }
  return [
    { ...member, ...parametersOf(file, list), modifiers: wordsOf(before(head, ':')) },
    ...parametersIn(list).flatMap((parameter) => swiftOrKotlinMembers(file, parameter)),
  ]
}

/** With its constructors. */
export function membersOfBlock(block: Block): Member[] {
  const { file, body } = block
  const statements = body ? file.statements(body) : []
  if (file.dialect === 'c++') return cppMembersOf(block, statements)
  const inBody = statements.flatMap((statement) => swiftOrKotlinMembers(file, statement))
  return [...(file.dialect === 'kotlin' ? primaryConstructorOf(block) : []), ...inBody]
}

/** What a file declares outside its classes: in C++ the functions with a body, in all its namespaces. */
export function topLevelMembers(file: SourceFile, scope?: Token): Member[] {
  return file.statements(scope).flatMap((statement) => {
    if (file.dialect !== 'c++') return swiftOrKotlinMembers(file, statement)
    const body = statement.at(-1)
    const head = before(statement, '{')
    const isScope =
      head.some((token) => is(token, 'namespace')) || (is(head[0], 'extern') && head.length === 2)
    if (!is(body, '{')) return []
    return isScope ? topLevelMembers(file, body) : (cppMember(file, statement, 'public') ?? [])
  })
}

/** A member as nitrogen declares it. */
export function readSignature(signature: string, language: Language): Member | undefined {
  const file = new SourceFile('', '', signature, language)
  return language === 'c++' ? cppMember(file, file.tokens, 'public') : topLevelMembers(file)[0]
}
