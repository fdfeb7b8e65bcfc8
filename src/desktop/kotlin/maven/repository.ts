// Files of libraries: from Gradle's cache or Maven's, and else through `mvn`, which knows where to ask.
import { existsSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import path from 'node:path'
import { cacheFolder } from '../../../files/cache-folder.js'
import { isUrl } from '../../../model/declaration.js'
import type { BuildOptions } from '../../backend.js'
import { digest, withLock } from '../../cache.js'
import { CompileFailure, MissingTool } from '../../failures.js'
import { filesIn } from '../../modules.js'
import { locate, Tool } from '../../tool.js'
import { moduleOf, spell, type Coordinates } from './coordinates.js'

type Extension = 'pom' | 'jar' | 'aar'

export interface Lookup extends Pick<BuildOptions, 'onProgress'> {
  /** The package's own: URLs, and absolute folders. */
  repositories?: string[]
}

const INSTALL = 'Install Maven (on Debian: `apt-get install maven`, on macOS: `brew install maven`)'
const ONLY_AT_GOOGLE =
  /^(androidx|android\.arch|com\.android|com\.google\.(android|mlkit|firebase|mediapipe|ai\.edge|ar))(\.|$)/
/** The repository has answered that it has no such file. */
const NOT_THERE = /Could not find artifact|Failure to find|was not found in/
const ERROR_LINE = /\[ERROR\] (.*)/

const mavenRepository = (): string => path.join(homedir(), '.m2/repository')

function gradleCache(): string {
  const home = process.env.GRADLE_USER_HOME || path.join(homedir(), '.gradle')
  return path.join(home, 'caches/modules-2/files-2.1')
}

/** The file, if Gradle's cache, one of `folders` or Maven's local repository has it. */
export function localFile(
  library: Coordinates,
  extension: Extension,
  folders: string[] = [],
): string | undefined {
  const { group, artifact, version } = library
  const classifier = extension === 'pom' ? undefined : library.classifier
  const name = `${[artifact, version, classifier].filter(Boolean).join('-')}.${extension}`
  const ofMaven = [...folders, mavenRepository()].map((folder) =>
    path.join(folder, ...group.split('.'), artifact, version, name),
  )
  // Gradle keeps each file in a folder that is named after its hash.
  const ofGradle = filesIn(path.join(gradleCache(), group, artifact, version), ['*/*'])
  return [...ofGradle, ...ofMaven].find((file) => path.basename(file) === name && existsSync(file))
}

/** One at a time, since two runs of Maven can spoil each other's downloads. Gives the output of a failure. */
async function runMaven(mvn: string, args: string[]): Promise<string> {
  const always = ['--batch-mode', '--quiet', '--update-snapshots', `-Dmaven.repo.local=${mavenRepository()}`]
  const run = (): Promise<string> => new Tool(mvn, INSTALL).run([...always, ...args], 'author', cacheFolder())
  try {
    await withLock('maven', run, 60_000)
    return ''
  } catch (thrown) {
    if (thrown instanceof CompileFailure) return thrown.output
    throw thrown
  }
}

/** A library cannot be fetched, and a retry would not help. A fault of the network is a plain `MissingTool`. */
export class Unobtainable extends MissingTool {}

/** No repository that Maven knows has it. */
export class Unpublished extends Unobtainable {
  constructor(library: Coordinates) {
    super(
      `Maven's repositories do not have \`${spell(library)}\``,
      "Build an Android app that uses it, which puts it into Gradle's cache",
    )
  }
}

export async function requireFile(
  library: Coordinates,
  extension: Extension,
  { onProgress, repositories = [] }: Lookup,
): Promise<string> {
  const urls = repositories.filter(isUrl)
  const folders = repositories.filter((place) => !isUrl(place))
  const local = localFile(library, extension, folders)
  if (local) return local
  const name = spell(library)
  const classifier = extension === 'pom' ? undefined : library.classifier
  const request = [name, extension, classifier].filter(Boolean).join(':')
  const knownToBeAbsent = path.join(cacheFolder(), `absent-${digest(request, ...urls)}`)
  if (ONLY_AT_GOOGLE.test(library.group) || existsSync(knownToBeAbsent)) throw new Unpublished(library)

  const mvn = locate('mvn')
  if (mvn === undefined)
    throw new Unobtainable(
      `\`${name}\` is not in Gradle's cache, and there is no \`mvn\` to fetch it`,
      INSTALL,
    )
  onProgress?.(`Fetching ${name} (once)`)
  // With a POM come the library's dependencies, which saves a run for each.
  const args = ['dependency:get', `-Dartifact=${request}`, `-Dtransitive=${extension === 'pom'}`]
  const remotes = urls.map((url, index) => `declared${index}::::${url}`).join(',')
  const failure = await runMaven(mvn, remotes ? [...args, `-DremoteRepositories=${remotes}`] : args)
  const file = localFile(library, extension)
  if (file) return file
  if (NOT_THERE.test(failure) && failure.includes(`${moduleOf(library)}:`)) {
    writeFileSync(knownToBeAbsent, request)
    throw new Unpublished(library)
  }
  throw new MissingTool(
    `Maven cannot fetch \`${name}\`: ${ERROR_LINE.exec(failure)?.[1] ?? failure.trim()}`,
    'Check the network, and the mirror and proxy in ~/.m2/settings.xml',
  )
}
