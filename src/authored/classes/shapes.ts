// Members reduced to what decides whether they implement the spec, whatever the author's style.
import type { Language } from '../../model/types.js'
import { blank, closing, splitParameters, topLevel } from './scan.js'

export interface Shape {
  name: string
  /** Absent for a property. */
  parameters?: string[]
  /** Absent where the compiler infers it. */
  type?: string
  isWritable?: boolean
  isOverride: boolean
  /** In C++: it has no body here, and needs one elsewhere. */
  isDeclaration?: boolean
  offset: number
}

function reduce(type: string): string {
  const plain = type
    .replace(/\[\[.*?\]\]|@\w+|\b(any|const|virtual|inline|explicit|public|protected|private)\b:?/g, ' ')
    .replace(/(\w+\s*(::|\.))+(?=\s*\w)/g, '')
    .replace(/(?<=[(,]\s*)(_\s+)?\w+\s*:(?!:)/g, '')
    .replace(/\[|\b(Array|Dictionary)\b/g, ' List ')
    .replace(/\(\s*\)\s*$/, 'Void')
  return (plain.match(/\w+|[?&]/g) ?? []).join(' ')
}

function parameterShape(parameter: string, language: Language): string {
  if (language === 'c++')
    return reduce(
      parameter
        .replace(/\[\[.*?\]\]|=[^]*/g, '')
        .trim()
        .replace(/(?<=[>&*]\s*|(?<!const)\w\s+)\b\w+$/, ''),
    )
  const [, label = '', type = ''] = /^(\w+)[^:]*:([^=]*)/.exec(parameter.replaceAll('`', '')) ?? []
  // Only in Swift are the names part of the signature.
  return language === 'swift' ? `${label}: ${reduce(type)}` : reduce(type)
}

function parametersAt(
  code: string,
  open: number,
  language: Language,
): { parameters: string[]; rest: string } {
  const close = closing(code, open)
  const parameters = splitParameters(code.slice(open + 1, close)).map((one) => parameterShape(one, language))
  return { parameters, rest: /^[^{;=]*/.exec(code.slice(close + 1))?.[0] ?? '' }
}

function cppShapes(code: string): Shape[] {
  return [...code.matchAll(/[^;{}]+/g)].flatMap(({ 0: statement, index }) => {
    // A parenthesis inside `<…>` belongs to a `std::function`.
    let depth = 0
    const open = [...statement].findIndex(
      (one) => (depth += one === '<' ? 1 : one === '>' ? -1 : 0) === 0 && one === '(',
    )
    const head = /^([^]*?)(~?\w+)\s*$/.exec(statement.slice(0, Math.max(open, 0)))
    if (!head) return []
    const [, result = '', name = ''] = head
    const { parameters, rest } = parametersAt(statement, open, 'c++')
    return [
      {
        name,
        parameters,
        type: reduce(/->(.*?)(override|$)/.exec(rest)?.[1] ?? result),
        isOverride: /\boverride\b/.test(rest),
        isDeclaration: code[index + statement.length] === ';' && !/\)[^)]*=[^)]*$/.test(statement),
        offset: index + result.length,
      },
    ]
  })
}

/** The members of a C++ class that this code defines as `Class::member`. */
export function definitionsIn(code: string, className: string): Shape[] {
  if (!code.includes(`${className}::`)) return []
  const qualifier = new RegExp(`\\b(\\w+::)*${className}::(?=\\w+\\s*\\()`)
  return [...code.replace(/^\s*#.*/gm, blank).matchAll(/[^;{}]+/g)]
    .filter(({ 0: head, index }) => code[index + head.length] === '{' && qualifier.test(head))
    .flatMap(({ 0: head, index }) =>
      cppShapes(head.replace(qualifier, blank)).map((shape) => ({ ...shape, offset: shape.offset + index })),
    )
}

/** Whether the Swift property whose name is at `offset` is computed, and has no setter. */
export function isGetOnly(code: string, offset: number): boolean {
  const head = /^\w+`?\s*:[^={\n]*\n?\s*\{/.exec(code.slice(offset, offset + 2000))?.[0]
  if (head === undefined) return false
  const open = offset + head.length - 1
  return !/\b(set|didSet|willSet|_modify)\s*[({]/.test(topLevel(code.slice(open + 1, closing(code, open))))
}

export function shapesIn(code: string, language: Language): Shape[] {
  if (language === 'c++') return cppShapes(code)
  const members = /(\boverride\s+(?:\w+\s+)*?)?\b(func|fun|var|val|let)\s+`?(\w+)`?\s*/dg
  return [...code.matchAll(members)].map((match) => {
    const [whole, override, keyword = '', name = ''] = match
    const after = match.index + whole.length
    const common = {
      name,
      isOverride: override !== undefined,
      offset: match.indices?.[3]?.[0] ?? match.index,
    }
    if (!keyword.startsWith('fun')) {
      const written = /^:([^={\n]*?)(?:\b(?:by|get)\b|[={\n]|$)/.exec(code.slice(after, after + 2000))?.[1]
      const [type] = splitParameters(written ?? '')
      return {
        ...common,
        type: type && reduce(type.replace(/\)\s*:[^]*/, '')),
        isWritable: keyword === 'var',
      }
    }
    const { parameters, rest } = parametersAt(code, after, language)
    const isInferred = code[closing(code, after) + 1 + rest.length] === '='
    const written = (language === 'swift' ? /->([^]*)/ : /:([^]*)/).exec(rest)?.[1]
    const nothing = language === 'swift' ? 'Void' : 'Unit'
    return {
      ...common,
      parameters,
      type: written === undefined ? (isInferred ? undefined : nothing) : reduce(written),
    }
  })
}
