import { ts, type TS } from './compiler.js'

export interface Import {
  specifier: TS.StringLiteralLike
  /** The exports that the file's types may depend on; `*` stands for any. Empty if it needs none. */
  needed: string[]
  /** The names in its braces that no type depends on. */
  unused?: TS.Node[]
}

const byFile = new WeakMap<TS.SourceFile, Import[]>()

function bindingsOf({ importClause }: TS.ImportDeclaration): { local: string; exported: string }[] {
  const { name, namedBindings } = importClause ?? {}
  const bindings = name ? [{ local: name.text, exported: 'default' }] : []
  if (namedBindings === undefined) return bindings
  if (ts.isNamespaceImport(namedBindings))
    return [...bindings, { local: namedBindings.name.text, exported: '*' }]
  const named = namedBindings.elements.map((one) => ({
    local: one.name.text,
    exported: (one.propertyName ?? one.name).text,
  }))
  return [...bindings, ...named]
}

function reexportedBy({ exportClause }: TS.ExportDeclaration): string[] {
  if (exportClause === undefined || !ts.isNamedExports(exportClause)) return ['*']
  return exportClause.elements.map((one) => (one.propertyName ?? one.name).text)
}

/** Whether a reference looks inside the type, as `extends Frame` and `Frame['width']` do. */
function looksInside({ parent }: TS.Identifier): boolean {
  if (ts.isExpressionWithTypeArguments(parent)) return true
  const outer = parent.parent
  if (ts.isIndexedAccessTypeNode(outer) || ts.isTypeOperatorNode(outer)) return true
  return ts.isTypeReferenceNode(outer) && /^(Pick|Omit|Partial|Required)$/.test(outer.typeName.getText())
}

/**
 * A file's imports. Those that only doc links or function bodies use are marked as not needed,
 * since following them would load the whole of React Native.
 */
export function importsOf(file: TS.SourceFile): Import[] {
  const known = byFile.get(file)
  if (known) return known
  const imports: Import[] = []
  const [used, opened] = [new Set<string>(), new Set<string>()]
  const pending: [TS.Node, boolean][] = file.statements
    .filter((one) => !ts.isImportDeclaration(one))
    .map((one) => [one, false])
  for (const [node, inBody] of pending) {
    if (ts.isIdentifier(node) && !inBody) {
      used.add(node.text)
      if (looksInside(node)) opened.add(node.text)
    } else if (
      ts.isExportDeclaration(node) &&
      node.moduleSpecifier &&
      ts.isStringLiteral(node.moduleSpecifier)
    ) {
      imports.push({ specifier: node.moduleSpecifier, needed: reexportedBy(node) })
    } else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
      const { literal } = node.argument
      if (ts.isStringLiteral(literal))
        imports.push({ specifier: literal, needed: [node.qualifier?.getText() ?? '*'] })
    }
    ts.forEachChild(node, (child) => void pending.push([child, inBody || ts.isBlock(node)]))
  }
  for (const statement of file.statements.filter(ts.isImportDeclaration)) {
    if (!ts.isStringLiteral(statement.moduleSpecifier)) continue
    const needed = bindingsOf(statement)
      .filter(({ local }) => used.has(local))
      .flatMap(({ local, exported }) =>
        opened.has(local) && /^(Frame|Depth)$/.test(exported) ? [exported, '*'] : exported,
      )
    const { namedBindings } = statement.importClause ?? {}
    const elements = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : []
    const unused = elements.filter(({ name }) => !used.has(name.text))
    imports.push({ specifier: statement.moduleSpecifier, needed, unused })
  }
  byFile.set(file, imports)
  return imports
}

export const isRelative = (specifier: string): boolean => /^\.{1,2}(\/|$)/.test(specifier)

export function packageOf(specifier: string): string {
  return specifier
    .split('/')
    .slice(0, specifier.startsWith('@') ? 2 : 1)
    .join('/')
}
