// Other people's VisionCamera 5 plugins, as npm has them.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, renameSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { DOCTOR_CODES } from '../../src/diagnostics/catalogue.js'
import { isError } from '../../src/diagnostics/diagnostic.js'
import { emitNitroSpec } from '../../src/emit/nitro/spec.js'
import { check, generate } from '../../src/index.js'
import { doctor } from '../../src/commands/doctor/index.js'
import { runNitrogen } from '../../src/sync/nitrogen/run.js'
import { CAMERA_HEADERS } from '../../src/rules/camera-names.js'
import { REGISTERED_BY_OFFICIAL_PLUGINS, REGISTERED_BY_PEERS } from '../../src/rules/registered-names.js'
import { PATCHES } from '../../src/sync/nitrogen/patches/index.js'
import { withoutPatch } from '../native/echo/index.js'
import { copyOf as copyOfPackage } from '../support/small-package.js'
import { generatedPackage } from '../support/generated.js'
import { modelOf, TEST_PACKAGE } from '../support/model.js'
import { installed, platformModules, PUBLISHED_PLUGINS } from '../support/packages.js'
import { IS_SLOW } from '../support/slow.js'
import { ROWS, typeTableSpec } from '../support/type-table.js'
import { cli, edit, read, REPOSITORY, scratch, snapshot, writeFiles } from '../support/workspace.js'

async function copyOf(name: string, modules = installed(PUBLISHED_PLUGINS)) {
  const root = scratch()
  cpSync(path.join(await modules, name), root, {
    recursive: true,
    filter: (from) => !from.endsWith(`${name}/node_modules`),
  })
  symlinkSync(await platformModules(), path.join(root, 'node_modules'))
  return root
}

test('a class in a package of its own is found, if a script has pointed nitrogen at it', async () => {
  const name = 'react-native-nitro-haptics'
  const root = await copyOf(name, installed({ [name]: '0.2.3' }))
  const mismatches = async () =>
    (await doctor(root)).diagnostics.filter(({ code }) => code === 'name-mismatch')
  expect(await mismatches()).toEqual([])
  edit(root, 'nitrogen/generated/android/NitroHapticsOnLoad.cpp', (text) =>
    text.replace('Lcom/', 'Lcom/margelo/nitro/'),
  )
  expect(await mismatches()).toHaveLength(1)
})

test("a module that gets React Native through Nitro's pod is only warned", async () => {
  const name = 'react-native-nitro-device-info'
  const { diagnostics } = await doctor(await copyOf(name, installed({ [name]: '1.8.2' })))
  const ofPod = diagnostics.filter(({ code, file }) => code === 'missing-wiring' && file.endsWith('.podspec'))
  expect(ofPod.map(({ severity }) => severity)).toEqual(['warning', 'warning', 'warning'])
})

function renameSpecs(root: string) {
  for (const name of Object.keys(snapshot(root)).filter((one) => /^src\/.*\.tsx?$/.test(one))) {
    writeFiles(root, { [name]: read(root, name).replace(/\.nitro(?=['"])/g, '.plugin') })
    renameSync(path.join(root, name), path.join(root, name.replace('.nitro.ts', '.plugin.ts')))
  }
}

/** The numbers behind an enum's cases follow the order in which the type checker met its literals, and no code names them. */
function interfacesIn(root: string) {
  const files = Object.entries(snapshot(root)).filter(([name]) =>
    /^nitrogen\/generated\/(shared|ios\/swift|android\/kotlin)\//.test(name),
  )
  const unordered = (text: string) =>
    text
      .replace(/(= \d+,|\(\d+\)[,;])$/gm, '')
      .split('\n')
      .sort()
  return Object.fromEntries(
    files.map(([name, text]) => [name, /enum class|fromString/.test(text) ? unordered(text) : text]),
  )
}

test.each(Object.keys(PUBLISHED_PLUGINS).slice(0, IS_SLOW ? undefined : 1))(
  '%s, renamed to *.plugin.ts, passes and gives the native interfaces that nitrogen gives',
  async (name) => {
    const [theirs, ours] = [await copyOf(name), await copyOf(name)]
    execFileSync(process.execPath, [path.join(REPOSITORY, 'node_modules/nitrogen/lib/index.js'), 'src'], {
      cwd: theirs,
      stdio: 'pipe',
    })
    renameSpecs(ours)
    expect((await check({ cwd: ours })).diagnostics.filter(isError)).toEqual([])
    const patched = copyOfPackage(ours)
    const unpatched = await withoutPatch(Object.keys(PATCHES), () => generate({ cwd: ours }))
    expect(unpatched.diagnostics.filter(isError)).toEqual([])
    expect(interfacesIn(ours)).toEqual(interfacesIn(theirs))

    // The patches change the glue, and not what a class implements.
    expect((await generate({ cwd: patched })).diagnostics.filter(isError)).toEqual([])
    const specsIn = (root: string) =>
      Object.entries(interfacesIn(root)).filter(([file]) => /Spec\.(swift|kt)$/.test(file))
    expect(specsIn(patched)).toEqual(specsIn(theirs))
  },
)

test.each(Object.keys(PUBLISHED_PLUGINS))('%s has no error for doctor', async (name) => {
  const { diagnostics } = await doctor(await copyOf(name))
  expect(
    diagnostics.filter((one) => isError(one) || (one.code in DOCTOR_CODES && one.code !== 'fragile-wiring')),
  ).toEqual([])
  expect(diagnostics).toContainEqual(
    expect.objectContaining({
      file: 'android/fix-prefab.gradle',
      message: expect.stringContaining('libraryVariants'),
    }),
  )
})

test.each([
  [
    'stale-generated-file',
    'src/specs/BarcodeScanner.nitro.ts',
    /\}\s*$/,
    '  reset(): void\n}\n',
    'BarcodeScanner.reset',
  ],
  ['not-autolinked', 'nitro.json', /"android": \{\s*"language"/, '"tv": { "language"', 'on Android'],
  ['unpublished-file', 'package.json', '"android/fix-prefab.gradle",', '', 'fix-prefab.gradle'],
  ['unpublished-file', 'package.json', '"ios/**/*.swift"', '"ios/*.swift"', 'ios/Extensions'],
  ['fragile-wiring', 'package.json', /(?<="react-native-nitro-modules": )"\*"/, '">=0.30"', 'older Nitro'],
  [
    'unbuilt-source',
    'VisionCameraBarcodeScanner.podspec',
    'ios/**/*.{swift}',
    'ios/*.swift',
    'ios/Extensions',
  ],
  ['unbuilt-source', 'android/CMakeLists.txt', 'src/main/cpp/cpp-adapter.cpp', '', 'cpp-adapter.cpp'],
])('doctor finds a %s after an edit of %s in the barcode scanner', async (code, file, from, to, cause) => {
  const root = await copyOf('react-native-vision-camera-barcode-scanner')
  edit(root, file, (text) => text.replace(from, to))
  expect((await doctor(root)).diagnostics).toContainEqual(
    expect.objectContaining({ code, message: expect.stringContaining(cause) }),
  )
})

test('init leaves the barcode scanner its sources and its autolinking, and generate --check then passes', async () => {
  const root = await copyOf('react-native-vision-camera-barcode-scanner')
  const authors = () =>
    Object.entries(snapshot(root)).filter(
      ([name]) => /^(ios|android|src)\/|podspec|^nitro\.json/.test(name) && !name.includes('/generated/'),
    )
  const before = authors()
  expect(cli(['init'], root).status).toBe(0)
  expect(authors()).toEqual(before)
  expect(JSON.parse(read(root, 'package.json')).scripts.specs).toBe(
    'tsc --noEmit false && frame-plugin generate',
  )
  expect(cli(['generate', '--check'], root).status).toBe(0)
  expect((await doctor(root)).diagnostics.filter(isError)).toEqual([])
})

test("our own declarations give nitrogen's output byte for byte as the installed packages do", async () => {
  const spec = `${typeTableSpec(ROWS, "ios: 'swift'; android: 'kotlin'")}
import type { Image } from 'react-native-nitro-image'
export interface Stills extends FramePlugin { crop(image: Image, more?: Image[]): Promise<Image> }`
  const root = await generatedPackage({
    specs: { 'Table.plugin.ts': spec },
    modules: await platformModules(),
  })
  const model = modelOf(spec)
  const request = {
    root,
    model,
    pkg: TEST_PACKAGE,
    spec: emitNitroSpec(model, TEST_PACKAGE),
    nitroJson: read(root, 'nitro.json'),
  }
  expect(await runNitrogen(request)).toEqual(await runNitrogen({ ...request, useInstalledTypes: true }))
})

test('a spec that needs the installed Nitro still finds `Frame` to be an object', async () => {
  const spec = `import type { FramePlugin } from 'create-frame-plugin'
import type * as Nitro from 'react-native-nitro-modules'
import type { Frame } from 'react-native-vision-camera'
export interface Counter extends FramePlugin { count(frame: Frame): Nitro.Int64 }`
  const root = scratch()
  symlinkSync(await platformModules(), path.join(root, 'node_modules'))
  const [{ parameters, result }] = modelOf(spec, root).objects[0].methods
  expect([parameters[0].type, result]).toMatchObject([{ kind: 'object', name: 'Frame' }, { kind: 'int64' }])
})

test("the list of VisionCamera's headers is the pinned version's", async () => {
  const headers = Object.keys(
    snapshot(path.join(await platformModules(), 'react-native-vision-camera/nitrogen/generated/shared/c++')),
  )
  expect(CAMERA_HEADERS).toEqual(new Set(headers.flatMap((name) => /^(\w+)\.hpp$/.exec(name)?.[1] ?? [])))
})

/** Of each Nitro module among these packages. */
function registeredIn(modules: string) {
  const names = readdirSync(modules).filter((name) => existsSync(path.join(modules, name, 'nitro.json')))
  const entriesOf = (name: string) => Object.keys(JSON.parse(read(modules, `${name}/nitro.json`)).autolinking)
  return Object.fromEntries(names.map((name) => [name, entriesOf(name).sort()]))
}

test("the lists of registered names are the installed packages'", async () => {
  expect(registeredIn(await platformModules())).toEqual(REGISTERED_BY_PEERS)
  const location = await installed({ 'react-native-vision-camera-location': '5.2.3' })
  expect({ ...registeredIn(await installed(PUBLISHED_PLUGINS)), ...registeredIn(location) }).toMatchObject(
    REGISTERED_BY_OFFICIAL_PLUGINS,
  )
})

test.each(Object.keys(REGISTERED_BY_PEERS))('%s is not refused for its own names', async (name) => {
  const { diagnostics } = await check({ cwd: await copyOf(name, platformModules()) })
  expect(diagnostics.filter(({ code }) => code === 'name-clash')).toEqual([])
})
