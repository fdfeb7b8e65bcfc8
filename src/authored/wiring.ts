// The author's podspec, Gradle and CMake files, each with the tool's file that it includes.
import { readdirSync, statSync } from 'node:fs'
import path from 'node:path'
import { includeMark, WIRING_FILES, type BuildFileKind } from '../emit/wiring/includes.js'
import { readText } from '../files/text.js'
import { dialectOf } from '../syntax/dialects.js'
import { readSource, Source } from '../syntax/source.js'

const NAMES: Record<BuildFileKind, (root: string) => string[]> = {
  podspec: (root) =>
    readdirSync(root)
      .filter((name) => name.endsWith('.podspec'))
      .sort(),
  gradle: () => ['android/build.gradle', 'android/build.gradle.kts'],
  cmake: () => ['android/CMakeLists.txt'],
}

/** Ruby may join a path from its parts, and `require_relative` takes it without its ending. */
const RUBY_INCLUDE = /generated(\/|['"]\s*,\s*['"])wiring(\.rb)?['"]/

export class BuildFile extends Source {
  readonly includesOurs: boolean
  /** The absolute path of the tool's file of this kind. */
  readonly ours: string

  constructor(
    root: string,
    readonly name: string,
    readonly kind: BuildFileKind,
  ) {
    super(readText(path.join(root, name)), dialectOf(name) ?? 'cmake', path.join(root, name))
    const code = this.withoutComments
    this.includesOurs = code.includes(includeMark(kind)) || (kind === 'podspec' && RUBY_INCLUDE.test(code))
    this.ours = path.join(root, WIRING_FILES[kind])
  }

  /** Its text and that of the tool's file that it includes, without comments. */
  get whole(): string {
    return `${this.withoutComments}\n${this.includesOurs ? readSource(this.ours).withoutComments : ''}`
  }
}

/** @param preferred Which of several podspecs to take. */
export function buildFileOf(root: string, kind: BuildFileKind, preferred?: string): BuildFile | undefined {
  const names = NAMES[kind](root).filter((name) =>
    statSync(path.join(root, name), { throwIfNoEntry: false })?.isFile(),
  )
  const name = names.find((one) => one === preferred) ?? names[0]
  return name === undefined ? undefined : new BuildFile(root, name, kind)
}

/**
 * Whether a build file includes the tool's, or will once it is written. Where there is no CMake file in the usual place,
 * the author's own Gradle file may name another.
 */
export function takesOurWiring(root: string, kind: BuildFileKind): boolean {
  return buildFileOf(root, kind)?.includesOurs ?? (kind !== 'cmake' || takesOurWiring(root, 'gradle'))
}
