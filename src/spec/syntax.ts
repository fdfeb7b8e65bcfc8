// Small questions to the compiler, about syntax trees, symbols and types.
import path from 'node:path'
import type { Position } from '../model/types.js'
import { ts, type TS } from './compiler.js'

export interface CompilerError {
  position: Position
  message: string
}

export function positionAt(file: TS.SourceFile, start: number, end: number): Position {
  const { line, character } = file.getLineAndCharacterOfPosition(start)
  const length = Math.max(1, Math.min(end, file.getLineEndOfPosition(start)) - start)
  return { file: path.resolve(file.fileName), line: line + 1, column: character + 1, length }
}

/** A declaration's name, or all of any other node. */
export function positionOf(node: TS.Node): Position {
  const shown = (node as TS.NamedDeclaration).name ?? node
  return positionAt(node.getSourceFile(), shown.getStart(), shown.end)
}

/** Where an error of the compiler's is, and the first line of what it says. */
export function describeError(file: TS.SourceFile, error: TS.Diagnostic): CompilerError {
  const { start = 0, length = 1, messageText } = error
  const [message = ''] = ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')
  return { position: positionAt(file, start, start + length), message }
}

const scanner = ts.createScanner(ts.ScriptTarget.ES2022, false)

/** The doc comment before a node, as written, without its markers. */
export function docOf(node: TS.Node | undefined): string | undefined {
  if (node === undefined) return undefined
  scanner.setText(node.getSourceFile().text.slice(node.pos, node.getStart()))
  let comment: string | undefined
  while (scanner.scan() !== ts.SyntaxKind.EndOfFileToken) {
    if (scanner.getTokenText().startsWith('/**')) comment = scanner.getTokenText()
  }
  const lines = comment?.slice(3, -2).split('\n')
  const text = lines
    ?.map((line, index) => (index === 0 ? line : line.replace(/^\s*(\* ?)?/, '')).trimEnd())
    .join('\n')
  return text?.trim() || undefined
}

/** A type node without parentheses, `readonly` or a tuple label. */
export function unwrap(node: TS.TypeNode): TS.TypeNode {
  const isReadonly = ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword
  const wraps =
    isReadonly ||
    ts.isParenthesizedTypeNode(node) ||
    ts.isNamedTupleMember(node) ||
    ts.isOptionalTypeNode(node)
  return wraps ? unwrap(node.type) : node
}

export function typeNodeOf(declaration: TS.Declaration | undefined): TS.TypeNode | undefined {
  return (declaration as { type?: TS.TypeNode } | undefined)?.type
}

export function resolveSymbol(checker: TS.TypeChecker, symbol: TS.Symbol): TS.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

export function exportsOf(checker: TS.TypeChecker, file: TS.SourceFile | undefined): TS.Symbol[] {
  const module = file && checker.getSymbolAtLocation(file)
  return module ? checker.getExportsOfModule(module) : []
}

/** A type that is no union is its own only member. */
export const unionMembers = (type: TS.Type): TS.Type[] => (type.isUnion() ? type.types : [type])

interface Written {
  /** What the type is spelled as, behind any aliases. */
  node?: TS.TypeNode
  /** The last alias on the way there. Generic ones are not followed. */
  alias?: TS.TypeAliasDeclaration
}

export function followAliases(checker: TS.TypeChecker, start: TS.TypeNode | undefined): Written {
  const written: Written = { node: start && unwrap(start) }
  const seen = new Set<TS.Node>()
  while (written.node && ts.isTypeReferenceNode(written.node) && !written.node.typeArguments) {
    const symbol = checker.getSymbolAtLocation(written.node.typeName)
    const alias = symbol && resolveSymbol(checker, symbol).declarations?.find(ts.isTypeAliasDeclaration)
    if (alias === undefined || alias.typeParameters || seen.has(alias)) break
    seen.add(alias)
    Object.assign(written, { alias, node: unwrap(alias.type) })
  }
  return written
}

/** The alias that the compiler itself knows a type by, unless it is generic. */
export function ownAlias(type: TS.Type): TS.TypeAliasDeclaration | undefined {
  return type.aliasTypeArguments ? undefined : type.aliasSymbol?.declarations?.find(ts.isTypeAliasDeclaration)
}

export function descendants<T extends TS.Node>(start: TS.Node, test: (node: TS.Node) => node is T): T[] {
  const found: T[] = []
  const visit = (node: TS.Node): void => {
    if (test(node)) found.push(node)
    ts.forEachChild(node, visit)
  }
  visit(start)
  return found
}
