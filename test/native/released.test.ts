// Packages that the released tool made keep working with today's, with no edit to the author's files.
import { spawnSync } from 'node:child_process'
import { appendFileSync, cpSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { capitalize } from '../../src/model/native-names.js'
import { LOCK_FILE, readLock } from '../../src/sync/lock.js'
import { desktopModules, vitestIn } from '../support/desktop.js'
import { copyOf } from '../support/small-package.js'
import { runGradle } from './harness/gradle.js'
import { runCmake, runPodspec } from './harness/wiring.js'
import { releasedTool, SECOND_RELEASE } from '../support/released.js'
import { cli, edit, FIXTURES, read, REPOSITORY, scratch, snapshot, writeFiles } from '../support/workspace.js'

const fixture = (name: string) => path.join(FIXTURES, 'released', name)

interface Made {
  flags: string[]
  /** Fixtures that are added or take the place of stubs, by their path in the package. */
  files?: string[]
  /** For `run`, and what it must give for a grey picture. */
  args?: unknown[]
  result: unknown
  /** What its author has added to the end of the podspec's block, of build.gradle and of CMakeLists.txt. */
  additions?: Record<string, string>
}

const GREY = 120
const MEAN = expect.objectContaining({ mean: expect.closeTo(GREY, -0.3) })

const PACKAGES: Record<string, Made> = {
  bright: { flags: [], result: MEAN },
  native: {
    flags: ['--ios', 'c++', '--android', 'c++'],
    result: MEAN,
    additions: {
      'VisionCameraNative.podspec': "  s.frameworks = ['Metal'] # Ours.\n",
      'android/build.gradle': 'android { defaultConfig { minSdk = 28 } }\n',
      'android/CMakeLists.txt': 'target_compile_definitions(VisionCameraNative PRIVATE OWN)\n',
    },
  },
  unions: {
    flags: ['--spec', fixture('Unions.plugin.ts')],
    files: [
      'src/Stills.plugin.ts',
      ...['HybridUnions', 'HybridStills', 'StillImage'].flatMap((name) => [
        `ios/${name}.swift`,
        `android/src/main/java/com/margelo/nitro/unions/${name}.kt`,
      ]),
    ],
    args: [
      { id: 'seven', weight: 1.5 },
      { kind: 'circle', radius: 2.5 },
      { kind: 'square', side: 3.5 },
    ],
    result: 'seven 1.5 2.5 3.5',
    // The headers of a `Photo` include nitro-image's, which that release left to the author.
    additions: {
      'android/build.gradle': "dependencies { implementation project(':react-native-nitro-image') }\n",
      'android/CMakeLists.txt': `find_package(react-native-nitro-image REQUIRED)
target_link_libraries(VisionCameraUnions react-native-nitro-image::NitroImage)\n`,
    },
  },
}

async function makeWithRelease(name: string, { flags, files = [], additions = {} }: Made) {
  const released = await releasedTool()
  const root = path.join(scratch(), name)
  released(['create', name, ...flags, '--yes', '--no-install', '--no-git'], path.dirname(root))
  symlinkSync(await desktopModules(), path.join(root, 'node_modules'))
  for (const file of files) cpSync(fixture(path.basename(file)), path.join(root, file))
  for (const [file, lines] of Object.entries(additions))
    edit(root, file, (text) => text.replace(/(?=(^end\n)?$(?![^]))/m, lines))
  released(['generate'], root)
  // It holds each class against the signatures of its day.
  released(['doctor'], root)
  return root
}

function authorsFiles(root: string) {
  const { outputs } = JSON.parse(read(root, LOCK_FILE))
  return Object.entries(snapshot(root)).filter(([file]) => file !== LOCK_FILE && !(file in outputs))
}

/** Runs an author's tests that mock Nitro, under a config without `framePlugin()`. */
function expectMocksToWork(root: string) {
  const copy = copyOf(root)
  cpSync(fixture('mocked'), path.join(copy, 'mocked'), { recursive: true })
  const { status, stdout, stderr } = vitestIn(copy, '--config', 'mocked/vitest.config.mjs')
  expect(status, stdout + stderr).toBe(0)
  expect(stdout).toMatch(/Tests\s+4 passed/)
}

async function greyPicture(root: string) {
  const sharp = createRequire(path.join(root, 'package.json'))('sharp')
  const file = path.join(scratch(), 'grey.png')
  const background = { r: GREY, g: GREY, b: GREY }
  await sharp({ create: { width: 64, height: 48, channels: 3, background } }).toFile(file)
  return file
}

describe.each(Object.entries(PACKAGES))('the released package %s', (name, made) => {
  let root: string
  let lock: { written: unknown; opened: unknown }
  let before: unknown
  let generated: unknown

  function diagnosticsOf(...command: string[]) {
    const { status, stdout, stderr } = cli([...command, '--format', 'json'], root)
    expect(status, stdout + stderr).toBe(0)
    return JSON.parse(stdout).diagnostics
  }

  beforeAll(async () => {
    root = await makeWithRelease(name, made)
    lock = { written: JSON.parse(read(root, LOCK_FILE)), opened: readLock(root).lock }
    before = authorsFiles(root)
    generated = diagnosticsOf('generate')
  })

  test('has a lock that opens whole', () => {
    expect(lock.opened).toEqual(lock.written)
  })

  test("generates without a warning, and keeps the author's files as they are", () => {
    expect(generated).toEqual([])
    expect(authorsFiles(root)).toEqual(before)
  })

  test('passes generate --check, build and doctor', () => {
    expect(diagnosticsOf('generate', '--check')).toEqual([])
    expect(diagnosticsOf('build')).toEqual([])
    expect(diagnosticsOf('doctor')).toEqual([])
  })

  test.each(['ios', 'android'])('runs as on %s', async (platform) => {
    const flags = ['--platform', platform, '--args', JSON.stringify(made.args ?? []), '--format', 'json']
    const { status, stdout, stderr } = cli(
      ['run', await greyPicture(root), '--plugin', capitalize(name), ...flags],
      root,
    )
    expect(status, stderr).toBe(0)
    expect(JSON.parse(stdout).result).toEqual(made.result)
  })

  if (name === 'bright') test('takes the mocks of its own tests', () => expectMocksToWork(root))

  describe('after an upgrade', () => {
    let upgraded: string
    let preview: { stdout: string; files: unknown }
    const upgrade = (...flags: string[]) => cli(['upgrade', '--no-install', ...flags], upgraded)

    beforeAll(() => {
      upgraded = copyOf(root)
      preview = { stdout: upgrade('--dry-run').stdout, files: snapshot(upgraded) }
      expect(upgrade()).toMatchObject({ status: 0, stderr: '' })
    })

    test('has what a dry run showed, and did not write', () => {
      expect(preview.files).toEqual(snapshot(root))
      expect(preview.stdout).toContain("+apply from: 'generated/wiring.gradle'")
    })

    test('passes doctor, and a second one changes nothing', () => {
      expect(cli(['doctor', '--format', 'json'], upgraded).stdout).toBe('{\n  "diagnostics": []\n}\n')
      const before = snapshot(upgraded)
      expect(upgrade().stdout).toBe('The bindings are up to date.\n')
      expect(snapshot(upgraded)).toEqual(before)
    })

    test("has lost none of the author's lines", () => {
      const now = snapshot(upgraded)
      const changed = authorsFiles(root).filter(([file, text]) => now[file] !== text)
      const mayChange =
        /^(\.frame-plugin|\.github|example\/src)\/|podspec$|build\.gradle$|CMakeLists|(app|package|tsconfig(\.build)?)\.json$/
      expect(changed.map(([file]) => file).filter((file) => !mayChange.test(file))).toEqual([])
      for (const file of Object.keys(made.additions ?? {})) {
        const [before, after] = [root, upgraded].map((one) => read(one, file).split('\n'))
        expect(before.filter((line) => !after.includes(line) && !/camerax|camera-core/i.test(line))).toEqual(
          [],
        )
        expect(after.filter((line) => !before.includes(line))).toEqual([
          expect.stringContaining('generated/wiring'),
        ])
      }
    })

    if (name === 'bright') {
      test('has the build files and the test of a new package', () => {
        const fresh = path.join(scratch(), name)
        cli(['create', name, '--yes', '--no-install', '--no-git'], path.dirname(fresh))
        const [ours, theirs] = [upgraded, fresh].map(snapshot)
        const differing = Object.keys(theirs).filter((file) => ours[file] !== theirs[file])
        const asWritten = /^(\.frame-plugin\/|frame-plugin\.lock|README|test\/)|package\.json$/
        // These would hide settings that the author has elsewhere.
        const settings = ['.editorconfig', '.swiftformat', '.swiftlint.yml', 'eslint.config.mjs']
        expect(differing.filter((file) => !asWritten.test(file))).toEqual(settings)
        expect(Object.keys(ours).filter((file) => file.startsWith('example/') && !(file in theirs))).toEqual(
          [],
        )
        const [manifest, wanted] = [ours, theirs].map((files) => JSON.parse(files['package.json']))
        const tool = { 'create-frame-plugin': expect.stringMatching(/^file:\.frame-plugin\//) }
        expect({ ...manifest, files: manifest.files.sort() }).toEqual({
          ...wanted,
          files: wanted.files.sort(),
          devDependencies: { ...wanted.devDependencies, ...tool },
        })
      })

      test.each(['demos/Bright.tsx', 'ui/theme.ts', 'mine.ts'])(
        "keeps all of an example with a line of the author's in %s",
        (file) => {
          const edited = copyOf(root)
          appendFileSync(path.join(edited, 'example/src', file), '// Mine.\n')
          const before = snapshot(path.join(edited, 'example/src'))
          expect(cli(['upgrade', '--no-install'], edited).stdout).toContain('example/src stays as it is')
          expect(snapshot(path.join(edited, 'example/src'))).toEqual(before)
        },
      )
    }

    if (name === 'native') {
      test("has the author's settings beside ours", async () => {
        const [pod, gradle, cmake] = await Promise.all([
          runPodspec(upgraded),
          runGradle(upgraded),
          runCmake(upgraded),
        ])
        expect(pod).toMatchObject({
          frameworks: ['AVFoundation', 'Metal'],
          pod_target_xcconfig: { GCC_OPTIMIZATION_LEVEL: '2' },
        })
        expect(gradle['android.defaultConfig.minSdk']).toEqual(['28'])
        expect(cmake.flags).toEqual(expect.arrayContaining(['-DOWN', '-O2']))
      })
    }
  })

  if (name !== 'native') return
  test('passes its own npm test', () => {
    const PATH = [path.join(REPOSITORY, 'node_modules/.bin'), process.env.PATH].join(path.delimiter)
    const env = { ...process.env, PATH, NO_COLOR: '1' }
    const { status, stdout, stderr } = spawnSync('npm', ['test'], { cwd: root, env, encoding: 'utf8' })
    expect(status, stdout + stderr).toBe(0)
    expect(stdout).toMatch(/Tests\s+[1-9]\d* passed/)
  })
})

describe('a package of the second release', () => {
  const KOTLIN = 'android/src/main/java/com/margelo/nitro/bright'
  let root: string
  let before: unknown

  beforeAll(async () => {
    const released = await releasedTool(SECOND_RELEASE)
    root = path.join(scratch(), 'bright')
    released(['create', 'bright', '--yes', '--no-install', '--no-git'], path.dirname(root))
    symlinkSync(await desktopModules(), path.join(root, 'node_modules'))
    cpSync(fixture('Stills.plugin.ts'), path.join(root, 'src/Stills.plugin.ts'))
    writeFiles(root, {
      'ios/Cache.swift': 'class Cache { struct StillImage {} }\nextension StillImage {}\n',
      [`${KOTLIN}/store/StillImage.kt`]: 'package com.margelo.nitro.bright.store\n\nclass StillImage\n',
    })
    released(['generate'], root)
    before = authorsFiles(root)
    expect(cli(['generate'], root)).toMatchObject({ status: 0, stderr: '' })
  })

  test('keeps the helper that its classes use, beside types of that name in other scopes', () => {
    expect(authorsFiles(root)).toEqual(before)
    expect(read(root, 'ios/HybridStills.swift')).toContain('StillImage(photo)')
    expect(read(root, 'ios/generated/StillImage.swift')).toContain('struct StillImage {')
    expect(read(root, `${KOTLIN}/generated/StillImage.kt`)).toContain('class StillImage private')
  })

  test('takes the mocks of its own tests', () => expectMocksToWork(root))

  test('gets the Expo config plugin and the release builds from an upgrade', () => {
    const upgraded = copyOf(root)
    expect(cli(['upgrade', '--no-install'], upgraded)).toMatchObject({ status: 0, stderr: '' })
    expect(JSON.parse(read(upgraded, 'package.json'))).toMatchObject({
      files: expect.arrayContaining(['app.plugin.js']),
      exports: { './app.plugin.js': './app.plugin.js' },
    })
    const plugin = createRequire(import.meta.url)(path.join(upgraded, 'app.plugin.js'))
    expect(plugin({ name: 'app' })).toEqual({ name: 'app' })
    expect(JSON.parse(read(upgraded, 'example/app.json')).expo.plugins).toEqual(['bright'])
    expect(read(upgraded, '.github/workflows/bindings.yml')).toMatch(/Debug Release[^]*app:assembleRelease/)
  })
})
