// The Kotlin compiler and Android's libraries, in the versions that the package's React Native builds with.
import path from 'node:path'
import { installedVersion } from '../../files/json.js'
import { readTextIfPresent } from '../../files/text.js'
import { ANDROID_LIBRARIES } from '../../model/versions.js'
import type { BuildOptions } from '../backend.js'
import { requireInstalled } from '../modules.js'
import { androidJar, findJdk, jarsOf, type Jdk } from './jdk.js'
import type { Coordinates } from './maven/coordinates.js'
import { readPom } from './maven/pom.js'
import { localFile, requireFile } from './maven/repository.js'

export interface Toolchain {
  jdk: Jdk
  /** The class path of the Kotlin compiler. */
  compiler: string[]
  /** The libraries that all Kotlin code has. A plugin's own may ask for later versions. */
  kotlinLibraries: Coordinates[]
  kotlinJars: string[]
  /** The real classes of fbjni, React Native and Android. */
  platformJars: string[]
  /** The AARs, for their C++ and their ProGuard rules. */
  fbjni: string
  reactAndroid: string
}

const KOTLIN_LIBRARY = /^(kotlin-stdlib|kotlinx-coroutines-core-jvm)$/

function library(group: string, artifact: string, version: string): Coordinates {
  return { group, artifact, version }
}

/** One after the other, so that the first to be missing is the one that is reported. */
async function jarsFor(libraries: Coordinates[], options: BuildOptions): Promise<string[]> {
  const jars = []
  for (const one of libraries) jars.push(await requireFile(one, 'jar', options))
  return jars
}

export async function findToolchain(root: string, options: BuildOptions = {}): Promise<Toolchain> {
  const jdk = findJdk()
  const reactNative = requireInstalled('react-native', root)
  const catalogue = readTextIfPresent(path.join(reactNative, 'gradle/libs.versions.toml')) ?? ''
  const versionOf = (key: keyof typeof ANDROID_LIBRARIES): string =>
    new RegExp(`^${key} *= *"([\\w.-]+)"`, 'm').exec(catalogue)?.[1] ?? ANDROID_LIBRARIES[key]

  const kotlinc = library('org.jetbrains.kotlin', 'kotlin-compiler-embeddable', versionOf('kotlin'))
  const annotations = library('org.jetbrains', 'annotations', ANDROID_LIBRARIES.annotations)
  const soloader = library('com.facebook.soloader', 'nativeloader', versionOf('soloader'))
  const yoga = library('com.facebook.yoga', 'proguard-annotations', versionOf('yoga-proguard-annotations'))
  const react = library('com.facebook.react', 'react-android', installedVersion('react-native', root) ?? '')
  const androidAll = library('org.robolectric', 'android-all', ANDROID_LIBRARIES.androidAll)

  const { dependencies } = await readPom(kotlinc, options)
  const compiler = await jarsFor([kotlinc, ...dependencies, annotations], options)
  const kotlinLibraries = dependencies.filter(({ artifact }) => KOTLIN_LIBRARY.test(artifact))
  const fbjni = await requireFile(library('com.facebook.fbjni', 'fbjni', versionOf('fbjni')), 'aar', options)
  // Either variant will do, and an app's build has fetched one.
  const reactAndroid =
    localFile({ ...react, classifier: 'debug' }, 'aar') ??
    (await requireFile({ ...react, classifier: 'release' }, 'aar', options))
  const plainJars = await jarsFor([annotations, soloader, yoga], options)
  const android = await androidJar(jdk, await requireFile(androidAll, 'jar', options))
  return {
    jdk,
    compiler,
    kotlinLibraries,
    kotlinJars: await jarsFor(kotlinLibraries, options),
    platformJars: [...(await jarsOf(jdk, [fbjni, reactAndroid])), ...plainJars, android],
    fbjni,
    reactAndroid,
  }
}
