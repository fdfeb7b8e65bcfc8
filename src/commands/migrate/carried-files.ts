// The old package's own files, and those of them that are copied to where the declaration names them.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { assetName } from '../../model/declaration.js'
import { leadsOutside } from '../../package/declaration/globs.js'
import { Paths } from '../../package/declaration/paths.js'

const NOT_THE_PLUGIN = /(^|\/)(examples?|build|\.cxx|src\/(test|androidTest))\//

/** The native files of the package itself. A Java package may have any name, such as `com.example`. */
export function ownFiles(root: string, pattern: string | string[]): string[] {
  const ignore = ['**/{node_modules,Pods,.git}', '{example,examples}']
  return globSync(pattern, { cwd: root, ignore })
    .filter((file) => !NOT_THE_PLUGIN.test(file.replace(/\/(java|kotlin|com)\/.*/, '/')))
    .sort()
}

/** Xcode compiles these, or code reads them as a folder. An asset is one plain file. */
const NO_PLAIN_FILE = /\.(mlmodelc?|mlpackage|bundle|xcassets|lproj|storyboard|xib|metal|xcprivacy)(\/|$)/

export class CarriedFiles {
  /** By their paths in the new package. */
  readonly copies = new Map<string, Buffer>()
  /** Their paths in the old one. */
  readonly originals = new Set<string>()

  constructor(private readonly root: string) {}

  /** None, unless a declaration could name them all. */
  private filesOf(pattern: string): string[] {
    const problems: string[] = []
    const files = new Paths(this.root, (_, message) => problems.push(message)).files([], [pattern])
    return problems.length > 0 ? [] : files
  }

  private copy(from: string, to: string): boolean {
    const bytes = readFileSync(path.join(this.root, from))
    const rival = [...this.copies].find(([name]) => name.toLowerCase() === to.toLowerCase())
    if (rival && (rival[0] !== to || !rival[1].equals(bytes))) return false
    this.copies.set(to, bytes)
    this.originals.add(from)
    return true
  }

  /** Whether all that the pattern matches came along. */
  addAssets(pattern: string): boolean {
    const copied = this.filesOf(pattern).map(
      (file) => !NO_PLAIN_FILE.test(file) && this.copy(file, `assets/${assetName(file)}`),
    )
    return copied.length > 0 && !copied.includes(false)
  }

  get assets(): string[] {
    return [...this.copies.keys()].filter((name) => name.startsWith('assets/')).sort()
  }

  /** Copies each file or folder that matches into `folder`, and gives the new paths. None if one cannot come. */
  addLibraries(pattern: string, folder: string): string[] {
    if (leadsOutside(pattern)) return []
    const matches = globSync(pattern, { cwd: this.root, onlyFiles: false, expandDirectories: false })
    const libraries = matches.sort().map((match) => {
      const from = match.replace(/\/$/, '')
      const to = `${folder}/${path.posix.basename(from)}`
      const files = this.filesOf(from)
      return files.length > 0 && files.every((file) => this.copy(file, to + file.slice(from.length)))
        ? to
        : ''
    })
    return libraries.includes('') ? [] : libraries
  }
}
