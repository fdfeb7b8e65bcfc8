// Reads and parses files for the compiler.
import { existsSync, realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import { BUILTIN_DECLARATIONS } from '../model/builtin-declarations.js'
import { LIMITS } from '../model/limits.js'
import { readTextIfPresent } from '../files/text.js'
import { getLibFiles, ts, type TS } from './compiler.js'
import { LimitExceeded } from './limit.js'

export const LIB_FOLDER = '/frame-plugin-builtin/lib'

/** The compiler names files with forward slashes on every system. */
export const toCompilerPath = (file: string): string => file.split(path.sep).join('/')

export const builtinPath = (packageName: string): string => `/frame-plugin-builtin/${packageName}.d.ts`

const BUILTIN_TEXTS = new Map([
  ...getLibFiles().map(({ fileName, text }) => [`${LIB_FOLDER}/${fileName}`, text] as const),
  ...Object.entries(BUILTIN_DECLARATIONS).map(([name, text]) => [builtinPath(name), text] as const),
])

/** Kept for the life of the process, so that watch mode parses only what changed. */
const parsed = new Map<string, TS.SourceFile>()

export class Sources {
  /** Each file as first read, so that what is hashed is what was checked. */
  readonly seen = new Map<string, string>()
  /** The author's files that were read or looked for, by absolute path. */
  readonly inputs = new Set<string>()
  private readonly overlay: Map<string, string>

  constructor(overlay: Map<string, string> = new Map()) {
    this.overlay = new Map([...overlay].map(([file, text]) => [toCompilerPath(file), text]))
  }

  read = (file: string): string | undefined => {
    const text =
      this.seen.get(file) ?? BUILTIN_TEXTS.get(file) ?? this.overlay.get(file) ?? readTextIfPresent(file)
    if (text !== undefined) this.seen.set(file, text)
    return text
  }

  exists = (file: string): boolean =>
    BUILTIN_TEXTS.has(file) || this.overlay.has(file) || (existsSync(file) && statSync(file).isFile())

  folderExists = (folder: string): boolean =>
    existsSync(folder) || [...this.overlay.keys()].some((file) => file.startsWith(`${folder}/`))

  parse(file: string, isAuthors: boolean): TS.SourceFile | undefined {
    // UTF-16 takes twice the bytes, and the limit is on the text.
    if (isAuthors && existsSync(file) && statSync(file).size > 4 * LIMITS.fileBytes) throw tooLarge(file)
    const text = this.read(file)
    if (text === undefined) return undefined
    if (isAuthors && Buffer.byteLength(text) > LIMITS.fileBytes) throw tooLarge(file)
    let source = parsed.get(file)
    if (source?.text !== text) {
      const options = {
        languageVersion: ts.ScriptTarget.ES2022,
        jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
      }
      source = ts.createSourceFile(file, text, options, !file.startsWith(LIB_FOLDER))
      parsed.set(file, source)
    }
    return source
  }

  compilerHost(root: string): Omit<TS.CompilerHost, 'getSourceFile'> {
    return {
      fileExists: this.exists,
      readFile: this.read,
      directoryExists: this.folderExists,
      realpath: (file) => toCompilerPath(realpathSync(file)),
      getDefaultLibLocation: () => LIB_FOLDER,
      getDefaultLibFileName: () => `${LIB_FOLDER}/lib.es2022.d.ts`,
      getCurrentDirectory: () => toCompilerPath(root),
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      writeFile: () => undefined,
    }
  }

  /** A compiler that was stopped in mid-step may have left its trees half bound. */
  static forget(): void {
    parsed.clear()
  }
}

function tooLarge(file: string): LimitExceeded {
  return new LimitExceeded(path.resolve(file), 'The file is larger than 2 MB', 'Split it into several files')
}
