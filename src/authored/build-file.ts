import path from 'node:path'
import type { DiagnosticCode } from '../diagnostics/catalogue/index.js'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { positionIn, readTextIfPresent } from '../files/text.js'

export const literally = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')

const COMMENTS = {
  hash: /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(#.*|^=begin[^]*?^=end)/gm,
  slash: /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(\/\/.*|\/\*[^]*?\*\/)/g,
}

/** A podspec, a Gradle or a CMake file, with its comments blanked out, and what is wrong with it. */
export class BuildFile {
  readonly problems: Diagnostic[] = []
  readonly code: string
  /** The code of a file that it includes. */
  protected included = ''

  constructor(
    readonly file: string,
    comments: keyof typeof COMMENTS,
  ) {
    const text = readTextIfPresent(file) ?? ''
    this.code = text.replace(COMMENTS[comments], (match, comment?: string) =>
      comment ? match.replace(/[^\n]/g, ' ') : match,
    )
  }

  /** Its own code, and what it includes. */
  get whole(): string {
    return `${this.code}\n${this.included}`
  }

  report(code: DiagnosticCode, near: RegExp | undefined, message: string, help: string): void {
    const match = near?.exec(this.code)
    const at = match ? positionIn(this.file, this.code, match.index, match[0].length) : this.file
    this.problems.push(diagnostic(code, at, message, help))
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
    this.report(code, near, `${path.basename(this.file)} does not ${what}`, `Add:\n${line}`)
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
