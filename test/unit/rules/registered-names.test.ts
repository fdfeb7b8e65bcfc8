import path from 'node:path'
import { expect, test } from 'vitest'
import { objectNameFor } from '../../../src/commands/create/names.js'
import { check, generate } from '../../../src/index.js'
import { analyzeText } from '../../support/model.js'
import { smallPackage } from '../../support/small-package.js'
import { IMPORTS } from '../../support/spec-text.js'
import { edit, snapshot, writeFiles } from '../../support/workspace.js'

const OBJECT = "HybridObject<{ ios: 'swift' }>"
const declare = (name, base, members = 'run(): void') =>
  `\nexport interface ${name} extends ${base} { ${members} }`
const generated = smallPackage()

test.each([
  ['ImageUtils', 'FramePlugin', 'react-native-nitro-image'],
  ['WorkletQueueFactory', 'FramePlugin', 'react-native-vision-camera-worklets'],
  ['Camera', 'FramePlugin<{ options: { fast: boolean } }>', '`CameraFactory`'],
  ['Image', "FramePlugin<{ create: 'async' }>", '`ImageFactory`'],
])('refuses %s extends %s', (name, base, cause) => {
  expect(analyzeText(IMPORTS + declare(name, base)).diagnostics).toMatchObject([
    {
      code: 'name-clash',
      message: expect.stringContaining(cause),
      help: expect.stringContaining(`\`Plugin${name}\``),
    },
  ])
})

test('refuses a view', () => {
  const spec = `import type { HybridView, HybridViewProps } from 'react-native-nitro-modules'
export interface Props extends HybridViewProps { on: boolean }
export type PreviewView = HybridView<Props>`
  expect(analyzeText(spec).diagnostics).toContainEqual(
    expect.objectContaining({ code: 'name-clash', line: 3 }),
  )
})

test.each([
  declare('Camera', 'FramePlugin'),
  declare('ImageUtils', "FramePlugin<{ create: 'async' }>"),
  declare('Resizer', "FramePlugin<{ create: 'async' }>"),
  declare('ImageUtils', OBJECT) + declare('Maker', "FramePlugin<{ ios: 'swift' }>", 'make(): ImageUtils'),
])('takes what registers another name, or none: %s', (spec) => {
  expect(analyzeText(IMPORTS + spec).diagnostics).toEqual([])
})

test('a plain HybridObject is refused if it is registered or about to be, and not otherwise', async () => {
  const cwd = generated()
  const codes = async (command) => (await command({ cwd })).diagnostics.map(({ code }) => code)
  writeFiles(cwd, { 'src/Utils.plugin.ts': IMPORTS + declare('ImageUtils', OBJECT) })
  const before = snapshot(cwd)
  expect([await codes(check), await codes(generate)]).toEqual([['name-clash'], ['name-clash']])
  expect(snapshot(cwd)).toEqual(before)

  writeFiles(cwd, { [path.join('ios', 'Utils.swift')]: 'class HybridImageUtils: HybridImageUtilsSpec {}' })
  expect(await codes(check)).toEqual([])
  edit(cwd, 'nitro.json', (text) =>
    text.replace('"autolinking": {', '$& "ImageUtils": { "swift": "HybridImageUtils" },'),
  )
  expect(await codes(check)).toEqual(['name-clash'])
})

test.each([
  ['image-utils', 'ImageUtilsProcessor'],
  ['camera', 'CameraProcessor'],
  ['vision-camera-barcode-scanner', 'BarcodeScannerProcessor'],
  ['image-tools', 'ImageTools'],
])('%s is given the name %s', (text, name) => {
  expect(objectNameFor(text)).toBe(name)
})
