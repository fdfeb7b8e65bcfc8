// A package whose libraries and assets are only declared, with no edit to a build file.
import { execFileSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { generate } from '../../src/index.js'
import { declare } from '../support/declaration.js'
import { desktopModules, vitestIn } from '../support/desktop.js'
import { generatedPackage } from '../support/generated.js'
import { cli, FIXTURES, read, REPOSITORY, scratch, writeFiles } from '../support/workspace.js'
import { CHECKED_JNI, JNI_COMPLAINT, shrunk } from './harness/android.js'
import { kotlinToolchain } from './harness/kotlin.js'
import { execute, outputOf } from './harness/process.js'

const FIXTURE = path.join(FIXTURES, 'declared')
const LABELS = 'cat\ncafé\n'
const ASSETS = {
  'assets/labels.txt': LABELS,
  "assets/it's #1.txt": 'odd',
  'assets/empty': '',
  'models/Net.mlmodelc/weights/weight.bin': 'compiled',
  'models/model.bin': new Uint8Array(2 ** 22).fill(3),
}

const JARS = { InJar: 'libs/kit.jar', InRepository: 'libs/maven/example/kit/1.0/kit-1.0.jar' }
const POM = '<project><groupId>example</groupId><artifactId>kit</artifactId><version>1.0</version></project>'

/** Each has one class, which gives its own name. */
async function writeJars() {
  const { javac, jar } = (await kotlinToolchain()).jdk
  const source = (name: string) =>
    `package kit; public class ${name} { public static String name() { return "${name}"; } }`
  const sources = Object.fromEntries(Object.keys(JARS).map((name) => [`kit/${name}.java`, source(name)]))
  const cwd = scratch(sources)
  await outputOf([javac.file, '--release', '17', ...Object.keys(sources)], { cwd })
  writeFiles(root, { [JARS.InRepository.replace(/jar$/, 'pom')]: POM })
  for (const [name, file] of Object.entries(JARS))
    await outputOf([jar.file, '--create', '--file', path.join(root, file), `kit/${name}.class`], { cwd })
}

let root: string
beforeAll(async () => {
  root = await generatedPackage({
    modules: await desktopModules(),
    specs: { 'Probe.plugin.ts': read(FIXTURE, 'src/Probe.plugin.ts') },
  })
  cpSync(FIXTURE, root, { recursive: true })
  writeFiles(root, { ...ASSETS, 'assets/undeclared.md': '' })
  await writeJars()
  declare(root, {
    android: {
      dependencies: ['com.google.zxing:core:3.5.3', 'example:kit-android:1.0'],
      repositories: ['libs/maven'],
      libraries: [JARS.InJar],
    },
    desktop: { dependencies: ['example:kit:1.0'] },
    cpp: { sources: ['vendor/sum/*.c'], includes: ['vendor/sum/include'], defines: ['SUM_START=1000'] },
    assets: ['assets/*', '!assets/*.md', 'models'],
  })
  expect((await generate({ cwd: root })).diagnostics).toEqual([])
})

describe('run', () => {
  const run = (...args: string[]) => cli(['run', 'code.png', '--format', 'json', ...args], root)
  function resultOf(...args: string[]) {
    const { status, stdout, stderr } = run(...args)
    expect(status, stderr).toBe(0)
    return { result: JSON.parse(stdout).result, stderr }
  }

  test('reads a QR code through a Maven library', () => {
    expect(resultOf('--plugin', 'Scanner').result).toBe('declared once')
  })

  test("calls a vendored C file, and leaves out the other platform's C++", () => {
    const { result } = resultOf('--plugin', 'CppReader', '--method', 'checksum', '--args', '["model.bin"]')
    expect(result).toBe(1000 + 3 * 2 ** 22)
  })

  describe.each([
    ['swift', 'Reader'],
    ['kotlin', 'Reader'],
    ['c++', 'CppReader'],
  ])('in %s', (language, plugin) => {
    const reading = (name: string) =>
      ['--plugin', plugin, '--language', language, '--method', 'text', '--args', `["${name}"]`] as const

    test('reads an asset, and after an edit the new one, with no compiler', () => {
      expect(resultOf(...reading('labels.txt')).result).toBe(LABELS)
      onTestFinished(() => writeFiles(root, { 'assets/labels.txt': LABELS }))
      const ofSameSize = LABELS.replace('cat', 'dog')
      writeFiles(root, { 'assets/labels.txt': ofSameSize })
      expect(resultOf(...reading('labels.txt'))).toEqual({ result: ofSameSize, stderr: '' })
    })

    test('names a missing asset', () => {
      const stderr = expect.stringMatching(/threw on code.png: .*There is no asset `absent.tflite`/)
      expect(run(...reading('absent.tflite'))).toMatchObject({ status: 1, stderr })
    })
  })
})

test("the package's tests pass for both phones", () => {
  const { status, stdout, stderr } = vitestIn(root, 'declared')
  expect(status, stdout + stderr).toBe(0)
  expect(stdout).toMatch(/Tests +43 passed \| 5 skipped/)
})

test('a shrunk app reads assets from amid its archive, and one that it has compressed', async () => {
  const built = await shrunk(root)
  const [, shadows] = built.settings
  const packaged = scratch()
  cpSync(shadows, packaged, { recursive: true })
  const { javac } = (await kotlinToolchain()).jdk
  await outputOf([
    javac.file,
    '-cp',
    packaged,
    '-d',
    packaged,
    `${FIXTURES}/packaged-assets/AssetManager.java`,
  ])
  const settings = built.settings.map((one) => (one === shadows ? packaged : one))
  const script = `import { loadAddon } from '${REPOSITORY}dist/desktop/addon.js'
import { frameFromPixels } from '${REPOSITORY}dist/testing.js'
const nitro = loadAddon(${JSON.stringify({ ...built, settings })}).NitroModulesProxy
const frame = frameFromPixels({ width: 4, height: 2, data: new Uint8Array(8) }, { platform: 'android' })
const texts = (plugin) => ["it's #1.txt", 'empty', 'labels.txt'].map((name) => plugin.text(frame, name))
console.log(JSON.stringify(['CppReader', 'Reader'].map((name) => texts(nitro.createHybridObject(name)))))`
  const { status, stdout, stderr } = await execute(
    [process.execPath, '--input-type=module', '--eval', script],
    { env: CHECKED_JNI },
  )
  expect(status, stderr).toBe(0)
  expect(stdout + stderr).not.toMatch(JNI_COMPLAINT)
  expect(JSON.parse(stdout)).toEqual(Array(2).fill(['odd', '', LABELS]))
})

test('`npm pack` holds all that the phones build from', () => {
  const listing = execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], { cwd: root })
  const packed = JSON.parse(`${listing}`)[0].files.map((file) => file.path)
  const native = globSync(['{android,cpp,ios,libs,nitrogen,vendor}/**', '*.podspec'], { cwd: root })
  expect(native.filter((file) => file.includes('PluginAssets'))).toHaveLength(4)
  expect([...native, ...Object.keys(ASSETS)].filter((file) => !packed.includes(file))).toEqual([])
  expect(packed).not.toContain('assets/undeclared.md')
})
