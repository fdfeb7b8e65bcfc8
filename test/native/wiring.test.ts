// Real tools read the build files of a new package, and then of copies in which a link is missing.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { beforeAll, describe, expect, test } from 'vitest'
import { WIRING_FILES } from '../../src/emit/wiring/includes.js'
import { generate } from '../../src/index.js'
import { generatedPackage } from '../support/generated.js'
import { TEST_PACKAGE } from '../support/model.js'
import { platformModules } from '../support/packages.js'
import { CPP, plugin } from '../support/spec-text.js'
import { edit, scratch, writeFiles } from '../support/workspace.js'
import { runGradle } from './harness/gradle.js'
import { runAutolinkers, runCmake, runPodspec } from './harness/wiring.js'

const DESCRIPTION = `It's "quoted", with #{exit} \${exit} \\ and é`
const IMAGE = "import type { Image } from 'react-native-nitro-image'"

let root: string
beforeAll(async () => {
  const specs = { 'Probe.plugin.ts': plugin('crop(frame: Frame): Image', IMAGE) }
  root = await generatedPackage({ specs, modules: await platformModules() })
  const manifest = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'))
  // The author's build files must pick up a later plugin in another language with no edit.
  writeFiles(root, {
    'package.json': JSON.stringify({ ...manifest, description: DESCRIPTION }),
    'src/Later.plugin.ts': plugin('run(frame: Frame): number', '', CPP).replace('Probe', 'Later'),
  })
  await generate({ cwd: root })
})

function copyOfPackage() {
  const copy = scratch()
  cpSync(root, copy, { recursive: true, verbatimSymlinks: true })
  return copy
}

function withoutLines(file: string, pattern: RegExp) {
  const copy = copyOfPackage()
  const lines = readFileSync(path.join(copy, file), 'utf8').split('\n')
  expect(lines.filter((line) => pattern.test(line))).toHaveLength(1)
  writeFileSync(path.join(copy, file), lines.filter((line) => !pattern.test(line)).join('\n'))
  return copy
}

const missing = (wanted: string[], found: string[] = []) => wanted.filter((one) => !found.includes(one))

describe('Ruby', () => {
  const PODS = ['NitroModules', 'VisionCamera', 'NitroImage', 'React-jsi', 'React-callinvoker', 'React-Core']

  test('the podspec names the module, and has its sources and pods', async () => {
    const spec = await runPodspec(root)
    expect(spec).toMatchObject({ name: TEST_PACKAGE.iosModuleName, summary: DESCRIPTION })
    expect(spec.pod_target_xcconfig.SWIFT_OBJC_INTEROP_MODE).toBe('objcxx')
    expect(missing(PODS, Object.keys(spec.dependencies))).toEqual([])
    const sources = globSync(['{ios,cpp}/**', '!**/*.rb', 'nitrogen/generated/ios/**/*.swift'], { cwd: root })
    expect(sources).toEqual(expect.arrayContaining(['ios/HybridProbe.swift', 'cpp/HybridLater.cpp']))
    expect(missing(sources, globSync(spec.source_files, { cwd: root }))).toEqual([])
  })

  test('a missing VisionCamera pod is noticed', async () => {
    const spec = await runPodspec(withoutLines(WIRING_FILES.podspec, /'VisionCamera'/))
    expect(missing(PODS, Object.keys(spec.dependencies))).toEqual(['VisionCamera'])
  })
})

describe('Gradle', () => {
  const PROJECTS = ['nitro-modules', 'vision-camera', 'nitro-image'].map(
    (name) => `project(:react-native-${name})`,
  )

  test('build.gradle runs under Android Gradle Plugin 8 and 9', async () => {
    const builds = { 8: await runGradle(root, 8), 9: await runGradle(root, 9) }
    expect(builds[8].plugins).toEqual(['com.android.library', 'org.jetbrains.kotlin.android'])
    expect(builds[9].plugins).toEqual(['com.android.library'])
    for (const build of [builds[8], builds[9]]) {
      expect(build).toMatchObject({
        'android.namespace': ['com.margelo.nitro.probekit'],
        'android.compileSdk': ['36'],
        'android.buildFeatures.prefab': ['true'],
        'android.externalNativeBuild.cmake.path': [path.join(root, 'android/CMakeLists.txt')],
        'android.defaultConfig.externalNativeBuild.cmake.arguments': [
          '-DANDROID_STL=c++_shared',
          '-DANDROID_SUPPORT_FLEXIBLE_PAGE_SIZES=ON',
        ],
        'android.packaging.jniLibs.excludes': expect.arrayContaining([
          '**/libNitroModules.so',
          '**/libjsi.so',
        ]),
      })
      expect(
        build['android.sourceSets.main.kotlin.srcDirs'].map((folder) => path.relative(root, folder)),
      ).toEqual(['nitrogen/generated/android/kotlin'])
      const camera = readFileSync(
        path.join(root, 'node_modules/react-native-vision-camera/android/build.gradle'),
      )
      const cameraX = `androidx.camera:camera-core:${/camerax_version = "(.*)"/.exec(String(camera))[1]}`
      expect(missing([...PROJECTS, cameraX], build['dependencies.implementation'])).toEqual([])
    }
  })

  test('a missing VisionCamera project is noticed', async () => {
    const build = await runGradle(withoutLines(WIRING_FILES.gradle, /implementation.*vision-camera/))
    expect(missing(PROJECTS, build['dependencies.implementation'])).toEqual([PROJECTS[1]])
  })

  test('a second Kotlin plugin is refused under version 9', async () => {
    const copy = copyOfPackage()
    const file = path.join(copy, WIRING_FILES.gradle)
    writeFileSync(file, readFileSync(file, 'utf8').replace(/if \(.*'kotlin'.*\) \{/, 'if (true) {'))
    await expect(runGradle(copy, 9)).rejects.toThrow('already registered')
  })

  test('a setting without `=` is noticed under Gradle 9', async () => {
    const copy = copyOfPackage()
    edit(copy, WIRING_FILES.gradle, (text) => text.replace('prefab = true', 'prefab true'))
    await expect(runGradle(copy, 9)).rejects.toThrow('deprecated')
  })
})

describe('CMake', () => {
  const MODULES = ['fbjni', 'jsi', 'NitroModules', 'VisionCamera', 'NitroImage']

  test('the Android library has its name, sources and modules', async () => {
    const library = await runCmake(root)
    expect(library).toMatchObject({ target: TEST_PACKAGE.androidCxxLibName, standard: '20' })
    expect(missing(MODULES, library.links)).toEqual([])
    expect(missing(['cpp', 'cpp/generated', 'nitrogen/generated/android'], library.includes)).toEqual([])
    const sources = globSync('{android,cpp,nitrogen/generated/{android,shared}}/**/*.cpp', { cwd: root })
    expect(sources).toContain('cpp/HybridLater.cpp')
    expect(library.sources.toSorted()).toEqual(sources.toSorted())
  })

  test('a missing VisionCamera link is noticed', async () => {
    const { links } = await runCmake(withoutLines(WIRING_FILES.cmake, /::VisionCamera/))
    expect(missing(MODULES, links)).toEqual(['VisionCamera'])
  })

  test('a missing find_package stops CMake', async () => {
    const copy = withoutLines(WIRING_FILES.cmake, /find_package\(react-native-vision-camera/)
    await expect(runCmake(copy)).rejects.toThrow('react-native-vision-camera::VisionCamera')
  })
})

describe('autolinking', () => {
  test("React Native's and Expo's autolinkers find both platforms", async () => {
    expect(await runAutolinkers(root)).toEqual([
      'react-native ios',
      'react-native android',
      'expo ios',
      'expo android',
    ])
  })

  test('without the ReactPackage, both lose Android', async () => {
    const copy = copyOfPackage()
    rmSync(globSync('android/**/*Package.kt', { cwd: copy, absolute: true })[0])
    expect(await runAutolinkers(copy)).toEqual(['react-native ios', 'expo ios'])
  })
})
