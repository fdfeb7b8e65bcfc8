// The old package's JS side, parsed and never run. It needs nothing installed.
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { render } from '../../emit/render.js'
import { readText } from '../../files/text.js'
import { jsString } from '../../model/js-spelling.js'
import { ts, type TS } from '../../spec/compiler.js'
import { LIB_FOLDER, Sources, toCompilerPath } from '../../spec/sources.js'
import { descendants, resolveSymbol } from '../../spec/syntax.js'

/** A function of the old JS that becomes a method: a worklet, or a function of a native module. */
export interface OldFunction {
  name: string
  /** Its own, those of its copies in other builds, and one in an interface or a `.d.ts` file. */
  declarations: TS.Node[]
  parameters: readonly TS.Symbol[]
  /** Absent if the JS gives it no type. */
  result?: TS.Type
  /** The functions of a native module behind it. A worklet has the plugin's `callback`, and the fields below. */
  nativeNames?: string[]
  frameIndex?: number
  /** What it gives to `plugin.call` after the frame: always the same constant, or else options. */
  constant?: string
  passed?: { type: TS.Type; isOptional: boolean }
  /** Whether it returns the plugin's result as it is. */
  forwardsResult?: boolean
  /** It stands for `plugin.call` itself, where that was left to the users. */
  isMadeUp?: boolean
}

/** The field that marks a type of another package, whose other fields we do not know. */
export const FOREIGN = '__foreign'
/** The field that tells VisionCamera's `Frame` from an author's type of that name. */
export const FRAME_MARK = '__frame'

/** The packages whose types we know. Each has a file in `templates/migrate/types/`. */
const KNOWN = Object.entries({
  'vision-camera': /^react-native-vision-camera($|\/)/,
  'react-native': /^react-native($|\/)/,
  expo: /^expo(-modules-core)?$/,
  react: /^react$/,
})

export const isOwnModule = (module: string): boolean => /^([./]|\w:|(src|[@~])\/)/.test(module)

/** Declares the imports from other packages. Unresolved, each is `any`, which would swallow each union that it is part of. */
function declareOtherPackages(files: TS.SourceFile[], major: 3 | 4): string {
  const imported = new Map([['react-native-vision-camera', new Set<string>()]])
  for (const statement of files.flatMap((file) => [...file.statements])) {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue
    const from = statement.moduleSpecifier
    const names = descendants(statement, ts.isImportOrExportSpecifier).map(
      (one) => (one.propertyName ?? one.name).text,
    )
    if (from && ts.isStringLiteral(from) && !isOwnModule(from.text))
      imported.set(from.text, new Set([...(imported.get(from.text) ?? []), ...names]))
  }
  const modules = [...imported].map(([module, names]) => {
    const [template] = KNOWN.find(([, pattern]) => pattern.test(module)) ?? []
    const view = { FOREIGN, FRAME_MARK, isVersion3: major === 3 }
    const known = template ? render(`migrate/types/${template}.d.ts`, view) : ''
    const knownNames: string[] = known.match(/(?<=export \w+ )\w+/g) ?? []
    const unknown = [...names]
      .filter((name) => /^[\w$]+$/.test(name) && name !== 'default' && !knownNames.includes(name))
      .map(
        (name) =>
          `export const ${name}: any\nexport interface ${name}<A = any, B = any, C = any> { ${FOREIGN}: '${name}' }`,
      )
    return `declare module ${jsString(module)} {\n${[known, ...unknown].join('\n')}\n}`
  })
  return modules.join('\n')
}

export const INIT_CALL = /\b(init|get)FrameProcessorPlugin\b/
const AMBIENT_FILE = '/frame-plugin-builtin/other-packages.d.ts'
const OPTIONS: TS.CompilerOptions = {
  strict: true,
  allowJs: true,
  jsx: ts.JsxEmit.Preserve,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2022.d.ts'],
  types: [],
}

/** The sources if they were published, and else the build with its declarations. */
function rootFiles(cwd: string): string[] {
  const tests = ['**/{node_modules,example,examples,Pods,__tests__,__mocks__,.git}', '**/*.{test,spec}.*']
  const find = (...ignore: string[]): string[] =>
    globSync('**/*.{ts,tsx,js,jsx,mjs,cjs}', { cwd, absolute: true, ignore: [...tests, ...ignore] }).sort()
  const sources = find('android', 'ios', 'lib', 'dist', 'build')
  return sources.some((file) => INIT_CALL.test(readText(file))) ? sources : find('android', 'ios')
}

export const parse = (file: string, text: string): TS.SourceFile =>
  ts.createSourceFile(file, text, ts.ScriptTarget.ES2022, true)

export const isUntyped = ({ flags }: TS.Type): boolean =>
  Boolean(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))

export const initializerOf = (node?: TS.Node): TS.Expression | undefined =>
  (node as Partial<TS.VariableDeclaration> | undefined)?.initializer

/** Parentheses, a cast or a `!`. */
export const isWrapper = (node: TS.Node): node is TS.ParenthesizedExpression | TS.AssertionExpression =>
  ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isNonNullExpression(node)

/** `value ?? fallback` or `value || fallback` */
export const hasFallback = (node: TS.Node): node is TS.BinaryExpression =>
  ts.isBinaryExpression(node) && ['??', '||'].includes(node.operatorToken.getText())

/** An expression without the parentheses, casts and fallback around it. */
export const bare = (node: TS.Expression): TS.Expression =>
  isWrapper(node) ? bare(node.expression) : hasFallback(node) ? bare(node.left) : node

export class OldProgram {
  readonly checker: TS.TypeChecker
  readonly files: TS.SourceFile[]
  readonly calls: TS.CallExpression[]

  constructor(
    readonly root: string,
    cameraMajor: 3 | 4,
  ) {
    this.files = rootFiles(root).map((file) => parse(toCompilerPath(file), readText(file)))
    const own = new Map(this.files.map((file) => [file.fileName, file]))
    const sources = new Sources(new Map([[AMBIENT_FILE, declareOtherPackages(this.files, cameraMajor)]]))
    const host: TS.CompilerHost = {
      ...sources.compilerHost(root),
      getSourceFile: (file) =>
        file.startsWith(LIB_FOLDER)
          ? sources.parse(file, false)
          : (own.get(file) ?? parse(file, sources.read(file) ?? '')),
      // Installed packages are left out, so that the draft is the same wherever it is made.
      resolveModuleNameLiterals: (literals, from) =>
        literals.map(({ text }) =>
          isOwnModule(text)
            ? ts.resolveModuleName(this.withoutAlias(text), from, OPTIONS, host)
            : { resolvedModule: undefined },
        ),
    }
    this.checker = ts.createProgram([AMBIENT_FILE, ...own.keys()], OPTIONS, host).getTypeChecker()
    this.calls = this.files.flatMap((file) => descendants(file, ts.isCallExpression))
  }

  /** An import of `src/…`, `@/…` or `~/…` as an absolute path. */
  withoutAlias(module: string): string {
    return module.replace(/^(src|[@~])\//, `${toCompilerPath(path.join(this.root, 'src'))}/`)
  }

  isOwn = (node: TS.Node): boolean => this.files.includes(node.getSourceFile())

  declarationsOf(node: TS.Node): TS.Declaration[] {
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.checker.getSymbolAtLocation(node)
    return (symbol && resolveSymbol(this.checker, symbol).declarations) ?? []
  }

  /** An expression, and each that its value may come from: through branches, variables and calls. */
  originsOf(written: TS.Expression, seen = new Set<TS.Node>()): TS.Expression[] {
    const node = bare(written)
    if (seen.has(node)) return []
    seen.add(node)
    const values = ts.isConditionalExpression(node)
      ? [node.whenTrue, node.whenFalse]
      : this.declarationsOf(ts.isCallExpression(node) ? node.expression : node).flatMap(valuesOf)
    return [node, ...values.flatMap((value) => this.originsOf(value, seen))]
  }
}

/** What a declaration gives its name: a value, or what a function returns. */
function valuesOf(node: TS.Node): TS.Expression[] {
  if (ts.isExportAssignment(node)) return [node.expression]
  const initializer = initializerOf(node)
  if (initializer && !ts.isFunctionLike(initializer)) return [initializer]
  const { body } = (initializer ?? node) as Partial<TS.ArrowFunction>
  if (body === undefined || !ts.isBlock(body)) return body ? [body] : []
  return descendants(body, ts.isReturnStatement).flatMap(({ expression }) => expression ?? [])
}
