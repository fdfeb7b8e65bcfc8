// The declaration's paths and globs, checked against the package's files.
import { existsSync, realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import type { DiagnosticCode } from '../../diagnostics/catalogue.js'
import { quote } from '../../diagnostics/suggest.js'
import { relativeTo } from '../../files/folders.js'
import { filesMatching, leadsOutside } from './globs.js'

/** Where in the declaration a value stands. */
export type Keys = (string | number)[]
export type Report = (keys: Keys, message: string, help: string, code?: DiagnosticCode) => void

/** CocoaPods reads these as a glob, Xcode as a variable, or CMake as a list, and none has a way to escape them. */
const UNSAFE_CHARACTER = /[$;"\\[\]{}*?\p{Cc}]/u
const NOT_FOUND_HELP = 'Mend it or take it out. It starts at the folder of package.json'

export class Paths {
  constructor(
    readonly root: string,
    readonly report: Report,
  ) {}

  /** The files of a list of globs. One that starts with `!` takes files out again. */
  files(keys: Keys, patterns: string[]): string[] {
    const found = new Set<string>()
    for (const [index, written] of patterns.entries()) {
      const at = [...keys, index]
      const pattern = written.replace(/^!/, '')
      if (!this.staysInside(at, pattern)) continue
      const files = filesMatching(this.root, pattern)
      if (files.length === 0) this.report(at, `${quote(written)} matches no file`, NOT_FOUND_HELP)
      if (pattern !== written) for (const file of files) found.delete(file)
      else if (files.every((file) => this.isUsable(at, file))) for (const file of files) found.add(file)
    }
    return [...found]
  }

  /** One file or folder that must exist. */
  one(at: Keys, written: string, kind: 'folder' | 'file' | 'either'): string[] {
    if (!this.staysInside(at, written)) return []
    const name = path.posix.normalize(written).replace(/\/$/, '')
    const stats = statSync(path.join(this.root, name), { throwIfNoEntry: false })
    if (stats && (kind === 'either' || stats.isDirectory() === (kind === 'folder')))
      return this.isUsable(at, name) ? [name] : []
    const what = kind === 'either' ? 'file or folder' : kind
    this.report(at, `There is no ${what} ${quote(written)}`, NOT_FOUND_HELP)
    return []
  }

  exists = (name: string): boolean => existsSync(path.join(this.root, name))

  private staysInside(at: Keys, written: string): boolean {
    if (/\p{Cc}/u.test(written))
      this.report(at, 'This path has a control character', 'Write folders with `/`, and not `\\`')
    else if (leadsOutside(written))
      this.report(
        at,
        `${quote(written)} is outside the package, so it would not be published`,
        'Copy it into the package',
      )
    else return true
    return false
  }

  private isUsable(at: Keys, name: string): boolean {
    const character = UNSAFE_CHARACTER.exec(name)?.[0]
    const real = (): string =>
      relativeTo(realpathSync(this.root), realpathSync(path.join(this.root, name))) || '.'
    if (character !== undefined)
      this.report(at, `Xcode or CMake cannot take the ${quote(character)} in ${quote(name)}`, 'Rename it')
    else if (real() !== name)
      this.report(
        at,
        `${quote(name)} is behind a link, and npm publishes no links`,
        'Put the file itself there',
      )
    else return true
    return false
  }
}
