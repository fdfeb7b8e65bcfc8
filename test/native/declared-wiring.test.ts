// Real Ruby, Gradle and CMake read the build files of a package that declares all that can be declared.
import { execFileSync } from 'node:child_process'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { beforeAll, describe, expect, test } from 'vitest'
import { generate } from '../../src/index.js'
import { ML_KIT } from '../../src/model/versions.js'
import { declare } from '../support/declaration.js'
import { generatedPackage } from '../support/generated.js'
import { TEST_PACKAGE } from '../support/model.js'
import { platformModules } from '../support/packages.js'
import { copyOf } from '../support/small-package.js'
import { plugin } from '../support/spec-text.js'
import { edit, read, scratch, writeFiles } from '../support/workspace.js'
import { dependencyHeaders } from './harness/cpp.js'
import { librariesOfApp, runGradle } from './harness/gradle.js'
import { outputOf } from './harness/process.js'
import { tool } from './harness/toolchains.js'
import { runCmake, runPodspec } from './harness/wiring.js'

const [POD, GRADLE, CMAKE] = ['ProbeKit.podspec', 'android/build.gradle', 'android/CMakeLists.txt']
/** Text that would be code in one of the three languages. */
const ODD = "it's (é) #1"
const QUOTING = String.raw`GREETING="it's \"a\" b\\c http://d"`
const SOURCES = ['vendor/scan/a.c', `vendor/${ODD}/b.cc`]
const ASSETS = [`assets/${ODD}.txt`, 'assets/model.tflite']
const MODELS = ['models/A.mlmodelc', 'models/B.mlpackage', 'models/C.mlmodel']
const KIT = 'libs/maven/example/kit/1.0/kit-1.0'
const FILES = [
  ...['coremldata.bin', 'analytics/coremldata.bin'].map((file) => `${MODELS[0]}/${file}`),
  ...[
    `${MODELS[1]}/Data/com.apple.CoreML/model.mlmodel`,
    MODELS[2],
    'own rules.pro',
    `${KIT}.jar`,
    `${KIT}.pom`,
  ],
  ...SOURCES,
  ...ASSETS,
  ...['vendor/scan/a.h', 'vendor/scan/skipped.c', 'cpp/plain.c', 'libs/kit.jar'],
  ...[
    'libs/Kit.xcframework/Info.plist',
    'libs/libkit.a',
    'libs/arm64-v8a/libkit.so',
    'libs/x86_64/libkit.so',
  ],
]
const DECLARED = {
  ios: {
    minVersion: '15.5',
    frameworks: ['Vision'],
    pods: { 'GoogleMLKit/TextRecognition': '~> 8.0', Any: '*' },
    libraries: ['libs/Kit.xcframework', 'libs/libkit.a', 'z'],
  },
  android: {
    minSdk: 26,
    dependencies: ['com.google.zxing:core:3.5.4', 'example:kit:1.0', ML_KIT.faces],
    keepRules: ['own rules.pro'],
    repositories: ["https://maven.example/$it's", 'libs/maven'],
    libraries: ['libs/{abi}/libkit.so', 'libs/kit.jar', 'jnigraphics'],
  },
  cpp: {
    sources: ['vendor/**/*.{c,cc}', '!**/skipped.c'],
    includes: [`vendor/${ODD}`],
    defines: ['SCAN_FAST=1', QUOTING],
  },
  assets: ['assets/*', 'models'],
}

/** The prebuilt libraries here are empty files, which gets them a warning. */
const faultsIn = ({ diagnostics }) => diagnostics.filter(({ code }) => code !== 'unloadable-library')

let root: string
beforeAll(async () => {
  root = await generatedPackage({
    modules: await platformModules(),
    specs: {
      'Probe.plugin.ts': plugin(
        'read(photo: Photo): number',
        "import type { Photo } from 'react-native-vision-camera'",
      ),
    },
    templates: [
      ['blank', 'OnIos', { ios: 'c++' }],
      ['blank', 'OnAndroid', { android: 'c++' }],
    ],
  })
  writeFiles(root, Object.fromEntries(FILES.map((file) => [file, ''])))
  writeFiles(root, {
    [`${KIT}.pom`]:
      '<project><groupId>example</groupId><artifactId>kit</artifactId><version>1.0</version></project>',
  })
  declare(root, DECLARED)
  expect(faultsIn(await generate({ cwd: root }))).toEqual([])
})

/** The author's own lines, above the line that includes ours or below it. */
function withOwn(file: string, lines: string, order: string) {
  const copy = copyOf(root)
  edit(copy, file, (text) =>
    text.replace(/^.*generated\/wiring.*$/m, (ours) =>
      order === 'above' ? `${lines}\n${ours}` : `${ours}\n${lines}`,
    ),
  )
  return copy
}

const lastOptimisation = (flags: string[]) => flags.findLast((flag) => flag.startsWith('-O'))

describe('the podspec', () => {
  test('has each item, and optimises in every configuration', async () => {
    const spec = await runPodspec(root)
    expect(spec).toMatchObject({
      platforms: { ios: '15.5' },
      frameworks: ['AVFoundation', 'Vision'],
      libraries: ['z'],
      vendored_frameworks: ['libs/Kit.xcframework'],
      vendored_libraries: ['libs/libkit.a'],
      resource_bundles: { ProbeKitAssets: [...ASSETS, ...MODELS] },
      static_framework: true,
      project_header_files: [expect.stringMatching(/^cpp\//)],
      dependencies: { 'GoogleMLKit/TextRecognition': ['~> 8.0'], Any: [], VisionCamera: [], NitroImage: [] },
      pod_target_xcconfig: {
        HEADER_SEARCH_PATHS: expect.stringContaining(`"$(PODS_TARGET_SRCROOT)/vendor/${ODD}"`),
        COREML_CODEGEN_LANGUAGE: 'None',
        SWIFT_OPTIMIZATION_LEVEL: '-O',
        GCC_OPTIMIZATION_LEVEL: '2',
        GCC_GENERATE_DEBUGGING_SYMBOLS: 'YES',
      },
    })
    // Xcode expands variables, and then splits the list as a shell does.
    const defines = spec.pod_target_xcconfig.GCC_PREPROCESSOR_DEFINITIONS
    expect(defines).not.toContain('//')
    const words = execFileSync('sh', ['-c', `printf '%s\\n' ${defines.replace(/\$\(\w*\)/g, '')}`], {
      encoding: 'utf8',
    })
    expect(words).toBe(`SCAN_FAST=1\n${QUOTING}\n`)

    expect(spec.private_header_files.join()).not.toMatch(/(^|,)cpp\//)
    expect(spec.source_files).toEqual(expect.arrayContaining(SOURCES))
    const built = globSync(spec.source_files, { cwd: root, ignore: spec.exclude_files })
    expect(built.filter((file) => /^cpp\/\w+\.c/.test(file)).sort()).toEqual([
      'cpp/HybridOnIos.cpp',
      'cpp/plain.c',
    ])
  })

  test("without Xcode's header map, vendored C gets its own config.h, and the rest still finds its headers", async () => {
    const copy = copyOf(root)
    writeFiles(copy, {
      [SOURCES[0]]: '#include "config.h"',
      [`vendor/${ODD}/config.h`]: '',
      'cpp/other/config.h': '',
    })
    const { pod_target_xcconfig: settings, source_files } = await runPodspec(copy)
    expect(settings.USE_HEADERMAP).toBe('NO')
    const folders = [...settings.USER_HEADER_SEARCH_PATHS.matchAll(/\)\/([^"]+)/g)].flatMap(([, folder]) =>
      folder.endsWith('/**')
        ? [folder.slice(0, -3), ...globSync(folder, { cwd: copy, onlyDirectories: true })]
        : folder,
    )
    const sources = globSync(source_files, { cwd: copy }).filter((file) => /\.(c|cpp)$/.test(file))
    // Xcode gives these: the other pods' headers, and the one that swiftc writes.
    const modules = [...(await dependencyHeaders()), scratch({ 'ProbeKit-Swift.h': '' })]
    const flags = [
      '-std=c++20',
      '-MM',
      ...modules.flatMap((folder) => ['-isystem', folder]),
      ...folders.flatMap((folder) => ['-iquote', folder]),
    ]
    const listed = await outputOf([await tool('g++'), ...flags, ...sources], { cwd: copy })
    expect(listed).toMatch(/#1\/config\.h/)
  })

  test.each(['above', 'below'])("keeps the author's settings %s the include", async (order) => {
    const own = `s.platforms = { ios: '15.1' }
s.framework = 'Metal'
s.source_files = 'more/*.swift'
s.dependency 'Any', '2.0'
s.pod_target_xcconfig = { 'GCC_OPTIMIZATION_LEVEL' => '3', 'GCC_PREPROCESSOR_DEFINITIONS' => 'OWN' }`
    expect(await runPodspec(withOwn(POD, own, order))).toMatchObject({
      platforms: { ios: '15.5' },
      frameworks: ['AVFoundation', 'Vision', 'Metal'],
      source_files: expect.arrayContaining([
        'more/*.swift',
        ...SOURCES,
        expect.stringContaining('nitrogen/'),
      ]),
      dependencies: { Any: ['2.0'] },
      pod_target_xcconfig: {
        GCC_OPTIMIZATION_LEVEL: '3',
        GCC_PREPROCESSOR_DEFINITIONS: expect.stringMatching(/SCAN_FAST=1.* OWN$/),
        SWIFT_OBJC_INTEROP_MODE: 'objcxx',
      },
    })
  })
})

describe('Gradle', () => {
  test('has each item', async () => {
    const inPackage = (file: string) => path.join(root, file)
    for (const build of [await runGradle(root, 8), await runGradle(root, 9)]) {
      expect(build).toMatchObject({
        'android.defaultConfig.minSdk': ['26'],
        'android.defaultConfig.externalNativeBuild.cmake.abiFilters': ['arm64-v8a', 'x86_64'],
        'allprojects.repositories.maven.url': [DECLARED.android.repositories[0], inPackage('libs/maven')],
        'dependencies.implementation': expect.arrayContaining([
          'com.google.zxing:core:3.5.4',
          'project(:react-native-nitro-image)',
          `files(${inPackage('libs/kit.jar')})`,
        ]),
        'android.defaultConfig.consumerProguardFiles': [
          'android/generated/keep-rules.pro',
          'own rules.pro',
        ].map(inPackage),
      })
      const [cwd] = build['android.sourceSets.main.assets.srcDirs']
      expect(globSync('**', { cwd }).sort()).toEqual(
        ASSETS.map((file) => `ProbeKit/${path.basename(file)}.jet`),
      )
    }
  })

  test('builds no library for an emulator whose ABI the prebuilt ones lack', async () => {
    const build = await runGradle(root, 8, '-PreactNativeArchitectures=x86')
    expect(build['android.externalNativeBuild.cmake.path']).toEqual([])
  })

  test("with the README's lines, an app finds the package's libraries under `--configure-on-demand`", async () => {
    const [lines] = /^ {2}allprojects \{[^`]*/m.exec(read(root, 'README.md'))
    expect(await librariesOfApp(root, lines.replace(`:${TEST_PACKAGE.packageName}`, ':plugin'))).toContain(
      'kit-1.0.jar',
    )
    expect(await librariesOfApp(root)).not.toContain('kit-1.0.jar')
  })

  test("follows the installed VisionCamera's CameraX", async () => {
    const copy = copyOf(root)
    execFileSync('rm', ['-r', path.join(copy, 'node_modules')])
    const file = 'node_modules/react-native-vision-camera/android/build.gradle'
    writeFiles(copy, { [file]: read(root, file).replace(/(camerax_version = ").*"/, '$11.2.3"') })
    expect((await runGradle(copy))['dependencies.implementation']).toContain(
      'androidx.camera:camera-core:1.2.3',
    )
  })

  test.each(['above', 'below'])("keeps the author's settings %s the include", async (order) => {
    const own = `apply plugin: 'com.android.library'
android {
  compileSdk = 37
  ndkVersion = '29.0.1'
  defaultConfig { minSdk = 28 }
  compileOptions { sourceCompatibility = JavaVersion.VERSION_21 }
}`
    expect(await runGradle(withOwn(GRADLE, own, order), 9)).toMatchObject({
      'android.compileSdk': ['37'],
      'android.ndkVersion': ['29.0.1'],
      'android.defaultConfig.minSdk': ['28'],
      'android.compileOptions.sourceCompatibility': ['VERSION_21'],
      'android.buildFeatures.prefab': ['true'],
    })
  })
})

describe('CMake', () => {
  test('has each item, and optimises a debug build', async () => {
    const library = await runCmake(root)
    expect(library.sources.filter((file) => /^(cpp\/(?!generated)|vendor)/.test(file)).sort()).toEqual(
      ['cpp/HybridOnAndroid.cpp', 'cpp/plain.c', ...SOURCES].sort(),
    )
    expect(library.includes).toContain(`vendor/${ODD}`)
    expect(library.flags).toEqual(expect.arrayContaining(['-DSCAN_FAST=1', `-D${QUOTING}`, '-g']))
    expect(lastOptimisation(library.flags)).toBe('-O2')
    expect(library.commandOf('a.c')).toMatch(/^\S*cc .* -O2 /)
    expect(library.links).toContain('NitroImage')
    expect(library.linkerArguments).toEqual(
      expect.arrayContaining(['-ljnigraphics', expect.stringMatching(/libs\/arm64-v8a(\/libkit\.so)?$/)]),
    )
  })

  test("leaves a release build's optimisation alone", async () => {
    expect(lastOptimisation((await runCmake(root, 'Release')).flags)).toBe('-O3')
  })

  test.each([
    ['above', 'add_library(ProbeKit SHARED)\n'],
    ['below', ''],
  ])("keeps the author's settings %s the include", async (order, start) => {
    const { flags } = await runCmake(
      withOwn(CMAKE, `${start}target_compile_options(ProbeKit PRIVATE -O1 -DOWN)`, order),
    )
    expect([lastOptimisation(flags), flags.includes('-DOWN'), flags.includes('-DSCAN_FAST=1')]).toEqual([
      '-O1',
      true,
      true,
    ])
  })
})

test('one setting turns the optimisation off', async () => {
  const copy = copyOf(root)
  declare(copy, { ...DECLARED, optimizeDebug: false })
  const result = await generate({ cwd: copy })
  expect([faultsIn(result), result.needsPodInstall, result.needsGradleSync]).toEqual([[], true, true])
  expect(Object.keys((await runPodspec(copy)).pod_target_xcconfig).join()).not.toContain('OPTIMIZATION')
  expect(lastOptimisation((await runCmake(copy)).flags)).toBeUndefined()
})

test('npm packs all that the wiring names', () => {
  const copy = copyOf(root)
  edit(copy, 'package.json', (text) => JSON.stringify({ ...JSON.parse(text), scripts: undefined }))
  const printed = JSON.parse(
    execFileSync('npm', ['pack', '--dry-run', '--json'], { cwd: copy, encoding: 'utf8', stdio: 'pipe' }),
  )
  const packed = Object.values<{ files: { path: string }[] }>(printed)[0].files.map(({ path }) => path)
  const wiring = [
    'ios/generated/wiring.rb',
    'android/generated/wiring.gradle',
    'android/generated/wiring.cmake',
    'android/generated/keep-rules.pro',
    'app.plugin.js',
    'src/generated/expo-plugin.cjs',
  ]
  expect([...FILES, ...wiring].filter((file) => !packed.includes(file))).toEqual([])
})
