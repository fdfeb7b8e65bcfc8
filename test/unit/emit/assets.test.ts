import path from 'node:path'
import { expect, test } from 'vitest'
import { emitAssetHelpers } from '../../../src/emit/native/assets.js'
import { check, generate } from '../../../src/index.js'
import { NOTHING_DECLARED } from '../../../src/model/declaration.js'
import { declare } from '../../support/declaration.js'
import { modelOf, TEST_PACKAGE } from '../../support/model.js'
import { smallPackage, SPEC, withMember } from '../../support/small-package.js'
import { edit, snapshot, writeFiles } from '../../support/workspace.js'

const CPP = ['ProbeKitPluginAssets.hpp', 'ProbeKitPluginAssets.cpp']
const fresh = smallPackage()

test.each([
  ["{ ios: 'swift' }", ['PluginAssets.swift']],
  ["{ ios: 'c++' }", CPP],
  ["{ android: 'kotlin' }", ['PluginAssets.kt']],
  ["{ android: 'c++' }", ['PluginAssets.kt', ...CPP]],
])('a plugin for %s gets only the helpers that it needs', (platforms, names) => {
  const model = modelOf(`import type { FramePlugin } from 'create-frame-plugin'
export interface Probe extends FramePlugin<${platforms}> { count(): number }`)
  const files = emitAssetHelpers(model, TEST_PACKAGE, { ...NOTHING_DECLARED, assets: ['model.bin'] })
  expect(files.map((file) => path.basename(file.path))).toEqual(names)
})

test('the helpers come and go with the assets', async () => {
  const root = fresh()
  writeFiles(root, { 'model.bin': '' })
  async function helpersWith(assets: string[]) {
    declare(root, { assets })
    await generate({ cwd: root })
    return Object.keys(snapshot(root)).filter((file) => file.includes('PluginAssets'))
  }
  expect(await helpersWith(['model.bin'])).toHaveLength(2)
  expect(await helpersWith([])).toEqual([])
})

test("a type may have the helper's name until the package declares assets", async () => {
  const root = fresh()
  edit(
    root,
    SPEC,
    (spec) => `${withMember('list(): PluginAssets')(spec)}interface PluginAssets { count: number }\n`,
  )
  expect((await check({ cwd: root })).diagnostics).toEqual([])
  writeFiles(root, { 'model.bin': '' })
  declare(root, { assets: ['model.bin'] })
  for (const command of [check, generate])
    expect((await command({ cwd: root })).diagnostics).toMatchObject([{ code: 'name-clash', file: SPEC }])
})
