// The TypeScript language service over a package's own JS, its tests and its example.
import path from 'node:path'
import { globSync } from 'tinyglobby'
import type { Revision } from '../../authored/rename/revision.js'
import { findWords, type Word } from '../../authored/rename/words.js'
import { emitJs } from '../../emit/js/index.js'
import { emitMock, MOCK_FOLDER } from '../../emit/mock/index.js'
import { emitPublicTypes } from '../../emit/nitro/public-types.js'
import { relativeTo } from '../../files/folders.js'
import { BUILTIN_DECLARATIONS } from '../../model/builtin-declarations.js'
import { TOOL_NAME } from '../../model/package-names.js'
import type { Model } from '../../model/types.js'
import type { PackageConfig } from '../../package/config.js'
import { ts, type TS } from '../../spec/compiler.js'
import { COMPILER_OPTIONS, pathAliases } from '../../spec/program.js'
import { builtinPath, Sources, toCompilerPath } from '../../spec/sources.js'

const OPTIONS: TS.CompilerOptions = { ...COMPILER_OPTIONS, allowJs: true }

/** What is installed, built or generated, in the package and in an app inside it. */
const NOT_AUTHORS = [
  '**/node_modules',
  '**/{Pods,coverage}',
  '{,*/,*/*/}{ios,android}/**/build',
  '{,example/}{build,dist}',
  'lib',
  'nitrogen',
  'src/generated',
]

export function authorsFiles(root: string, patterns: string[]): string[] {
  return globSync(patterns, { cwd: root, ignore: NOT_AUTHORS, followSymbolicLinks: false }).sort()
}

/** The innermost node at an offset. In a comment, it is one that does not start there. */
export function nodeAt(node: TS.Node, offset: number): TS.Node {
  const child = node.forEachChild((one) => (one.getStart() <= offset && offset < one.end ? one : undefined))
  return child ? nodeAt(child, offset) : node
}

export interface Occurrence extends Word {
  /** Relative to the package. */
  file: string
  node: TS.Node
}

export class Project {
  readonly service: TS.LanguageService
  readonly checker: TS.TypeChecker
  /** The author's files that hold the old name. */
  readonly authors: TS.SourceFile[]
  /** As they follow from the specs before the rename, whatever is on disk. */
  readonly generated: TS.SourceFile[]
  private readonly program: TS.Program
  private readonly sources: Sources
  private readonly optionsByFolder = new Map<string, TS.CompilerOptions>()

  /** Every name that may change holds one of the `stems`, in one case or the other. */
  constructor(
    private readonly config: PackageConfig,
    model: Model,
    readonly revision: Revision,
    stems: string[],
  ) {
    const generated = [...emitPublicTypes(model), ...emitJs(model, config.pkg), ...emitMock(model)]
    const authors = authorsFiles(config.root, ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'])
      .map((file) => ({ path: file, contents: revision.read(file) ?? '' }))
      .filter(({ contents }) => stems.some((stem) => contents.toLowerCase().includes(stem.toLowerCase())))
    const texts = new Map([...generated, ...authors].map((file) => [this.absolute(file.path), file.contents]))
    this.sources = new Sources(texts)
    this.service = ts.createLanguageService(this.host([...texts.keys()]))
    const program = this.service.getProgram()
    if (program === undefined) throw new Error('The language service gave no program')
    this.program = program
    this.checker = program.getTypeChecker()
    this.authors = authors.flatMap((file) => this.fileAt(file.path) ?? [])
    this.generated = generated.flatMap((file) => this.fileAt(file.path) ?? [])
  }

  fileAt = (file: string): TS.SourceFile | undefined => this.program.getSourceFile(this.absolute(file))

  pathOf = ({ fileName }: TS.SourceFile): string => relativeTo(this.config.root, fileName)

  /** Each place where one of the words stands, in code or in text. */
  find(words: Iterable<string>, files = this.authors): Occurrence[] {
    const wanted = [...words]
    return files.flatMap((source) => {
      const file = this.pathOf(source)
      return findWords(source.text, wanted).map((one) => ({ ...one, file, node: nodeAt(source, one.offset) }))
    })
  }

  replace = (found: Occurrence, text = found.word): void => this.revision.replace(found.file, found, text)

  resolve(specifier: string, from: string): TS.ResolvedModuleFull | undefined {
    const found = (file: string): TS.ResolvedModuleFull => ({
      resolvedFileName: file,
      extension: ts.Extension.Ts,
    })
    if (specifier === TOOL_NAME) return found(builtinPath(TOOL_NAME))
    // The example has the package through a link, and sees its build if there is one.
    if (specifier === this.config.pkg.packageName) return found(this.entry())
    if (specifier === `${this.config.pkg.packageName}/mock`)
      return found(this.absolute(`${MOCK_FOLDER}/index.ts`))
    const host = this.sources.compilerHost(this.config.root)
    const options = this.optionsFor(path.posix.dirname(from))
    const { resolvedModule } = ts.resolveModuleName(specifier, from, options, host)
    if (resolvedModule) return resolvedModule
    return Object.hasOwn(BUILTIN_DECLARATIONS, specifier) ? found(builtinPath(specifier)) : undefined
  }

  private absolute(file: string): string {
    return toCompilerPath(path.resolve(this.config.root, file))
  }

  private entry(): string {
    const { source, 'react-native': native } = this.config.manifest
    const stems = [source, native, 'src/index'].filter((one) => typeof one === 'string')
    const candidates = stems.flatMap((stem) =>
      ['', '.ts', '.tsx', '.js'].map((end) => this.absolute(stem + end)),
    )
    return candidates.find(this.sources.exists) ?? this.absolute('src/generated/index.ts')
  }

  /** With the `paths` of the nearest tsconfig, since an example has its own. */
  private optionsFor(folder: string): TS.CompilerOptions {
    const known = this.optionsByFolder.get(folder)
    if (known) return known
    const isAuthors =
      folder.startsWith(this.absolute('.')) &&
      !folder.slice(this.config.root.length).includes('/node_modules')
    const tsconfig = isAuthors ? ts.findConfigFile(folder, this.sources.exists) : undefined
    const options = { ...OPTIONS, ...(tsconfig && pathAliases(path.dirname(tsconfig), this.sources)) }
    this.optionsByFolder.set(folder, options)
    return options
  }

  private host(rootNames: string[]): TS.LanguageServiceHost {
    const { sources } = this
    return {
      ...sources.compilerHost(this.config.root),
      realpath: undefined,
      writeFile: undefined,
      getCompilationSettings: () => OPTIONS,
      getScriptFileNames: () => rootNames,
      getScriptVersion: () => '',
      getScriptSnapshot(file) {
        const text = sources.read(file)
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text)
      },
      resolveModuleNameLiterals: (literals, from) =>
        literals.map(({ text }) => ({ resolvedModule: this.resolve(text, from) })),
    }
  }
}
