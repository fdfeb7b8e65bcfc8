// Renames symbols in JS and TypeScript. The language service says what refers to them.
import { refusal } from '../../authored/rename/revision.js'
import { ts, type TS } from '../../spec/compiler.js'
import { resolveSymbol } from '../../spec/syntax.js'
import { nodeAt, type Project } from './project.js'
import type { Request } from './request.js'

/** The names of a file's top-level declarations that are called so. */
export function declarationsIn(file: TS.SourceFile, name: string): TS.Node[] {
  return file.statements
    .flatMap((one): readonly TS.Node[] =>
      ts.isVariableStatement(one) ? one.declarationList.declarations : [one],
    )
    .flatMap((one) => (one as TS.NamedDeclaration).name ?? [])
    .filter((node) => ts.isIdentifier(node) && node.text === name)
}

const isPlainExport = ({ parent }: TS.Node): boolean =>
  ts.isExportSpecifier(parent) && parent.propertyName === undefined

/** Follows `export { name }` to those who import it, where an editor would keep the old name with `as`. */
export function renameFrom(project: Project, starts: TS.Node[], to: string): TS.Node[] {
  const found = new Set<TS.Node>()
  const queue = new Set(starts)
  for (const start of queue) {
    const preferences = { providePrefixAndSuffixTextForRename: true }
    const { fileName } = start.getSourceFile()
    const offset = start.getStart() + (ts.isStringLiteralLike(start) ? 1 : 0)
    const places = project.service.findRenameLocations(fileName, offset, false, false, preferences) ?? []
    for (const { textSpan, prefixText = '', suffixText = '', ...place } of places) {
      const file = project.fileAt(place.fileName)
      if (file === undefined) continue
      const node = nodeAt(file, textSpan.start)
      const isExport = ts.isIdentifier(node) && isPlainExport(node)
      if (isExport) queue.add(node)
      if (!project.authors.includes(file)) continue
      const old = {
        word: file.text.substring(textSpan.start, ts.textSpanEnd(textSpan)),
        offset: textSpan.start,
      }
      project.revision.replace(project.pathOf(file), old, isExport ? to : prefixText + to + suffixText)
      found.add(node)
    }
  }
  return [...found]
}

/** Whether an identifier is looked up in its file's scopes, and is no property's name. */
function isInScope(node: TS.Node): boolean {
  if (!ts.isIdentifier(node)) return false
  const { parent } = node
  if (ts.isQualifiedName(parent)) return parent.left === node
  const isProperty =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isTypeElement(parent) ||
    ts.isClassElement(parent) ||
    ts.isJsxAttribute(parent) ||
    ts.isEnumMember(parent)
  return isProperty ? parent.name !== node : (parent as Partial<TS.ImportSpecifier>).propertyName !== node
}

/** Renames what the `declared` names stand for, and its like in the generated files. */
export function renameExport(project: Project, from: string, to: string, declared: TS.Node[] = []): void {
  const starts = [...declared, ...project.generated.flatMap((file) => declarationsIn(file, from))]
  const bound = renameFrom(project, starts, to).filter(isInScope)
  const files = new Set(bound.map((node) => node.getSourceFile()))
  const taken = project.find([to], [...files]).find(({ node }) => isInScope(node))
  if (taken) throw project.revision.nameIsTaken(to, taken.file, taken.offset)
}

/** The type whose key a string is: in `Pick<Type, 'key'>`, and in `spyOn(object, 'key')`. */
function typeKeyedBy(checker: TS.TypeChecker, key: TS.Node): TS.Type | undefined {
  let { parent } = key
  if (ts.isCallExpression(parent) && /\bspyOn$/.test(parent.expression.getText()))
    return parent.arguments[0] && checker.getTypeAtLocation(parent.arguments[0])
  while (ts.isLiteralTypeNode(parent) || ts.isUnionTypeNode(parent)) ({ parent } = parent)
  if (!ts.isTypeReferenceNode(parent) || !/^(Pick|Omit)$/.test(parent.typeName.getText())) return undefined
  return parent.typeArguments?.[0] && checker.getTypeFromTypeNode(parent.typeArguments[0])
}

/** The view whose prop a JSX attribute sets. Its component has its name, and types that only React Native can follow. */
function viewWith({ checker, generated }: Project, node: TS.Node): TS.Type | undefined {
  if (!ts.isIdentifier(node)) return undefined
  const { parent } = node
  const tag = ts.isJsxAttribute(parent)
    ? checker.getSymbolAtLocation(parent.parent.parent.tagName)
    : undefined
  const component = tag && resolveSymbol(checker, tag).valueDeclaration
  if (component === undefined || !generated.includes(component.getSourceFile())) return undefined
  const alias = component.getSourceFile().statements.find(ts.isTypeAliasDeclaration)
  return alias && checker.getTypeAtLocation(alias.name)
}

export function renameProperty(project: Project, spec: TS.SourceFile, request: Required<Request>): void {
  const { owner, from, to } = request
  const { checker, authors, generated } = project
  // The package publishes a copy of the spec, which declares the member too.
  const declarations = [spec, ...generated]
    .flatMap((file) => declarationsIn(file, owner))
    .flatMap((name) => checker.getSymbolAtLocation(name) ?? [])
    .flatMap((symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperty(from)?.declarations ?? [])
  const isOurs = (node: TS.Node): boolean => [...authors, ...generated].includes(node.getSourceFile())
  if (declarations.length === 0 || !declarations.every(isOurs)) {
    const cause = `\`${owner}.${from}\` is not declared by name in this package`
    throw refusal(cause, 'Rename it where it comes from')
  }
  const names = declarations.flatMap((one) => ts.getNameOfDeclaration(one) ?? [])
  renameFrom(project, names, to)

  for (const found of project.find([from])) {
    const { node } = found
    const isKey = ts.isStringLiteralLike(node) && node.text === from
    const type = isKey ? typeKeyedBy(checker, node) : viewWith(project, node)
    if (type?.getProperty(from)?.declarations?.some((one) => declarations.includes(one)))
      project.replace(found, to)
  }
}

/** Lists the old names that stay: in text, and in code where the compiler does not know what they mean. */
export function leaveTheRest(project: Project, names: string[], isMember: boolean): void {
  const { checker, revision } = project
  for (const { file, node, offset } of project.find(names)) {
    if (ts.isIdentifier(node)) {
      const symbol = checker.getSymbolAtLocation(node)
      const isKnown = symbol && (resolveSymbol(checker, symbol).declarations ?? []).length > 0
      if (!isKnown) revision.leave('code', file, offset)
    } else if (!isMember || revision.isEdited(file)) {
      // A member's name is often an everyday word, so only files that use the member count.
      revision.leave('text', file, offset)
    }
  }
}
