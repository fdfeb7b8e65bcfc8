// Builds the TypeScript program of a set of specs.
import path from 'node:path'
import { BUILTIN_DECLARATIONS } from '../model/builtin-declarations.js'
import { installedFolder } from '../files/folders.js'
import { NITRO_IMAGE, TOOL_NAME } from '../model/package-names.js'
import { ts, type TS } from './compiler.js'
import { importsOf, isRelative } from './imports.js'
import { builtinPath, Sources, toCompilerPath } from './sources.js'
import { exportsOf } from './syntax.js'

export const COMPILER_OPTIONS: TS.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  jsx: ts.JsxEmit.Preserve,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2022.d.ts'],
  types: [],
}

/** No Nitro type is built from these, and they are by far the largest that libraries import. */
const NEVER_FOLLOWED_FROM_LIBRARIES = /^react(-native)?(\/|$)/

export interface SpecProgram {
  program: TS.Program
  sources: Sources
  specs: TS.SourceFile[]
  /** The specs and the files that they import by path. */
  authorFiles: Set<TS.SourceFile>
  /** The file that an import leads to, if it is there. It is loaded only if the import is needed. */
  resolve: (specifier: string, from: TS.SourceFile) => TS.ResolvedModuleFull | undefined
  /** The packages that our own declarations stand in for. */
  builtins: Set<string>
}

interface ProgramRequest {
  files: string[]
  root: string
  sources: Sources
  packagesFrom?: string
}

/** The `paths` of the package's tsconfig, so that an import means here what it means in the editor. */
export function pathAliases(root: string, sources: Sources): TS.CompilerOptions {
  const file = toCompilerPath(path.join(root, 'tsconfig.json'))
  const text = sources.read(file)
  if (text === undefined || !/"(paths|baseUrl|extends)"/.test(text)) return {}
  const host = {
    useCaseSensitiveFileNames: true,
    readDirectory: () => [],
    fileExists: sources.exists,
    readFile: sources.read,
  }
  const json: unknown = ts.parseConfigFileTextToJson(file, text).config
  const { options } = ts.parseJsonConfigFileContent(json, host, toCompilerPath(root))
  const { paths, baseUrl, pathsBasePath } = options
  if (paths ?? baseUrl) sources.inputs.add(path.resolve(file))
  return { paths, baseUrl, pathsBasePath }
}

function build(request: ProgramRequest, options: TS.CompilerOptions, builtins: Set<string>): SpecProgram {
  const { sources, packagesFrom } = request
  const { inputs } = sources
  const rootNames = request.files.map(toCompilerPath)
  const authorPaths = new Set(rootNames)
  const builtinFiles = new Set([...builtins].map(builtinPath))
  const cache = ts.createModuleResolutionCache(request.root, (name) => name, options)

  function resolve(specifier: string, { fileName }: TS.SourceFile): TS.ResolvedModuleFull | undefined {
    if (builtins.has(specifier)) {
      const resolvedFileName = builtinPath(specifier)
      return { resolvedFileName, extension: ts.Extension.Dts, isExternalLibraryImport: true }
    }
    const lookFrom = (file: string): TS.ResolvedModuleFull | undefined =>
      ts.resolveModuleName(specifier, file, options, host, cache).resolvedModule
    // Our declarations lie in no package, so theirs is the Nitro that the specs find.
    const found = lookFrom(builtinFiles.has(fileName) ? (rootNames[0] ?? fileName) : fileName)
    if (!isRelative(specifier))
      return (
        found ?? (packagesFrom ? lookFrom(toCompilerPath(path.join(packagesFrom, 'index.ts'))) : undefined)
      )
    // A package that is itself inside node_modules still owns the files that it imports by path.
    return found && { ...found, isExternalLibraryImport: !authorPaths.has(fileName) }
  }

  function follow(specifier: string, from: TS.SourceFile): TS.ResolvedModuleFull | undefined {
    if (!authorPaths.has(from.fileName)) {
      return NEVER_FOLLOWED_FROM_LIBRARIES.test(specifier) ? undefined : resolve(specifier, from)
    }
    const isNeeded = importsOf(from).some((one) => one.specifier.text === specifier && one.needed.length > 0)
    const found = isNeeded ? resolve(specifier, from) : undefined
    if (found && !found.isExternalLibraryImport) authorPaths.add(found.resolvedFileName)
    if (isNeeded && !found && isRelative(specifier)) {
      inputs.add(path.resolve(path.dirname(from.fileName), `${specifier.replace(/\.[jt]s$/, '')}.ts`))
    }
    return found
  }

  const host: TS.CompilerHost = {
    ...sources.compilerHost(request.root),
    getSourceFile(file) {
      if (authorPaths.has(file)) inputs.add(path.resolve(file))
      return sources.parse(file, authorPaths.has(file))
    },
    resolveModuleNameLiterals: (literals, _name, _redirect, _options, from) =>
      literals.map(({ text }) => ({ resolvedModule: follow(text, from) })),
  }

  const program = ts.createProgram({ rootNames, options, host })
  const loaded = (names: Iterable<string>): TS.SourceFile[] =>
    [...names].flatMap((name) => program.getSourceFile(name) ?? [])
  const authorFiles = new Set(loaded(authorPaths))
  return { program, sources, specs: loaded(rootNames), authorFiles, resolve, builtins }
}

export function builtinExports(packageName: string): string[] {
  const text = (BUILTIN_DECLARATIONS as Record<string, string>)[packageName] ?? ''
  return text.match(/(?<=^export (?:interface|type) )\w+/gm) ?? []
}

/** Whether a file needs more of a package than our declarations hold, and can have the real one. */
function outgrows({ program, authorFiles }: SpecProgram, packageName: string, from?: string): boolean {
  const exported = builtinExports(packageName)
  // Libraries import Nitro's run-time values too, which no type depends on.
  const files = packageName === 'react-native-nitro-modules' ? [...authorFiles] : program.getSourceFiles()
  const isInstalled = (folder?: string): boolean =>
    folder !== undefined && installedFolder(packageName, folder) !== undefined
  return files.some(
    (file) =>
      file.text.includes(packageName) &&
      importsOf(file).some(
        ({ specifier, needed }) =>
          specifier.text === packageName && needed.some((name) => !exported.includes(name)),
      ) &&
      [path.dirname(file.fileName), from].some(isInstalled),
  )
}

export function createSpecProgram(request: ProgramRequest): SpecProgram {
  const options = { ...COMPILER_OPTIONS, ...pathAliases(request.root, request.sources) }
  // VisionCamera's own types name more of nitro-image, so ours serve only until that is installed.
  const folders = [...request.files.map((file) => path.dirname(file)), request.packagesFrom ?? request.root]
  const hasImages = folders.some((folder) => installedFolder(NITRO_IMAGE, folder) !== undefined)
  const all = Object.keys(BUILTIN_DECLARATIONS).filter((name) => name !== NITRO_IMAGE || !hasImages)
  const quick = build(request, options, new Set(all))
  const enough = all.filter((name) => name === TOOL_NAME || !outgrows(quick, name, request.packagesFrom))
  return enough.length === all.length ? quick : build(request, options, new Set(enough))
}

/** The names that a TypeScript file exports, those of its `export *` included. */
export function exportsOfFile(file: string): string[] {
  const request = { files: [file], root: path.dirname(file), sources: new Sources() }
  const { program, specs } = createSpecProgram(request)
  return exportsOf(program.getTypeChecker(), specs[0]).map(({ name }) => name)
}
