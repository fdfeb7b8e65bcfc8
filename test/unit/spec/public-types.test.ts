import { describe, expect, test } from 'vitest'
import { emitNitroSpec } from '../../../src/emit/nitro/spec.js'
import { emitPublicTypes } from '../../../src/emit/nitro/public-types.js'
import { modelOf, TEST_PACKAGE } from '../../support/model.js'
import { plugin } from '../../support/spec-text.js'

const emitted = (spec) =>
  Object.fromEntries(
    emitPublicTypes(modelOf(spec)).map(({ path, contents }) => [
      path.replace('src/generated/', ''),
      contents,
    ]),
  )

describe('the types that JS users see', () => {
  const files = emitted({
    'specs/Probe.plugin.ts': plugin(
      'run(a: Box, b: Pair, c: Far): Level',
      "import type { Box } from '../box'; import type { Pair } from './pair'; import type { Far } from '../../../far'; export enum Level { A, B }",
      '{ options: { size?: number } }',
    ),
    'box.ts': 'export interface Box { w: number }; export interface Unused { h: number }',
    'specs/pair.ts': "import type { Level } from './Probe.plugin'; export interface Pair { level: Level }",
    '../../far.ts': 'export interface Far { away: boolean }',
  })

  test('never lead to this tool or to a spec', () => {
    expect(Object.values(files).join()).not.toMatch(/create-frame-plugin|\.plugin'/)
    expect(files['specs/specs/pair.ts']).toContain("from './Probe'")
    expect(files['specs/specs/Probe.ts']).toContain("from '../../FramePlugin'")
  })

  test('are used in place when they can be published as they are, and copied from outside the package', () => {
    expect(files['types.ts']).toContain("export type { Box } from '../box'")
    expect(files['specs/specs/Probe.ts']).toContain("import type { Far } from '../far'")
    expect(files['specs/far.ts']).toContain('away: boolean')
  })

  test('include enums as values, and the options', () => {
    expect(files['types.ts']).toContain("export { Level } from './specs/specs/Probe'")
    expect(files['types.ts']).toContain('export type ProbeOptions = OptionsOf<Probe>')
  })

  test('include a plugin that the author did not export', () => {
    expect(emitted(plugin('run(): void').replace('export ', ''))['specs/Probe.ts']).toContain(
      'export type { Probe }',
    )
  })

  test('include a plugin that is the default export, by its own name', () => {
    const files = emitted(plugin('copy(): Probe').replace('export ', 'export default '))
    expect(files['types.ts']).toContain("export type { Probe } from './specs/Probe'")
    expect(files['specs/Probe.ts']).toContain('export type { Probe }')
  })

  test("give the options another name when the author's `ProbeOptions` is something else", () => {
    const declared = 'export interface ProbeOptions { gain: number }'
    expect(modelOf(plugin('', declared, '{ options: ProbeOptions }')).objects[0].options.publicName).toBe(
      'ProbeOptions',
    )
    expect(modelOf(plugin('', declared, '{ options: { size: number } }')).objects[0].options.publicName).toBe(
      'ProbeCreateOptions',
    )
  })
})

test('the Nitro spec keeps doc comments as written', () => {
  const model = modelOf(
    plugin('/**\n * Takes image/* files.\n *\n *     indented {@link Frame}\n */\nrun(): void'),
  )
  expect(emitNitroSpec(model, TEST_PACKAGE).contents).toContain(
    '  /**\n   * Takes image/* files.\n   *\n   *     indented {@link Frame}\n   */\n  run(): void',
  )
})
