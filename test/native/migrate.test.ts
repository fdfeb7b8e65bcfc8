// Published plugins for VisionCamera 3 and 4, as npm has them.
import path from 'node:path'
import { Project } from 'ts-morph'
import { expect, test } from 'vitest'
import { isError } from '../../src/diagnostics/diagnostic.js'
import { check, generate } from '../../src/index.js'
import { AWKWARD_PLUGIN } from '../support/old-plugins.js'
import { installed } from '../support/packages.js'
import { slowOnly } from '../support/slow.js'
import { cli, read, scratch, snapshot } from '../support/workspace.js'
import { compile, LANGUAGES } from './harness/index.js'

const OLD = [
  ['vision-camera-resize-plugin', '3.2.0', ['Resize'], 'ios/ResizePlugin.mm:'],
  [
    'react-native-vision-camera-text-recognition',
    '3.1.1',
    ['ScanText', 'Translate'],
    'ios/VisionCameraTextRecognition.swift:',
  ],
  ['@bear-block/vision-camera-ocr', '1.1.2', ['DetectText'], 'OcrFrameProcessor.m:'],
  [
    'react-native-vision-camera-mlkit',
    '0.1.0',
    ['BarcodeScannerProcessor', 'ImageLabeler', 'ObjectDetector', 'TextRecognizer'],
    // Its only iOS class is registered under another name.
    'has no iOS code',
  ],
] as const

/** These are drafted and not compiled. Each has a native module, or exports much besides its plugin. */
const MORE = {
  'vision-camera-dynamsoft-document-normalizer': '4.1.0',
  '@mgcrea/vision-camera-barcode-scanner': '0.12.3',
  'react-native-vision-camera-face-detector': '1.10.2',
  'react-native-vision-camera-ocr-plus': '1.2.9',
}

function migrated(source: string): string {
  const root = scratch()
  expect(cli(['migrate', source, root, '--no-install', '--no-example', '--no-git'], scratch()).status).toBe(0)
  return root
}

function exportsOf(file: string): string[] {
  const project = new Project({ skipLoadingLibFiles: true, compilerOptions: { types: [] } })
  const module = project.addSourceFileAtPath(file).getSymbolOrThrow()
  return project
    .getTypeChecker()
    .getExportsOfModule(module)
    .map((symbol) => symbol.getName())
}

/** `migrate` reads the sources. This reads the published declarations, and holds each note against the draft. */
function expectEveryExportAccountedFor(source: string, root: string): void {
  const names = exportsOf(path.join(source, JSON.parse(read(source, 'package.json')).types))
  const [notes, types] = [read(root, 'MIGRATION.md'), read(root, 'src/generated/types.ts')]
  const spec = read(root, /Read `(src\/.*?)`/.exec(notes)?.[1] ?? '')
  expect(names).not.toEqual([])
  for (const name of names) {
    const fate = new RegExp(`^- \`${name}\`.*?: (.*)`, 'm').exec(notes)?.[1] ?? ''
    expect(fate, name).toMatch(/^(kept|changed|dropped)/)
    const [, method, type] = /^changed to (?:the method `(\w+)`|`(\w+)`)/.exec(fate) ?? []
    if (method) expect(spec).toContain(`\n  ${method}(`)
    else if (fate.includes('generated function'))
      expect(read(root, 'src/generated/index.ts')).toMatch(new RegExp(`\\b${name}\\b`))
    else if (!fate.startsWith('dropped')) expect(types).toMatch(new RegExp(`\\b${type ?? name}\\b`))
  }
}

test.each(Object.keys(MORE))('each export of %s is in the draft or in MIGRATION.md', async (name) => {
  const source = path.join(await installed(MORE), name)
  expectEveryExportAccountedFor(source, migrated(source))
})

test('stubs that hold awkward old code compile, with methods of a module and assets', async () => {
  const root = migrated(scratch(AWKWARD_PLUGIN))
  expect((await generate({ cwd: root })).diagnostics.filter(isError)).toEqual([])
  for (const language of ['swift', 'kotlin'] as const)
    expect(await compile(root, language), language).toEqual([])
})

test.each(OLD)(
  '%s %s gives a package that checks, generates and, in the slow tests, compiles',
  async (name, _, plugins, callback) => {
    const source = path.join(
      await installed(Object.fromEntries(OLD.map(([one, version]) => [one, version]))),
      name,
    )
    const before = snapshot(source)
    const root = migrated(source)
    expectEveryExportAccountedFor(source, root)
    expect(snapshot(source)).toEqual(before)
    expect(
      Object.keys(JSON.parse(read(root, 'nitro.json')).autolinking)
        .map((one) => one.replace(/Factory$/, ''))
        .sort(),
    ).toEqual(plugins)
    expect(read(root, `ios/Hybrid${plugins[0]}.swift`)).toContain(callback)
    expect(
      [...(await check({ cwd: root })).diagnostics, ...(await generate({ cwd: root })).diagnostics].filter(
        isError,
      ),
    ).toEqual([])
    for (const language of slowOnly(...LANGUAGES)) expect(await compile(root, language), language).toEqual([])
  },
)
