// Real Gradle runs a package's build file as part of an app's build, with a stand-in for Android's plugin.
import { appendFileSync, cpSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { CACHE, cached } from '../../support/packages.js'
import { read, writeFiles } from '../../support/workspace.js'
import { inTemporaryFolder, outputOf } from './process.js'
import { filesIn, HARNESS } from './sources.js'
import { fromConda, javaHome } from './toolchains.js'

/** By the major version of the Android Gradle Plugin that goes with it. */
const GRADLE = { 8: '8.11.1', 9: '9.3.1' }
const APP = path.join(HARNESS, 'stand-ins/gradle')
const QUICK_JVM = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'

type Version = keyof typeof GRADLE
/** Each setting by its path, such as `android.buildFeatures.prefab`. */
type Settings = Record<string, string[]>

async function standInsFor(home: string) {
  const source = path.join(APP, 'AndroidPlugin.groovy')
  return cached('android-plugin', [home, readFileSync(source, 'utf8')], async (folder) => {
    const classpath = filesIn(home, 'share/*/lib/*.jar').join(path.delimiter)
    const java = [path.join(await javaHome(), 'bin/java'), ...QUICK_JVM.split(' '), '-cp', classpath] as const
    await outputOf([...java, 'org.codehaus.groovy.tools.FileSystemCompiler', '-d', folder, source])
    writeFiles(path.join(folder, 'META-INF/gradle-plugins'), {
      'com.android.library.properties': 'implementation-class=AndroidPlugin',
      'org.jetbrains.kotlin.android.properties': 'implementation-class=KotlinPlugin',
    })
  })
}

/** With the flag that Expo's CLI passes. The daemon serves the next test too, and ends by itself. */
async function gradle(version: Version, app: string, root: string, args: string[]) {
  const home = await fromConda(`gradle=${GRADLE[version]}`, '--no-deps')
  const settings = [
    `-Dorg.gradle.jvmargs=${QUICK_JVM}`,
    '-Dorg.gradle.daemon.idletimeout=60000',
    `-Pplugin=${root}`,
    `-PstandIns=${await standInsFor(home)}`,
  ]
  const flags = ['--offline', '--configure-on-demand', '--no-watch-fs', '--warning-mode=fail']
  const env = {
    JAVA_HOME: await javaHome(),
    GRADLE_USER_HOME: path.join(CACHE, 'gradle'),
    GRADLE_OPTS: QUICK_JVM,
  }
  return outputOf([path.join(home, 'bin/gradle'), ...flags, ...settings, ...args], { cwd: app, env })
}

const inApp = <T>(work: (app: string) => Promise<T>) =>
  inTemporaryFolder((app) => {
    cpSync(APP, app, { recursive: true })
    return work(app)
  })

/** Runs all that comes before `preBuild`, and gives the library's settings. Deprecated syntax fails. */
export const runGradle = (root: string, version: Version = 8, ...args: string[]) =>
  inApp(async (app): Promise<Settings> => {
    await gradle(version, app, root, [':plugin:report', ...args])
    return JSON.parse(read(app, 'report.json'))
  })

/** The names of the files that an app gets from the package's dependencies, with these lines in its root build file. */
export const librariesOfApp = (root: string, lines = '') =>
  inApp(async (app) => {
    appendFileSync(path.join(app, 'build.gradle'), lines)
    return (await gradle(8, app, root, [':app:libraries', '--quiet'])).trim().split('\n')
  })
