// The folders and files that the Gradle file names.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { BuildFile, buildFileOf } from '../../../authored/wiring.js'
import { diagnostic } from '../../../diagnostics/diagnostic.js'
import { filesMatching } from '../../../package/declaration/globs.js'
import { is, stringsIn } from '../../../syntax/token.js'
import type { Finding } from '../findings.js'
import { isOutside, type Project } from '../project.js'
import { includeFault, pathOf, type Build, type Reading } from './build.js'
import { readGradleScript, referencesIn, textsOf, type GradleScript, type Setting } from './gradle-script.js'

export interface GradleBuild extends Build, Pick<GradleScript, 'settings'> {
  scripts: GradleScript['sources']
  /** The text of all the scripts but nitrogen's, without comments. */
  text: string
}

const MAIN_FOLDERS =
  /\bmain\.(java|kotlin|jniLibs|assets|res|resources|shaders)\.(srcDirs?|setSrcDirs|directories)\b/
const FILES = /\b(consumerProguardFiles?|manifest\.srcFile|implementation|api|compileOnly|runtimeOnly)$/
const USUAL_FOLDERS = ['android/src/main/java', 'android/src/main/kotlin']

/** The settings that list the source folders of one kind, `java` or `kotlin`. */
export const folderSettings = (settings: Setting[], kind: string): Setting[] =>
  settings.filter(({ key }) => MAIN_FOLDERS.exec(key)?.[1] === kind)

function buildOf(
  project: Project,
  file: BuildFile,
  { settings, sources, unread }: GradleScript,
): GradleBuild {
  const lists = ['java', 'kotlin'].map((kind) => folderSettings(settings, kind))
  const folders = lists.flatMap((list) =>
    list.reduce((before, setting) => {
      const names = referencesIn(project, setting)?.map((reference) => pathOf(project, reference))
      return names && setting.isAssignment && !setting.isConditional ? names : [...before, ...(names ?? [])]
    }, USUAL_FOLDERS),
  )
  const roots = [...new Set(folders)].filter((folder) => !isOutside(folder))
  const filesIn = (pattern: string): string[] =>
    roots.flatMap((folder) => filesMatching(project.root, path.posix.join(folder, pattern)))
  const excluded = new Map(
    settings
      .filter(
        ({ key, isConditional }) => /\bmain\.(java|kotlin)\.(filter\.)?exclude$/.test(key) && !isConditional,
      )
      .flatMap((setting) =>
        textsOf(setting)
          .flatMap(filesIn)
          .map((name) => [name, setting.at] as const),
      ),
  )
  const compiles = /\.(kt|java)$/
  // Nitrogen's script holds the very words that the author's must have.
  const scripts = sources.filter((script) => !script.file.endsWith('+autolinking.gradle'))
  return {
    platform: 'android',
    file,
    settings,
    scripts,
    text: scripts.map(({ withoutComments }) => withoutComments).join('\n'),
    at: file.near(/\bsourceSets\b|^android\s*\{/m),
    compiles,
    sources: new Set(filesIn('').filter((name) => compiles.test(name) && !excluded.has(name))),
    excluded,
    isComplete: unread.length === 0 && lists.flat().every((setting) => referencesIn(project, setting)),
    libraries: [],
    lineFor: (name) =>
      `android.sourceSets.main.kotlin.srcDirs += ['${path.posix.relative('android', path.posix.dirname(name))}']`,
  }
}

/** A value that Gradle computes stands for a folder of the app's. */
function cmakeVariablesIn(settings: Setting[]): string[] {
  const strings = settings.flatMap(({ value }) => stringsIn(value))
  return strings.flatMap(({ text }) => {
    const [, name, value = ''] = /^-D(?!ANDROID_|CMAKE_(?!CXX_STANDARD))(\w+)=(.*)/.exec(text) ?? []
    return name ? `${name}=${/^$|\$/.test(value) ? `/app/node_modules/${name}` : value}` : []
  })
}

export interface GradleReading extends Reading {
  build?: GradleBuild
  cmakeFile?: BuildFile
  /** What it passes to CMake, each as `NAME=value`. */
  cmakeVariables: string[]
}

export function readGradle(project: Project, file: BuildFile): GradleReading {
  const { root } = project
  const script = readGradleScript(project, file)
  const { settings, sources, unread } = script
  const build = buildOf(project, file, script)
  const referencesOf = (wanted: (setting: Setting) => unknown): Reading['references'] =>
    settings.filter(wanted).flatMap((setting) => referencesIn(project, setting) ?? [])
  // Gradle passes over a source folder that is not there.
  const folders = referencesOf(({ key }) => MAIN_FOLDERS.test(key))
    .filter((reference) => !USUAL_FOLDERS.includes(pathOf(project, reference)))
    .map((reference) => ({ ...reference, isOptional: true }))
  const files = referencesOf(
    ({ key, source, value }) =>
      FILES.test(key) && (/File/.test(key) || /\bfiles\b/.test(source.textOf(value))),
  )
  // The usual CMake file is reported with the text to create it from.
  const cmake = referencesOf(({ key }) => key.endsWith('cmake.path')).findLast(
    (one) => pathOf(project, one) !== 'android/CMakeLists.txt',
  )
  const cmakeName =
    cmake && existsSync(path.resolve(cmake.folder, cmake.written)) ? pathOf(project, cmake) : undefined

  const fault = includeFault(file, build.text)
  const unbalanced = sources.flatMap((source): Finding[] => {
    const token = source.allTokens.findLast((one) => is(one, '}') || (is(one, '{') && one.isUnclosed))
    const [message, help] = token?.isUnclosed
      ? ['This block is never closed', 'Add its `}`']
      : ['This closes no block', 'Remove it']
    return token ? [diagnostic('broken-build-file', source.at(token), message, help)] : []
  })
  const notRead = unread.map(({ source, value }) => ({
    notChecked: `the script that line ${source.at(value[0] ?? { start: 0, end: 0 }).line} of ${path.basename(source.file)} runs`,
  }))
  return {
    findings: fault ? [fault] : [...unbalanced, ...notRead],
    references: fault
      ? []
      : [...script.references, ...folders, ...files, ...(cmake ? [{ ...cmake, isDoubtful: false }] : [])],
    build: fault ? undefined : build,
    cmakeFile: cmakeName ? new BuildFile(root, cmakeName, 'cmake') : buildFileOf(root, 'cmake'),
    cmakeVariables: cmakeVariablesIn(settings),
  }
}
