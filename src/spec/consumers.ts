// Type-checks code that uses a package against that package alone. All else that it imports counts as `any`.
import path from 'node:path'
import { NITRO } from '../model/package-names.js'
import { ts, type TS } from './compiler.js'
import { isRelative } from './imports.js'
import { COMPILER_OPTIONS } from './program.js'
import { builtinPath, Sources, toCompilerPath } from './sources.js'
import { describeError, type CompilerError } from './syntax.js'

/** The example keeps a plugin's options in state, so their type has to pass through this. */
const REACT = {
  file: builtinPath('react'),
  text: 'export function useState<S>(initial: S | (() => S)): [S, (next: S | ((last: S) => S)) => void]',
}

/** @param overlay Files of the package that are not on disk yet, by absolute path. */
export function consumerErrors(
  { files, packageName, entry }: { files: string[]; packageName: string; entry: string },
  overlay = new Map<string, string>(),
): CompilerError[] {
  const sources = new Sources(new Map([...overlay, [REACT.file, REACT.text]]))
  const rootNames = files.map(toCompilerPath)
  const known = new Map([
    [packageName, toCompilerPath(entry)],
    [NITRO, builtinPath(NITRO)],
    ['react', REACT.file],
  ])
  function resolve(specifier: string, from: string): TS.ResolvedModuleFull | undefined {
    const resolvedFileName = known.get(specifier)
    if (resolvedFileName) return { resolvedFileName, extension: ts.Extension.Ts }
    if (!isRelative(specifier) || rootNames.includes(from)) return undefined
    return ts.resolveModuleName(specifier, from, COMPILER_OPTIONS, host).resolvedModule
  }
  const host: TS.CompilerHost = {
    ...sources.compilerHost(path.dirname(entry)),
    getSourceFile: (file) => sources.parse(file, false),
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => ({ resolvedModule: resolve(text, from) })),
  }
  const options = { ...COMPILER_OPTIONS, noImplicitAny: false }
  const program = ts.createProgram({ rootNames, options, host })
  return rootNames
    .flatMap((name) => program.getSourceFile(name) ?? [])
    .flatMap((file) => program.getSemanticDiagnostics(file).map((error) => describeError(file, error)))
}
