// The tests that each language runs. See index.ts.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { acceptedSpecs, randomSpecs } from '../../support/random-specs.js'
import { IS_SLOW } from '../../support/slow.js'
import { callNameOf, CELLS, refusedCells, sampleOf, tableSpec, type Cell } from './cells.js'
import { echoSpecs, inLanguage, type EchoOptions } from './index.js'
import { isListedAsRefused } from './refusals.js'

export interface SuiteOptions extends EchoOptions {
  /** By default all, or those of ECHO_ROWS and ECHO_POSITIONS. */
  rows?: string[]
  positions?: string[]
  /** How many packages share the whole table, for a compiler that is slow on a huge one. */
  packages?: number
  /** How many random specs CI draws, of which `check` accepts about half. The slow tests draw 24, or SPEC_COUNT. */
  randomCountInCi?: number
  /** What the process must never print. */
  forbiddenOutput?: RegExp
}

const listIn = (variable: string) => process.env[variable]?.split(',')

function chosenCells({ rows = listIn('ECHO_ROWS'), positions = listIn('ECHO_POSITIONS') }: SuiteOptions) {
  return CELLS.filter(
    ({ row, position }) => (rows?.includes(row) ?? true) && (positions?.includes(position) ?? true),
  )
}

function split(cells: Cell[], count: number): Cell[][] {
  const rows = [...new Set(cells.map(({ row }) => row))]
  const partOf = ({ row }: Cell) => Math.floor((rows.indexOf(row) * count) / rows.length)
  const parts = Array.from({ length: count }, (_, index) => cells.filter((cell) => partOf(cell) === index))
  return parts.filter((part) => part.length > 0)
}

export function describeEcho(options: SuiteOptions, title: string = options.language) {
  const { language, forbiddenOutput } = options
  const isNarrowed = listIn('ECHO_ROWS') ?? listIn('ECHO_POSITIONS')
  const isSampled = !IS_SLOW && !isNarrowed
  const packages = isSampled ? 1 : (options.packages ?? 1)
  const usualCount = IS_SLOW || listIn('SPEC_SEEDS') ? 24 : (options.randomCountInCi ?? 0)
  const count = Number(process.env.SPEC_COUNT ?? (isNarrowed ? 0 : usualCount))

  async function expectIntact(specs: Record<string, string>, more?: Partial<EchoOptions>) {
    const { called, failures, output } = await echoSpecs(specs, { ...options, ...more })
    expect(failures).toEqual({})
    if (forbiddenOutput) expect(output).not.toMatch(forbiddenOutput)
    return called
  }

  const files = listIn('ECHO_SPECS')
  if (files) {
    return test.for(files)(`${title}: %s arrives intact`, async (file) => {
      const spec = inLanguage(readFileSync(file, 'utf8'), language)
      expect(await expectIntact({ [path.basename(file)]: spec })).not.toEqual([])
    })
  }

  describe(title, () => {
    test.for(split(chosenCells(options), packages))('part %$ of the table arrives intact', async (cells) => {
      const refused = refusedCells(cells, language)
      const accepted = cells.filter((cell) => !refused.has(cell))
      const unlisted = [...refused].filter(([cell]) => !isListedAsRefused(cell, language))
      const lifted = accepted.filter((cell) => isListedAsRefused(cell, language))
      expect
        .soft(
          unlisted.map(([{ name }, reason]) => `${name}: ${reason}`),
          'Not in refusals.ts',
        )
        .toEqual([])
      expect
        .soft(
          lifted.map(({ name }) => name),
          'In refusals.ts, and accepted',
        )
        .toEqual([])
      const echoed = isSampled ? sampleOf(accepted) : accepted
      // The slow tests compile the table's stubs in compile.test.ts.
      const called = await expectIntact(tableSpec(echoed, language), { keepsStubs: isSampled })
      expect(called).toEqual(expect.arrayContaining(echoed.map(callNameOf)))
    })

    const seeds = count > 0 ? (listIn('SPEC_SEEDS') ?? ['1']) : []
    test.for(seeds)('the random specs of seed %s arrive intact', async (seed) => {
      const drawn = Object.entries(randomSpecs({ seed: Number(seed), count }))
      const specs = acceptedSpecs(
        Object.fromEntries(drawn.map(([name, text]) => [name, inLanguage(text, language)])),
      )
      const called = await expectIntact(specs, { keepsStubs: true })
      const probes = new Set(called.flatMap((name) => /^Probe\d+/.exec(name) ?? []))
      expect(probes.size).toBe(Object.keys(specs).length)
      expect(probes.size).toBeGreaterThan(count / 4)
    })
  })
}
