// All that the old package's users could import.
import path from 'node:path'
import { ts, type TS } from '../../spec/compiler.js'
import { toCompilerPath } from '../../spec/sources.js'
import { descendants, resolveSymbol } from '../../spec/syntax.js'
import { entryPointsOf, type OldManifest } from './old-manifest.js'
import { initializerOf, isOwnModule, type OldProgram } from './old-program.js'

export interface OldExport {
  /** Such as `scan`, `default`, or `Scanner.unlock` for a function of an object or a class. */
  name: string
  /** What it is called in the code: `unlock` for `Scanner.unlock`, and a default export's own name. */
  ownName: string
  /** The path that it is imported from, such as `.` or `./utils`. */
  subpath: string
  /** A build has one in its JS, and one in its declarations. */
  symbols: TS.Symbol[]
  /** Its declarations, and for a build also the JS that they describe. */
  code: TS.Node[]
  reactRole?: 'hook' | 'component'
}

/** A module whose exports cannot be read is named `* from module`, and has no symbol. */
type Found = [name: string, symbol?: TS.Symbol]

const stemOf = (file: string): string => file.replace(/(\.d)?\.[cm]?[jt]sx?$/, '')
const COPIES_EXPORTS =
  /__(export|exportStar|reExport)\b|^_export\(|^Object\.(keys\(\w+\)\.forEach|assign\()[^]*\bexports\b/
const DRAWS = /\b(createElement|_?jsxs?|forwardRef|(require|codegen)NativeComponent)\)?$/
const BUILD_FOLDERS = /^(lib|dist|build)\/((commonjs|module|typescript|cjs|esm|types|src)\/)*/

/** The files that a path stands for, with any extension or platform. It may hold one `*`. */
function filesAt({ files }: OldProgram, folder: string, written: string): TS.SourceFile[] {
  const wanted = stemOf(toCompilerPath(path.resolve(folder, written)))
  const [start = '', end] = wanted.split('*')
  return files.filter(({ fileName }) => {
    const stem = stemOf(fileName).replace(/\.(ios|android|native)$/, '')
    return end === undefined
      ? stem === wanted || stem === path.posix.join(wanted, 'index')
      : stem.startsWith(start) && stem.endsWith(end)
  })
}

/** A path into the build stands for its source, where only the sources are read. */
function entryFiles(program: OldProgram, paths: string[]): TS.SourceFile[] {
  return paths.flatMap((written) => {
    const itself = filesAt(program, program.root, written)
    const source = path.posix.normalize(written).replace(BUILD_FOLDERS, 'src/')
    return itself.length > 0 ? itself : filesAt(program, program.root, source)
  })
}

/** What a statement hands on whole: in `export *`, `module.exports = …`, or a helper of TypeScript, Babel or esbuild. */
function exportedWhole(statement: TS.Statement): TS.Expression[] {
  if (ts.isExportDeclaration(statement))
    return !statement.exportClause && statement.moduleSpecifier ? [statement.moduleSpecifier] : []
  if (!ts.isExpressionStatement(statement)) return []
  const { expression } = statement
  if (ts.isBinaryExpression(expression) && expression.left.getText() === 'module.exports')
    return [expression.right, ...descendants(expression, ts.isSpreadAssignment).map((one) => one.expression)]
  const calls = COPIES_EXPORTS.test(expression.getText()) ? descendants(expression, ts.isCallExpression) : []
  // An object in an inner call is no table of exports, but the descriptor of a property.
  return calls.flatMap((call) =>
    call.arguments.filter((one) => call === expression || !ts.isObjectLiteralExpression(one)),
  )
}

/** The `a` of `from 'a'`, of `require('a')`, or of a variable that holds that. */
function moduleNameOf({ checker }: OldProgram, node: TS.Expression): string | string[] {
  if (ts.isExportDeclaration(node.parent)) return node.getText().slice(1, -1)
  const value = initializerOf(checker.getSymbolAtLocation(node)?.declarations?.[0]) ?? node
  return /^require\(['"]([^'"]+)['"]\)$/.exec(value.getText())?.[1] ?? []
}

function exportsOfFile(program: OldProgram, file: TS.SourceFile, seen = new Set<TS.SourceFile>()): Found[] {
  if (seen.has(file)) return []
  seen.add(file)
  const { checker } = program
  // The checker gives out no symbol for a CommonJS file.
  const module = (file as { symbol?: TS.Symbol }).symbol
  const values = file.statements.flatMap(exportedWhole)
  const tabled = values
    .filter(ts.isObjectLiteralExpression)
    .flatMap((table) => checker.getTypeAtLocation(table).getProperties())
  const own = [...(module ? checker.getExportsOfModule(module) : []), ...tabled]
    .filter(({ name }) => !['__esModule', 'export=', 'prototype'].includes(name))
    .map((symbol): Found => [symbol.name, symbol])
  const starred = values.flatMap((value) => moduleNameOf(program, value))
  const whole = module?.exports?.get(ts.InternalSymbolName.ExportEquals)
  if (whole && tabled.length + starred.length === 0 && !file.text.includes('__toCommonJS'))
    own.push(['default', whole])
  const ofOthers = starred.flatMap((from): Found[] => {
    const targets = isOwnModule(from)
      ? filesAt(program, path.dirname(file.fileName), program.withoutAlias(from))
      : []
    if (targets.length === 0) return [[`* from ${from}`]]
    return targets
      .flatMap((target) => exportsOfFile(program, target, seen))
      .filter(([name]) => name !== 'default')
  })
  return [...own, ...ofOthers]
}

/** All that a namespace holds, and the public functions of an object or a class. */
function membersOf({ checker, isOwn }: OldProgram, symbol: TS.Symbol): TS.Symbol[] {
  if (symbol.flags & ts.SymbolFlags.Module) return checker.getExportsOfModule(symbol)
  if (!(symbol.flags & ts.SymbolFlags.Value)) return []
  const isPublic = (node: TS.Declaration): boolean =>
    isOwn(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier)
  const instance = symbol.flags & ts.SymbolFlags.Class ? [checker.getDeclaredTypeOfSymbol(symbol)] : []
  return [checker.getTypeOfSymbol(symbol), ...instance]
    .flatMap((type) => checker.getNonNullableType(type).getProperties())
    .filter(({ name, declarations }) => !name.startsWith('#') && declarations?.some(isPublic))
    .filter((member) => checker.getTypeOfSymbol(member).getCallSignatures().length > 0)
}

function topLevelDeclarations({ files }: OldProgram): TS.NamedDeclaration[] {
  return files.flatMap(({ statements }) => [
    ...statements.filter(ts.isFunctionDeclaration),
    ...statements.filter(ts.isVariableStatement).flatMap((one) => one.declarationList.declarations),
  ])
}

const draws = (node: TS.Node): node is TS.Node =>
  ts.isJsxOpeningLikeElement(node) ||
  ts.isJsxFragment(node) ||
  (ts.isCallExpression(node) && DRAWS.test(node.expression.getText()))

function readExport(program: OldProgram, name: string, subpath: string, symbols: TS.Symbol[]): OldExport {
  const declarations = symbols.flatMap(({ declarations = [] }) => declarations)
  const declaredName = declarations.map(ts.getNameOfDeclaration).find((one) => one && ts.isIdentifier(one))
  const lastName = name.slice(name.lastIndexOf('.') + 1)
  const ownName = lastName === 'default' ? (declaredName?.getText() ?? lastName) : lastName
  const aliased = declarations
    .map((node) => (ts.isShorthandPropertyAssignment(node) ? node.name : initializerOf(node)))
    .flatMap((value) => (value && ts.isIdentifier(value) ? program.declarationsOf(value) : []))
  const isBuilt = declarations.every((node) => /\.(d\.[cm]?ts|[cm]?js)$/.test(node.getSourceFile().fileName))
  const inBuild = isBuilt && name === lastName ? topLevelDeclarations(program) : []
  const code = [...aliased, ...declarations, ...inBuild.filter((node) => node.name?.getText() === ownName)]
  const isComponent =
    /^([A-Z]|default$)/.test(ownName) && code.some((node) => descendants(node, draws).length > 0)
  const reactRole = isComponent ? 'component' : /^use[A-Z]/.test(ownName) ? 'hook' : undefined
  return { name, ownName, subpath, symbols, code, reactRole }
}

/** One export for each name, with its symbols from all files. */
function readExports(program: OldProgram, subpath: string, found: Found[]): OldExport[] {
  return [...new Set(found.map(([name]) => name))].map((name) => {
    const symbols = found.flatMap(([other, symbol]) =>
      other === name && symbol ? resolveSymbol(program.checker, symbol) : [],
    )
    return readExport(program, name, subpath, [...new Set(symbols)])
  })
}

export function findExports(program: OldProgram, manifest: OldManifest): OldExport[] {
  return [...entryPointsOf(manifest)].flatMap(([subpath, paths]) => {
    // Where no main entry point is found, any file may be one.
    const guesses = subpath === '.' ? [entryFiles(program, ['.', 'src']), program.files] : []
    const files = [entryFiles(program, paths), ...guesses].find(({ length }) => length > 0)
    const found: Found[] = files?.flatMap((file) => exportsOfFile(program, file)) ?? [['*']]
    return readExports(program, subpath, found).flatMap((old) => {
      const members = old.symbols
        .flatMap((symbol) => membersOf(program, symbol))
        .map((one): Found => [`${old.name}.${one.name}`, one])
      return [old, ...readExports(program, subpath, members)]
    })
  })
}
