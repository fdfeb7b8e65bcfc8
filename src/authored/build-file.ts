import path from 'node:path'
import type { DiagnosticCode } from '../diagnostics/catalogue.js'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { positionIn, readTextIfPresent } from '../files/text.js'
import type { Position } from '../model/types.js'

export const literally = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')

const COMMENTS = {
  hash: /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(#\[(=*)\[[^]*?\]\2\]|#.*|^=begin[^]*?^=end)/gm,
  slash: /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(\/\/.*|\/\*[^]*?\*\/)/g,
}

/** A podspec, a Gradle or a CMake file, with its comments blanked out, and what is wrong with it. */
export class BuildFile {
  readonly problems: Diagnostic[] = []
  readonly code: string
  /** The files that it includes, other than nitrogen's. */
  readonly included: BuildFile[] = []
  /** It includes a file that could not be read, which may hold what it seems to lack. */
  isPartlyRead = false

  constructor(
    readonly file: string,
    readonly comments: keyof typeof COMMENTS,
  ) {
    const text = readTextIfPresent(file) ?? ''
    this.code = text.replace(COMMENTS[comments], (match, comment?: string) =>
      comment ? match.replace(/[^\n]/g, ' ') : match,
    )
  }

  /** Its own code, and what it includes. */
  get whole(): string {
    return [this, ...this.included].map(({ code }) => code).join('\n')
  }

  at(offset: number, length: number): Position {
    return positionIn(this.file, this.code, offset, length)
  }

  /** Where a pattern first matches, or else the file as a whole. */
  near(pattern: RegExp | undefined): Position | string {
    const match = pattern?.exec(this.code)
    return match ? this.at(match.index, match[0].length) : this.file
  }

  report(code: DiagnosticCode, near: RegExp | undefined, message: string, help: string): void {
    this.problems.push(diagnostic(code, this.near(near), message, help))
  }

  /** Reports `line` as missing unless the pattern is found. */
  require(
    pattern: RegExp | string,
    what: string,
    line: string,
    near?: RegExp,
    code: DiagnosticCode = 'missing-wiring',
  ): void {
    if (typeof pattern === 'string' ? this.whole.includes(pattern) : pattern.test(this.whole)) return
    const message = `${path.basename(this.file)} does not ${what}`
    const problem = diagnostic(code, this.near(near), message, `Add:\n${line}`)
    const doubt = `${message}, unless a script that could not be read does`
    this.problems.push(this.isPartlyRead ? { ...problem, severity: 'warning', message: doubt } : problem)
  }

  /** Reports a name, the pattern's first group, that is there and is not the one of `nitro.json`. */
  expectName(pattern: RegExp, key: string, wanted: string): void {
    const found = pattern.exec(this.code)?.[1]
    if (found === undefined || found === wanted || found.includes('$') || found.includes('#{')) return
    this.report(
      'name-mismatch',
      pattern,
      `This says \`${found}\`, and \`${key}\` in nitro.json makes it \`${wanted}\``,
      `Write \`${wanted}\``,
    )
  }
}
