import path from 'node:path'
import type { Position } from '../model/types.js'
import { CATALOGUE, type DiagnosticCode, type Severity } from './catalogue.js'

export interface Diagnostic {
  code: DiagnosticCode
  severity: Severity
  /** Relative to the working directory, with forward slashes, once it leaves the library. */
  file: string
  line: number
  column: number
  /** How many characters the problem spans on its line. */
  length: number
  /** The cause. */
  message: string
  /** The fix. It may span lines, and hold text to paste. */
  help: string
}

/** `at` is a position, or the absolute path of a file that is at fault as a whole. */
export function diagnostic(
  code: DiagnosticCode,
  at: Position | string,
  message: string,
  help: string,
): Diagnostic {
  const { file, line, column, length } =
    typeof at === 'string' ? { file: at, line: 1, column: 1, length: 0 } : at
  return { code, severity: CATALOGUE[code].severity, file, line, column, length, message, help }
}

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error'

export const asError = (found: Diagnostic): Diagnostic => ({ ...found, severity: 'error' })
export const asWarning = (found: Diagnostic): Diagnostic => ({ ...found, severity: 'warning' })

/** Readies diagnostics for users: no repeats, in file order, with paths relative to `cwd`. */
export function finalize(diagnostics: Diagnostic[], cwd: string): Diagnostic[] {
  const unique = new Map<string, Diagnostic>()
  for (const found of diagnostics) {
    const file = path.relative(cwd, path.resolve(cwd, found.file)).split(path.sep).join('/')
    const key = JSON.stringify([file, found.line, found.column, found.code, found.message])
    unique.set(key, { ...found, file })
  }
  return [...unique.values()].sort((a, b) => {
    if (a.file !== b.file) return a.file < b.file ? -1 : 1
    return a.line - b.line || a.column - b.column
  })
}
