import { describe, expect, test } from 'vitest'
import { analyzeText } from '../../support/model.js'
import { codesOf, CPP, plugin } from '../../support/spec-text.js'

const lines = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n')
const chain = (depth, fields) =>
  `interface T0 { n: number }\n${lines(depth - 1, (n) => `interface T${n + 1} { ${fields(`T${n}`)} }`)}`
const nested = (depth) =>
  plugin(
    `run(): T${depth - 1}`,
    chain(depth, (inner) => `inner: ${inner}`),
  )
const literals = (count) => plugin('run(): Big', `type Big =\n${lines(count, (n) => `| 'v${n}'`)}`)
const structs = (count) =>
  plugin(
    lines(count, (n) => `m${n}(): S${n}`),
    lines(count, (n) => `interface S${n} { n: number }`),
  )
const padded = (bytes) => plugin('run(): void').padEnd(bytes, ' ')

describe('a limit is reached, and one more is refused', () => {
  test.each([
    ['levels', nested, 64],
    ['union members', literals, 1000],
    ['types', structs, 5000],
    ['bytes', padded, 2 * 1024 * 1024],
  ])('%s', (_, make, limit) => {
    expect(codesOf(make(limit))).toEqual([])
    expect(codesOf(make(limit + 1))).toEqual(['limit-exceeded'])
  })
})

describe('far past a limit, the stack holds', () => {
  test.each([
    ['inline objects', plugin(`run(): ${'{ a: '.repeat(20_000)}number${' }'.repeat(20_000)}`)],
    ['arrays', plugin(`run(): number${'[]'.repeat(20_000)}`)],
    ['interfaces', nested(4000)],
    [
      'aliases',
      plugin('run(): A9000', `type A0 = number\n${lines(9000, (n) => `type A${n + 1} = A${n}[]`)}`),
    ],
    [
      'a generic that grows',
      plugin('run(): Tree<number>', 'interface Tree<T> { a: Tree<T[]>; b: Tree<{ v: T }> }'),
    ],
    [
      'levels that are read from the inside out',
      plugin(
        lines(200, (n) => `m${n}(): T${n}`),
        chain(200, (inner) => `inner: ${inner}`),
      ),
    ],
    [
      'tuples that double',
      plugin('run(): P40', `type P0 = number\n${lines(40, (n) => `type P${n + 1} = [P${n}, P${n}]`)}`, CPP),
    ],
  ])('%s', (_, spec) => {
    expect(new Set(codesOf(spec))).toEqual(new Set(['limit-exceeded']))
  })
})

describe('a shared type is visited once, not once a path', () => {
  test('among interfaces', () => {
    const { model, diagnostics } = analyzeText(
      plugin(
        'run(a: T59 | string): T59',
        chain(60, (inner) => `a: ${inner}; b?: ${inner}`),
      ),
    )
    expect(model.types).toHaveLength(60)
    expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set(['slow-generation']))
  })

  test('among generic instances', () => {
    const spec = plugin(
      `run(): ${'Pair<'.repeat(40)}number${'>'.repeat(40)}`,
      'interface Pair<T> { a: T; b: T }',
    )
    expect(analyzeText(spec).model.types).toHaveLength(40)
  })
})
