import { rmSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { emitDeclaredHelpers } from '../../../src/emit/native/declared-helpers.js'
import { check, generate } from '../../../src/index.js'
import { NOTHING_DECLARED } from '../../../src/model/declaration.js'
import { readLock } from '../../../src/sync/lock.js'
import { isUpToDate } from '../../../src/sync/up-to-date.js'
import { declare } from '../../support/declaration.js'
import { modelOf, TEST_PACKAGE } from '../../support/model.js'
import { KOTLIN, smallPackage, SPEC, withMember } from '../../support/small-package.js'
import { plugin } from '../../support/spec-text.js'
import { cli, edit, read, snapshot, writeFiles } from '../../support/workspace.js'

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
  const files = emitDeclaredHelpers(model, TEST_PACKAGE, { ...NOTHING_DECLARED, assets: ['model.bin'] })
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

describe("a helper and the author's native types", () => {
  const KOTLIN_FOLDER = path.dirname(KOTLIN)
  const helpersIn = (root: string) =>
    Object.keys(snapshot(root)).flatMap((file) => /generated\/(\w*PluginAssets.*)/.exec(file)?.[1] ?? [])

  async function withAssets() {
    const root = fresh()
    writeFiles(root, { 'model.bin': '' })
    declare(root, { assets: ['model.bin'] })
    await generate({ cwd: root })
    return root
  }

  test.each([
    ['ios/Mine.swift', 'struct PluginAssets {}', ['PluginAssets.kt', 'PluginAssets2.swift']],
    [
      'ios/Mine.swift',
      'class PluginAssets {}\nclass PluginAssets2 {}',
      ['PluginAssets.kt', 'PluginAssets3.swift'],
    ],
    ['ios/PluginAssets.swift', 'struct Mine {}', ['PluginAssets.kt', 'PluginAssets2.swift']],
    [
      `${KOTLIN_FOLDER}/Mine.kt`,
      'package com.margelo.nitro.probekit\n\nobject PluginAssets',
      ['PluginAssets2.kt', 'PluginAssets.swift'],
    ],
  ])('it gives way while %s has %j, though no spec has changed', async (file, text, names) => {
    const root = await withAssets()
    writeFiles(root, { [file]: text })
    await generate({ cwd: root })
    expect(helpersIn(root)).toEqual(names)
    expect(isUpToDate(root, readLock(root).lock)).toBe(true)
    rmSync(path.join(root, file))
    await generate({ cwd: root })
    expect(helpersIn(root)).toEqual(['PluginAssets.kt', 'PluginAssets.swift'])
  })

  test('it keeps its name beside an extension, a nested type and a type of another package', async () => {
    const root = await withAssets()
    writeFiles(root, {
      'ios/Mine.swift': 'extension PluginAssets {}\nclass Mine { struct PluginAssets {} }',
      [`${KOTLIN_FOLDER}/store/Mine.kt`]: 'package com.margelo.nitro.probekit.store\n\nobject PluginAssets',
      'cpp/vendor.hpp': 'namespace vendor { class PluginAssets {}; }',
    })
    await generate({ cwd: root })
    expect(helpersIn(root)).toEqual(['PluginAssets.kt', 'PluginAssets.swift'])
  })

  test("a template's class and the C++ call it by the name that it has", async () => {
    const root = await withAssets()
    writeFiles(root, {
      'ios/Mine.swift': 'struct VisionInput {}',
      'cpp/Mine.hpp': 'namespace margelo::nitro::probekit { class PluginAssets {}; }',
      'src/Fast.plugin.ts': plugin('run(): void')
        .replace('Probe', 'Fast')
        .replace('<{}>', "<{ android: 'c++' }>"),
    })
    expect(cli(['add', 'Words', '--template', 'text'], root)).toMatchObject({ status: 0 })
    expect(read(root, 'ios/generated/VisionInput2.swift')).toContain('struct VisionInput2 {')
    expect(read(root, 'ios/HybridWords.swift')).toContain('try VisionInput2(FrameImage(frame)')
    const source = read(root, 'cpp/generated/ProbeKitPluginAssets.cpp')
    expect(source).toContain('std::string PluginAssets2::path(')
    expect(source).toContain('"Lcom/margelo/nitro/probekit/PluginAssets;"')
  })
})
