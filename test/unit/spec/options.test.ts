import { describe, expect, test } from 'vitest'
import { analyzeText, modelOf } from '../../support/model.js'
import { codesOf, plugin } from '../../support/spec-text.js'

const DECLARATIONS = "enum Level { Low = 1, High = 9 }; enum Script { Latin = 'latin', Han = 'han' }"
const withOption = (type, text) =>
  plugin('', DECLARATIONS, `{ options: {\n/** Doc.\n * @default ${text}\n * @see x */\nsetting?: ${type} } }`)

describe('@default', () => {
  test.each([
    ['number', '-0.5', -0.5],
    ['number', '1_000', 1000],
    ['number', 'Infinity', Infinity],
    ['boolean', 'false', false],
    ['string', `"it's"`, "it's"],
    ['string', "'a@b.c'", 'a@b.c'],
    ["'fast' | 'best'", "`'best'`", 'best'],
    ['0 | 90', '90', 90],
    ['Int64', '-5n', -5n],
    ['Level', 'Level.High', 9],
    ['Script', 'Script.Han', 'han'],
    ['Script[]', '[Script.Latin]', ['latin']],
    ['{ x: number; y?: number }', '{ x: 1 }', { x: 1 }],
    ['Record<string, number>', "{ 'a b': 1 }", { 'a b': 1 }],
    ['AnyMap', '{ a: [1, null] }', { a: [1, null] }],
    ['string | number', '3', 3],
  ])('of a %s may be %s, and the option is not optional natively', (type, text, value) => {
    const [field] = modelOf(withOption(type, text)).objects[0].options.type.fields
    expect(field.defaultValue).toEqual(value)
    expect(field.type.kind).not.toBe('optional')
  })

  test.each([
    ['number', "'3'", '@default 0'],
    ['number', '3 frames', '@default 0'],
    ['0 | 90', '45', '@default'],
    ['string', 'hello', "@default 'hello'"],
    ["'fast' | 'best'", 'best', "@default 'best'"],
    ["'fast' | 'best'", "'slow'", "@default 'fast'"],
    ['Int64', '5', '@default 5n'],
    ['UInt64', '-1n', '@default 0n'],
    ['Level', '5', '@default Level.Low'],
    ['number[]', "[1, 'a']", '@default []'],
    ['{ x: number }', '{}', '@default { … }'],
    ['{ x: number }', '{ x: 1, y: 2 }', '@default { … }'],
    ['Date', '{}', 'remove'],
    ['number', 'process.exit(1)', '@default 0'],
    ['number', '1); launch(', '@default 0'],
    ['number', '', '@default 0'],
  ])('of a %s may not be %s', (type, text, help) => {
    expect(analyzeText(withOption(type, text)).diagnostics).toMatchObject([
      { code: 'invalid-default', help: expect.stringContaining(help) },
    ])
  })

  test('leaves the same type optional where a method takes it', () => {
    const spec = plugin(
      'tune(options: Tuning): void',
      'interface Tuning {\n/** @default 1 */ gain?: number }',
      '{ options: Tuning }',
    )
    const [{ options, methods }] = modelOf(spec).objects
    const { name, fields } = methods[0].parameters[0].type
    expect([options.type.name, options.type.fields[0].type.kind]).toEqual(['Tuning', 'number'])
    expect([name, fields[0].type.kind]).toEqual(['ProbeTuning', 'optional'])
  })

  test('is warned of where it cannot apply', () => {
    expect(codesOf(plugin('', '', '{ options: { /** @default 1 */ a: number } }'))).toEqual([
      'unused-default',
    ])
    expect(codesOf(plugin('', '', '{ options: { b?: { /** @default 1 */ a?: number } } }'))).toEqual([
      'unused-default',
    ])
  })
})

describe('the settings of a plugin', () => {
  test.each([
    ['{}', { ios: 'swift', android: 'kotlin' }],
    ["{ ios: 'c++' }", { ios: 'c++' }],
    ["{ android: 'kotlin'; ios: 'c++' }", { ios: 'c++', android: 'kotlin' }],
  ])('%s name its platforms', (config, platforms) => {
    expect(modelOf(plugin('', '', config)).objects[0].platforms).toEqual(platforms)
  })

  test.each([
    ["{ iOS: 'swift' }", 'Did you mean `ios`?'],
    ["{ ios: 'kotlin' }", "`ios: 'swift'` or `ios: 'c++'`"],
    ["{ pixelFormat: 'yuv' | 'rgb' }", "`pixelFormat: 'native'`"],
    ['{ create: true }', "`create: 'async'`"],
    ['{ options: number[] }', 'options: { value: T }'],
    ["'swift'", "ios: 'swift'"],
  ])('cannot be %s', (config, help) => {
    expect(analyzeText(plugin('', '', config)).diagnostics).toMatchObject([
      { code: 'invalid-plugin-config', help: expect.stringContaining(help) },
    ])
  })
})
