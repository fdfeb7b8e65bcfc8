// Whatever `check` accepts, nitrogen accepts, our signatures equal nitrogen's, and the three compilers pass.
// For a longer search: SPEC_SEEDS=1,2,3 SPEC_COUNT=200 npm run test:native -- random-specs
import { beforeAll, describe, expect, test } from 'vitest'
import { isError } from '../../src/diagnostics/diagnostic.js'
import { generatedPackage } from '../support/generated.js'
import { analyzeText, modelOf } from '../support/model.js'
import { compareSignatures } from '../support/nitrogen-signatures.js'
import { randomSpecs } from '../support/random-specs.js'
import { snapshot } from '../support/workspace.js'
import { compile, LANGUAGES } from './harness/index.js'

const SEEDS = (process.env.SPEC_SEEDS ?? '1').split(',').map(Number)
const COUNT = Number(process.env.SPEC_COUNT ?? 50)

/** A syntax error hides the other errors, so this takes more than one round. */
function accepted(specs: Record<string, string>) {
  const refused = new Set(
    analyzeText(specs)
      .diagnostics.filter(isError)
      .map(({ file }) => file.replace('src/', '')),
  )
  return refused.size === 0
    ? specs
    : accepted(Object.fromEntries(Object.entries(specs).filter(([name]) => !refused.has(name))))
}

describe.each(SEEDS)('the accepted specs of seed %i', (seed) => {
  let specs: Record<string, string>
  let root: string

  beforeAll(async () => {
    specs = accepted(randomSpecs({ seed, count: COUNT }))
    console.log(`Seed ${seed}: check accepts ${Object.keys(specs).length} of ${COUNT}`)
    root = await generatedPackage({ specs })
  })

  test('are neither all nor few', () => {
    expect(Object.keys(specs).length).toBeGreaterThan(COUNT / 4)
    expect(Object.keys(specs).length).toBeLessThan(COUNT)
  })

  test("have nitrogen's signatures", () => {
    const output = Object.entries(snapshot(root)).filter(([file]) => file.startsWith('nitrogen/'))
    const { ours, nitrogens } = compareSignatures(modelOf(specs), new Map(output))
    expect(ours).toEqual(nitrogens)
  })

  test.each(LANGUAGES)('compile in %s', async (language) => {
    expect(await compile(root, language, { unity: true })).toEqual([])
  })
})
