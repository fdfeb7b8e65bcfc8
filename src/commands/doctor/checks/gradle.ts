// What the Gradle file and its scripts must say, and must not.
import path from 'node:path'
import { asWarning, diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { PEER_RANGES } from '../../../emit/scaffold/peers.js'
import {
  CAMERAX,
  gradleProject,
  mavenLine,
  projectLine,
  SHARED_LIBRARIES,
} from '../../../emit/wiring/links.js'
import { installedFolder } from '../../../files/folders.js'
import { readTextIfPresent } from '../../../files/text.js'
import { NITRO } from '../../../model/package-names.js'
import { usesFrames, VISION_CAMERA } from '../../../model/queries.js'
import { objectsWithStills } from '../../../model/stills.js'
import { ANDROID_DEFAULTS } from '../../../model/versions.js'
import { modulesOfSpecs } from '../../../package/linked-modules.js'
import type { Source } from '../../../syntax/source.js'
import { textsOf, type Setting } from '../builds/gradle-script.js'
import { folderSettings, type GradleBuild } from '../builds/gradle.js'
import type { ProjectWithBuilds } from '../builds/index.js'
import { harmfulFlag, missingLine, ifFullyRead, wrongName, type Finding } from '../findings.js'

const [ANDROID, DEPENDENCIES, CMAKE] = [/^android\s*\{/m, /^dependencies\s*\{/m, /\barguments\b|\bcmake\s*\{/]
const KOTLIN_PLUGIN =
  "if (project.extensions.findByName('kotlin') == null) {\n  apply plugin: 'org.jetbrains.kotlin.android'\n}"
const [STL, PAGES] = ['-DANDROID_STL=c++_shared', '-DANDROID_SUPPORT_FLEXIBLE_PAGE_SIZES=ON']
const IN_EVERY_APP = /^(com\.facebook|androidx\.camera:camera-core|org\.jetbrains)|annotation/

function* missingLines(
  { pkg, cmake }: ProjectWithBuilds,
  { file, text }: GradleBuild,
): Generator<Diagnostic> {
  const autolinking = `apply from: '../nitrogen/generated/android/${pkg.androidCxxLibName}+autolinking.gradle'`
  const folders = 'sourceSets.main.kotlin.srcDirs += ["${projectDir}/../nitrogen/generated/android/kotlin"]'
  const lacks = (pattern: RegExp): boolean => !pattern.test(text)
  if (lacks(/\bandroid\.library\b/))
    yield missingLine(file, 'make an Android library', "apply plugin: 'com.android.library'")
  if (lacks(/kotlin[.-]android|kotlin\(\s*"android"/))
    yield missingLine(
      file,
      'compile Kotlin before Android Gradle Plugin 9',
      KOTLIN_PLUGIN,
      /com\.android\.library/,
    )
  if (lacks(/\+autolinking\.gradle/))
    yield missingLine(file, "apply nitrogen's Gradle file", autolinking, /apply plugin/)
  if (lacks(/\bprefab[\s=(]*true/))
    yield missingLine(
      file,
      'turn on prefab, by which CMake finds Nitro',
      'buildFeatures { prefab = true }',
      ANDROID,
    )
  if (lacks(/CMakeLists\.txt|\bcmake\s*(\.|\{[^{}]*)path\b/))
    yield missingLine(
      file,
      'build the C++ library',
      "externalNativeBuild { cmake { path = file('CMakeLists.txt') } }",
      ANDROID,
    )
  if (!text.includes(STL))
    yield missingLine(file, 'share the C++ library with React Native', `arguments '${STL}'`, CMAKE)
  // The CMake file may pass the linker's flag itself.
  if (!text.includes(PAGES) && cmake?.calls.every(({ args }) => !args.join().includes('max-page-size=16384')))
    yield missingLine(file, 'support devices with 16 KB pages', `arguments '${PAGES}'`, CMAKE)
  if (lacks(/kotlin\s*[.{]\s*(srcDirs?|directories)\b/))
    yield missingLine(
      file,
      "show nitrogen's Kotlin to Android Gradle Plugin 9",
      folders,
      ANDROID,
      'fragile-wiring',
    )
  // Newer Gradle plugins leave out some of these themselves, so published modules differ in their lists.
  const packaged = SHARED_LIBRARIES.filter((name) => !text.includes(`lib${name}.so`))
  const excludes = `packaging { jniLibs { excludes += [${packaged.map((name) => `'**/lib${name}.so'`).join(', ')}] } }`
  const code = packaged.length === SHARED_LIBRARIES.length ? 'missing-wiring' : 'fragile-wiring'
  if (packaged.length > 0)
    yield missingLine(
      file,
      'leave out the shared libraries that React Native and Nitro ship',
      excludes,
      /\bpackaging\w*|^android\s*\{/m,
      code,
    )
}

function* faultsUnderPlugin9(script: Source): Generator<Diagnostic> {
  const code = script.withoutComments
  const [plugin, variants] = [
    /['"](org\.jetbrains\.kotlin\.android|kotlin-android)['"]/,
    /(?<!['"])\blibraryVariants\b/,
  ]
  if (code.includes('ANDROID_GRADLE_PLUGIN_VERSION')) return
  if (plugin.test(code) && !/findByName\(\s*['"]kotlin['"]|builtInKotlin/.test(code)) {
    const message = 'Android Gradle Plugin 9 has Kotlin built in, and refuses a second one'
    yield diagnostic('fragile-wiring', script.near(plugin), message, `Write:\n${KOTLIN_PLUGIN}`)
  }
  if (variants.test(code) && !/hasProperty\(\s*['"]libraryVariants/.test(code)) {
    const message = 'Android Gradle Plugin 9 has no `libraryVariants`'
    yield diagnostic('fragile-wiring', script.near(variants), message, 'Use `androidComponents.onVariants`')
  }
}

export function checkGradleLines(project: ProjectWithBuilds): Finding[] {
  const { gradle, pkg } = project
  if (gradle === undefined) return []
  return [
    ...wrongName(gradle.file, /([^/'"]+)\+autolinking\.gradle/, 'androidCxxLibName', pkg.androidCxxLibName),
    ...ifFullyRead(gradle, missingLines(project, gradle)),
    ...gradle.scripts.flatMap((script) => [...faultsUnderPlugin9(script)]),
  ]
}

function cameraXVersionIn(gradle: string): string | undefined {
  const written = /androidx\.camera:camera-core:([^'"]+)/.exec(gradle)?.[1]
  const variable = /\$\{?(\w+)/.exec(written ?? '')?.[1]
  return variable ? new RegExp(`\\b${variable}\\s*=\\s*['"]([^'"]+)`).exec(gradle)?.[1] : written
}

function* missingDependencies(
  { root, model, review }: ProjectWithBuilds,
  { file, text }: GradleBuild,
): Generator<Diagnostic> {
  const projects = [...text.matchAll(/[pP]roject[\s(]+(?:path\s*[:=]\s*)?['"]:([^'"]+)/g)].map(
    ([, name]) => name,
  )
  for (const name of [NITRO, ...modulesOfSpecs(root, model).map(({ packageName }) => packageName)])
    if (!projects.includes(gradleProject(name)))
      yield missingLine(file, `depend on \`${name}\``, projectLine(name), DEPENDENCIES, 'missing-dependency')
  const usesCameraX =
    [...model.objects.filter(usesFrames), ...objectsWithStills(model)].some(
      ({ platforms }) => platforms.android === 'kotlin',
    ) || review.sources.files('kotlin').some(({ code }) => code.includes('androidx.camera.core'))
  if (!usesCameraX) return
  const camera = installedFolder(VISION_CAMERA.packageName, root)
  const theirs =
    camera && cameraXVersionIn(readTextIfPresent(path.join(camera, 'android/build.gradle')) ?? '')
  const ours = cameraXVersionIn(file.withoutComments)
  const line = mavenLine(theirs ? CAMERAX.replace(/[^:]*$/, theirs) : CAMERAX)
  if (!text.includes('androidx.camera:camera-core'))
    yield missingLine(file, 'depend on CameraX, which VisionCamera does not export', line, DEPENDENCIES)
  if (ours && theirs && ours !== theirs) {
    const message = `This is CameraX ${ours}, and VisionCamera uses ${theirs}`
    yield diagnostic('fragile-wiring', file.near(/androidx\.camera:camera-core/), message, `Write:\n${line}`)
  }
}

export function* checkGradleDependencies(project: ProjectWithBuilds): Generator<Finding> {
  const { gradle, manifest } = project
  if (gradle === undefined) return
  yield* ifFullyRead(gradle, missingDependencies(project, gradle))
  // An app has a Gradle project only for the packages that it installs.
  const installed = Object.keys({
    ...manifest.dependencies,
    ...manifest.peerDependencies,
    ...PEER_RANGES,
  }).map(gradleProject)
  for (const setting of gradle.settings.filter(({ source }) => source.file !== gradle.file.ours)) {
    const { key, at, isConditional } = setting
    const [library = ''] = /\b(implementation|api|compileOnly)$/.test(key) ? textsOf(setting) : []
    if (/^:[\w.-]+$/.test(library) && !installed.includes(library.slice(1)) && !isConditional) {
      const message = `Apps are not told to install \`${library.slice(1)}\`, and Gradle stops in one that has no such project`
      yield asWarning(
        diagnostic(
          'missing-dependency',
          at,
          message,
          'Mend the name, or add its package to "peerDependencies"',
        ),
      )
    } else if (
      key.endsWith('compileOnly') &&
      /^[\w.-]+:[\w.-]+:/.test(library) &&
      !IN_EVERY_APP.test(library)
    ) {
      const message = `The desktop runs with \`${library}\`, and \`compileOnly\` does not put it into an app`
      yield asWarning(
        diagnostic('desktop-only', at, message, 'Write `implementation`, unless every app brings it'),
      )
    }
  }
}

const textOf = ({ source, key, value }: Setting): string => `${key} ${source.textOf(value)}`

/** A Gradle file runs from top to bottom, so the last value counts, and an assignment drops what a list had. */
export function* checkGradleSettings({ pkg, gradle }: ProjectWithBuilds): Generator<Diagnostic> {
  const settings = gradle?.settings.filter(({ key }) => !/\b(buildTypes|productFlavors)\b/.test(key)) ?? []
  const matching = (pattern: RegExp): Setting[] => settings.filter((setting) => pattern.test(textOf(setting)))
  const overwrites = ({ at }: Setting, message: string, help: string): Diagnostic =>
    diagnostic('overwritten-setting', at, message, help)
  const values: [RegExp, string, string][] = [
    [/\bprefab[\s=(]+(true|false)/, 'true', 'CMake finds Nitro through prefab'],
    [/-DANDROID_STL=/, 'c++_shared', 'React Native and Nitro share one C++ library'],
    [/FLEXIBLE_PAGE_SIZES=/, 'SIZES=ON', 'Devices with 16 KB pages need it'],
  ]
  for (const [pattern, value, why] of values) {
    const [last, ...earlier] = matching(pattern).reverse()
    // Where it is never right, it is reported as missing.
    if (last && !textOf(last).includes(value) && earlier.some((setting) => textOf(setting).includes(value)))
      yield overwrites(last, `${why}, and this undoes that`, `Remove it, or write \`${value}\``)
  }
  const lists: [Setting[], string, string][] = [
    [matching(/\bcmake\.arguments\b/), 'c++_shared', `\`${STL}\``],
    [
      matching(/\b(jniLibs|packagingOptions)\.excludes\b/),
      'libNitroModules.so',
      'the shared libraries that the app has already',
    ],
    [folderSettings(settings, 'java'), 'nitrogen/generated', "nitrogen's Kotlin"],
    [folderSettings(settings, 'kotlin'), 'nitrogen/generated', "nitrogen's Kotlin"],
  ]
  for (const [list, needed, what] of lists) {
    const giver = list.findLastIndex((setting) => textOf(setting).includes(needed))
    // One that names the list in its value keeps what it had.
    const replacing = list
      .slice(giver + 1)
      .find(
        ({ isAssignment, source, value }) =>
          isAssignment && !/\b(arguments|excludes|srcDirs)\b/.test(source.textOf(value)),
      )
    if (giver < 0 || replacing === undefined) continue
    const problem = overwrites(
      replacing,
      `This replaces the list, and drops ${what}`,
      'Add to it instead, with `+=`',
    )
    // Which of the two lists of folders counts depends on the app's Android Gradle Plugin.
    const isStillBuilt =
      needed.startsWith('nitrogen') && [...(gradle?.sources ?? [])].some((file) => file.startsWith(needed))
    yield isStillBuilt ? asWarning(problem) : problem
  }
  const library = `lib${pkg.androidCxxLibName}.so`
  for (const setting of matching(/^\S*\bexcludes?\b/))
    if (textsOf(setting).some((text) => [library, '*.so', 'lib*.so'].includes(text.replace('**/', ''))))
      yield overwrites(setting, `This keeps the plugin's own \`${library}\` out of the app`, 'Remove it')
  const minSdk = matching(/\bminSdk(Version)?[ =(]+\d+\b/).at(-1)
  if (minSdk && Number(/\d+/.exec(textOf(minSdk))?.[0]) < ANDROID_DEFAULTS.minSdk) {
    const message = `React Native's libraries need API level ${ANDROID_DEFAULTS.minSdk}, and prefab refuses to link them for an older one`
    yield overwrites(minSdk, message, `Remove it, or write \`${ANDROID_DEFAULTS.minSdk}\``)
  }
  for (const feature of ['exceptions', 'rtti']) {
    const last = matching(new RegExp(`-f(no-)?${feature}\\b`)).at(-1)
    if (last && textOf(last).includes(`-fno-${feature}`)) yield harmfulFlag(last.at, `-fno-${feature}`)
  }
}
