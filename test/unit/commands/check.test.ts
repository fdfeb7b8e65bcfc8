import { readdirSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { check } from '../../../src/index.js'
import { plugin } from '../../support/spec-text.js'
import { cli, scratch } from '../../support/workspace.js'

const BROKEN = plugin('run(): Found', '/** Größe */ interface Found { class: string }')
const WARNED = plugin('last?: Frame')

describe('check', () => {
  const cwd = scratch({ 'a, b/Broken.plugin.ts': BROKEN, 'Warned.plugin.ts': WARNED })

  test('shows a code frame, exits 1 and writes nothing', () => {
    const { status, stdout } = cli(['check', 'a, b'], cwd)
    expect(status).toBe(1)
    expect(stdout).toContain(
      'error[reserved-name]: `class` is a keyword in C++, Swift and Kotlin\n  --> a, b/Broken.plugin.ts:2:32\n',
    )
    expect(stdout).toContain(
      `> 2 | /** Größe */ interface Found { class: string }\n    | ${' '.repeat(31)}^^^^^\n`,
    )
    expect(readdirSync(cwd, { recursive: true })).toHaveLength(3)
  })

  test('prints JSON and GitHub annotations', () => {
    const message = '`class` is a keyword in C++, Swift and Kotlin'
    const help = 'Rename it, for example to `className`'
    expect(JSON.parse(cli(['check', 'a, b', '--format', 'json'], cwd).stdout)).toEqual({
      diagnostics: [
        {
          code: 'reserved-name',
          severity: 'error',
          file: 'a, b/Broken.plugin.ts',
          line: 2,
          column: 32,
          message,
          help,
        },
      ],
    })
    expect(cli(['check', 'a, b', '--format', 'github'], cwd).stdout).toBe(
      `::error file=a%2C b/Broken.plugin.ts,line=2,col=32,title=reserved-name::${message}%0A${help}\n`,
    )
  })

  test('fails on warnings only past --max-warnings', () => {
    expect(cli(['check', 'Warned.plugin.ts', '--max-warnings', '1'], cwd).status).toBe(0)
    expect(cli(['check', 'Warned.plugin.ts', '--max-warnings', '0'], cwd).status).toBe(1)
  })

  test.each([
    [['check', 'Gone.plugin.ts'], 'There is no file `Gone.plugin.ts`'],
    [['check', '--max-warnings', 'few'], 'whole number'],
    [['check', '--format', 'xml'], 'pretty, json, github'],
    [['chekc'], 'Did you mean check?'],
    [[], 'Usage: frame-plugin'],
  ])('%j is wrong usage', (args, cause) => {
    const { status, stdout, stderr } = cli(args, cwd)
    expect([status, stdout]).toEqual([2, ''])
    expect(stderr).toContain(cause)
    expect(stderr).not.toMatch(/^\s+at /m)
  })

  test('takes specs outside a package one by one, so that they may share names', async () => {
    const { diagnostics, specs } = await check({ cwd })
    expect(specs).toEqual(['Warned.plugin.ts', 'a, b/Broken.plugin.ts'])
    expect(diagnostics.map(({ code }) => code)).toEqual(['retained-frame', 'reserved-name'])
  })

  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${BROKEN}`)],
    ['CRLF', Buffer.from(BROKEN.replaceAll('\n', '\r\n'))],
    ['UTF-16', Buffer.from(`\uFEFF${BROKEN}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${BROKEN}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(BROKEN, 'utf16le')],
    ['a Windows code page', Buffer.from(BROKEN, 'latin1')],
  ])('reads a spec saved with %s as a clean one', async (_, bytes) => {
    const read = async (contents) =>
      (await check({ cwd: scratch({ 'Café/Probe.plugin.ts': contents }) })).diagnostics
    expect(await read(bytes)).toEqual(await read(BROKEN))
  })

  test("follows the tsconfig's path aliases", async () => {
    const cwd = scratch({
      'package.json': '{}',
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'src/Probe.plugin.ts': plugin('run(): Box', "import type { Box } from '@/box'"),
      'src/box.ts': 'export interface Box { class: string }',
    })
    expect((await check({ cwd: path.join(cwd, 'src') })).diagnostics).toMatchObject([
      { file: 'box.ts', code: 'reserved-name' },
    ])
  })
})

describe('types', () => {
  test('prints the table', () => {
    expect(cli(['types'], scratch()).stdout).toMatch(/^UInt64 +UInt64 +ULong +uint64_t$/m)
  })

  test("prints each member's four signatures, where the language has one", () => {
    const cwd = scratch({
      'P.plugin.ts': plugin('gain: number\nat(): [number, number]', '', "{ ios: 'c++' }"),
    })
    expect(cli(['types', 'P.plugin.ts'], cwd).stdout.split('\n')).toEqual([
      'Probe.gain',
      '  JS      gain: number',
      '  Swift   var gain: Double { get set }',
      '  Kotlin  var gain: Double',
      '  C++     double getGain()',
      '          void setGain(double gain)',
      '',
      'Probe.at',
      '  JS      at(): [number, number]',
      '  Swift   —',
      '  Kotlin  —',
      '  C++     std::tuple<double, double> at()',
      '',
    ])
  })
})
