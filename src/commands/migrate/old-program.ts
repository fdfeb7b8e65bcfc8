// The old package's JS side, parsed and never run. It needs nothing installed.
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { readText } from '../../files/text.js'
import { ts, type TS } from '../../spec/compiler.js'
import { LIB_FOLDER, Sources, toCompilerPath } from '../../spec/sources.js'

export const INIT_CALL = /\b(init|get)FrameProcessorPlugin\b/
export const NOT_THE_PLUGIN = [
  '**/node_modules',
  '**/{example,examples,Pods,__tests__,__mocks__,.git}',
  '**/*.{test,spec}.*',
]

const AMBIENT_FILE = '/frame-plugin-builtin/version-4.d.ts'
const AMBIENT = `
declare module 'react-native-vision-camera' {
  export interface Frame { readonly __frame: true }
  export interface FrameProcessorPlugin { call(frame: Frame, options?: any): any }
  export const VisionCameraProxy: { initFrameProcessorPlugin(name: string, options?: any): FrameProcessorPlugin | undefined }
  export interface Point { x: number; y: number }
  export type Orientation = 'portrait' | 'portrait-upside-down' | 'landscape-left' | 'landscape-right'
  export type CameraPosition = 'front' | 'back' | 'external'
}
declare module 'react' {
  export function useMemo<T>(make: () => T, dependencies: unknown[]): T
  export function useCallback<T>(callback: T, dependencies: unknown[]): T
}`

/** The sources if they were published, and else the build with its declarations. */
function rootFiles(root: string): string[] {
  const find = (ignore: string[]): string[] =>
    globSync('**/*.{ts,tsx,js,jsx,mjs,cjs}', {
      cwd: root,
      absolute: true,
      ignore: [...NOT_THE_PLUGIN, 'android', 'ios', ...ignore],
    }).sort()
  const sources = find(['lib', 'dist', 'build'])
  return sources.some((file) => INIT_CALL.test(readText(file))) ? sources : find([])
}

export interface OldProgram {
  checker: TS.TypeChecker
  files: TS.SourceFile[]
  isStandard: (type: TS.Type) => boolean
}

export function readOldProgram(root: string): OldProgram {
  const sources = new Sources(new Map([[AMBIENT_FILE, AMBIENT]]))
  const rootNames = rootFiles(root).map(toCompilerPath)
  const options: TS.CompilerOptions = {
    strict: true,
    allowJs: true,
    jsx: ts.JsxEmit.Preserve,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ['lib.es2022.d.ts'],
    types: [],
  }
  const host: TS.CompilerHost = {
    ...sources.compilerHost(root),
    getSourceFile: (file) =>
      file.startsWith(LIB_FOLDER)
        ? sources.parse(file, false)
        : ts.createSourceFile(file, sources.read(file) ?? '', ts.ScriptTarget.ES2022, true),
    // Installed packages are left out, so that the draft is the same wherever it is made.
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => {
        const target = text.replace(/^(src|[@~])\//, `${toCompilerPath(path.join(root, 'src'))}/`)
        return /^[./]|^\w:/.test(target)
          ? ts.resolveModuleName(target, from, options, host)
          : { resolvedModule: undefined }
      }),
  }
  const program = ts.createProgram({ rootNames: [AMBIENT_FILE, ...rootNames], options, host })
  return {
    checker: program.getTypeChecker(),
    files: rootNames.flatMap((name) => program.getSourceFile(name) ?? []),
    isStandard: ({ symbol }) =>
      (symbol as TS.Symbol | undefined)?.declarations?.[0]?.getSourceFile().fileName.startsWith(LIB_FOLDER) ??
      false,
  }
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

/** An expression without the parentheses, casts, `!` and `?? fallback` around it. */
export function bare(node: TS.Expression): TS.Expression {
  if (ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isNonNullExpression(node))
    return bare(node.expression)
  const isFallback = ts.isBinaryExpression(node) && ['??', '||'].includes(node.operatorToken.getText())
  return isFallback ? bare(node.left) : node
}
