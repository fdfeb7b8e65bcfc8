// The Kotlin back end of the desktop runner. The echo suite holds it to each type.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { buildAddon, readCurrentPackage } from '../../src/desktop/build.js'
import { CompileFailure, MissingSdk } from '../../src/desktop/failures.js'
import { Tool } from '../../src/desktop/tool.js'
import { desktopModules } from '../support/desktop.js'
import { generatedPackage } from '../support/generated.js'
import { slowOnly } from '../support/slow.js'
import { edit, FIXTURES, read, REPOSITORY, writeFiles } from '../support/workspace.js'
import { CHECKED_JNI, compileViews, JNI_COMPLAINT } from './harness/android.js'
import { kotlinToolchain } from './harness/kotlin.js'
import { execute } from './harness/process.js'

const KOTLIN = { android: 'kotlin' }
const PROBE = 'android/src/main/java/com/margelo/nitro/probekit/HybridProbe.kt'
const CMAKE = 'android/generated/wiring.cmake'
const NITRO_IMAGE = 'react-native-nitro-image::NitroImage'
const fixture = (name: string) => readFileSync(path.join(FIXTURES, name), 'utf8')

let root: string
let config
let built

beforeAll(async () => {
  await kotlinToolchain()
  root = await generatedPackage({
    modules: await desktopModules(),
    specs: {
      'Probe.plugin.ts': fixture('desktop-kotlin/Probe.plugin.ts'),
      'Overlay.plugin.ts': fixture('native/Overlay.plugin.ts'),
    },
    templates: [
      ['brightness', 'Bright', KOTLIN],
      ['brightness', 'BrightInCpp', { android: 'c++' }],
      ['depth', 'Near', KOTLIN],
    ],
  })
  cpSync(path.join(FIXTURES, 'desktop-kotlin/HybridProbe.kt'), path.join(root, PROBE))
  // Not declared, as in a package that does its own wiring.
  edit(
    root,
    'android/build.gradle',
    (text) => `${text}dependencies {\n  implementation 'com.google.zxing:core:3.5.3'\n}\n`,
  )
  config = await readCurrentPackage(root)
  built = await buildAddon(config, 'kotlin')
})

afterEach(() => vi.restoreAllMocks())

/** The arguments of Node that load the addon and run a script. */
function withAddon(script: string, addon = built) {
  const head = `import { loadAddon } from '${REPOSITORY}dist/desktop/addon.js'
import { layOutDepth } from '${REPOSITORY}dist/desktop/frames/depth-layout.js'
import { layOutFrame } from '${REPOSITORY}dist/desktop/frames/frame-layout.js'
const addon = loadAddon(${JSON.stringify(addon)})
const create = (name) => addon.NitroModulesProxy.createHybridObject(name)
const GREYS = { width: 3, height: 2, data: Uint8Array.of(0, 10, 20, 90, 200, 253) }
const frameOf = (layout) => addon.makeFrame(layOutFrame(GREYS, { platform: 'android', ...layout }))
const messageOf = (work) => { try { work() } catch (error) { return error.message } }`
  return ['--input-type=module', '--eval', `${head}\n${script}`]
}

/** What the body of an async function returns. The process must then end by itself. */
async function resultOf(body: string) {
  const args = withAddon(`console.log(JSON.stringify(await (async () => { ${body} })()))`)
  const { status, stdout, stderr } = await execute([process.execPath, ...args], { env: CHECKED_JNI })
  expect(status, stderr).toBe(0)
  expect(stderr).not.toMatch(JNI_COMPLAINT)
  return JSON.parse(stdout)
}

describe('a built package', () => {
  test('gives the exact mean in each layout, in Kotlin and in C++', async () => {
    const layouts = ['up', 'left', 'down', 'right'].flatMap((orientation) => [
      { orientation },
      { orientation, chromaPixelStride: 1, rowPadding: 0 },
      { orientation, pixelFormat: 'rgb', mirrored: true },
      { orientation, pixelFormat: 'yuv-video' },
    ])
    const means = await resultOf(
      `return ${JSON.stringify(layouts)}.map((layout) => ['Bright', 'BrightInCpp'].map((name) => create(name).measure(frameOf(layout)).mean))`,
    )
    const expected = layouts.map(({ pixelFormat }) =>
      expect.closeTo(95.5, pixelFormat === 'yuv-video' ? 0 : 9),
    )
    expect(means).toEqual(expected.map((mean) => [mean, mean]))
  })

  test('hands a class the ImageProxy of a frame, and a depth map', async () => {
    const results = await resultOf(`return [
      create('Probe').describe(frameOf({ orientation: 'left', timestamp: 1.5, rowPadding: 6 })),
      create('Near').nearest(addon.makeDepth(layOutDepth({ width: 3, height: 1, meters: [2, NaN, 0.75] }, { platform: 'android' }))),
    ]`)
    expect(results).toEqual(['2x3 90 1500000000 8/1, 8/2, 8/2', 0.75])
  })

  test('runs a Maven library, and waits for a coroutine', async () => {
    // A start, one letter and a check of 11 bars each, and a stop of 13.
    const results = await resultOf(
      `return [create('Probe').barcodeWidth('a'), await create('Probe').later(50)]`,
    )
    expect(results).toEqual([46, 'done'])
  })

  test('explains a disposed frame, one of iOS, and an exception', async () => {
    const messages = await resultOf(`const disposed = frameOf()
      disposed.dispose()
      return [
        messageOf(() => create('Bright').measure(disposed)),
        messageOf(() => create('Bright').measure(frameOf({ platform: 'ios' }))),
        messageOf(() => create('Probe').fail()),
      ]`)
    expect(messages).toEqual([
      expect.stringContaining('This Frame has been disposed. Call the plugin before'),
      expect.stringContaining('A Kotlin class cannot read a frame in the layout of iOS'),
      expect.stringMatching(/NullPointerException[^]*HybridProbe\.kt:\d+/),
    ])
  })

  test('the guards in Kotlin and C++ fire, although CameraX keeps `isValid` true', async () => {
    const results = await resultOf(`const frame = frameOf()
      const depth = addon.makeDepth(layOutDepth({ width: 1, height: 1, meters: [2] }, { platform: 'android' }))
      create('Probe').close(frame, depth)
      return [frame.isValid, ...['Bright', 'BrightInCpp'].map((name) => messageOf(() => create(name).measure(frame))), messageOf(() => create('Near').nearest(depth))]`)
    expect(results).toEqual([
      true,
      expect.stringContaining('Frame has been disposed'),
      expect.stringContaining('Frame has been disposed'),
      expect.stringContaining('Depth has been disposed'),
    ])
  })

  test('on a phone that has no library for it, the app starts, and the plugin is not linked', async () => {
    const settings = built.settings.map((one) => (one === 'ProbeKit' ? 'ForAnotherAbi' : one))
    const args = withAddon("console.log(addon.NitroModulesProxy.hasHybridObject('Probe'))", {
      ...built,
      settings,
    })
    expect(await execute([process.execPath, ...args])).toMatchObject({
      status: 0,
      stdout: 'false\n',
      stderr: expect.stringContaining('Failed to load ProbeKit'),
    })
  })

  test('leaves SIGINT to Node', async () => {
    const script = `process.on('SIGINT', () => process.exit(7)); await create('Probe').later(1e6)`
    const child = spawn(process.execPath, withAddon(script))
    for await (const text of child.stderr) if (`${text}`.includes('I/Probe: waiting')) break
    child.kill('SIGINT')
    expect(await once(child, 'exit')).toEqual([7, null])
  })

  test("has a view whose JNI compiles against React's renderer", async () => {
    expect(await compileViews(root)).toEqual([])
  })
})

describe('a rebuild', () => {
  /** What a build gives or throws while a file is changed. */
  async function buildWith(file: string, change: (text: string) => string) {
    const before = read(root, file)
    edit(root, file, change)
    const outcome = await buildAddon(config, 'kotlin').catch((thrown) => thrown)
    writeFiles(root, { [file]: before })
    return outcome
  }
  const lineOf = (text: string) =>
    read(root, PROBE)
      .split('\n')
      .findIndex((line) => line.includes(text)) + 1

  test('runs nothing if nothing has changed, and only kotlinc after an edit to a class', async () => {
    const runs = vi.spyOn(Tool.prototype, 'run')
    expect(await buildAddon(config, 'kotlin')).toEqual(built)
    expect(runs).not.toHaveBeenCalled()
    const edited = await buildWith(PROBE, (text) => text.replace('"done"', JSON.stringify(root)))
    expect(edited.addon).not.toBe(built.addon)
    expect(runs.mock.calls.map(([args]) => args.some((one) => one.endsWith('K2JVMCompiler')))).toEqual([true])
  })

  test.for([
    ...slowOnly(['com.google.mlkit.vision.face.FaceDetection', 'import ']),
    ['androidx.camera.core.ImageAnalysis', '  val analysis: '],
  ])('says that %s needs a phone', async ([name, before]) => {
    const next = before === 'import ' ? 'import android.graphics' : '  override fun fail'
    const failure = await buildWith(PROBE, (text) => text.replace(next, `${before}${name}\n$&`))
    expect(failure).toBeInstanceOf(MissingSdk)
    const at = { file: path.join(root, PROBE), line: lineOf(next), column: before.length + 1 }
    expect(failure).toMatchObject({ sdk: name, at })
  })

  test('reports a misspelt import and bad syntax, also beside an import that needs a phone', async () => {
    const names = 'androidx.camera.core.ImagProxy\nimport com.google.mlkit.vision.common.InputImage'
    const failure = await buildWith(PROBE, (text) =>
      text.replace('import', `import ${names}\nimport`).replace('return Code', 'retrun Code'),
    )
    expect(failure).toBeInstanceOf(CompileFailure)
    expect(failure.output.split('\n')).toEqual([
      `${root}/${PROBE}:3:29: error: unresolved reference 'ImagProxy'.`,
      expect.stringMatching(`${PROBE}:${lineOf('return Code') + 2}:\\d+: error: syntax error`),
    ])
  })

  test("has only the headers that the package's CMake links", async () => {
    const failure = await buildWith(CMAKE, (text) => text.replaceAll(NITRO_IMAGE, ''))
    expect(failure.output).toMatch(/error: NitroImage\/\w+\.hpp: No such file/)
  })
})
