// Whatever `check` accepts, nitrogen accepts, and our signatures equal nitrogen's. The echo suite builds and calls them.
// For a longer search: SPEC_SEEDS=1,2,3 SPEC_COUNT=200 npm run test:native -- random-specs
import { beforeAll, describe, expect, test } from 'vitest'
import { generatedPackage } from '../support/generated.js'
import { modelOf } from '../support/model.js'
import { compareSignatures } from '../support/nitrogen-signatures.js'
import { acceptedSpecs, randomSpecs } from '../support/random-specs.js'
import { snapshot } from '../support/workspace.js'

const SEEDS = (process.env.SPEC_SEEDS ?? '1').split(',').map(Number)
const COUNT = Number(process.env.SPEC_COUNT ?? 50)

describe.each(SEEDS)('the accepted specs of seed %i', (seed) => {
  let specs: Record<string, string>
  let root: string

  beforeAll(async () => {
    specs = acceptedSpecs(randomSpecs({ seed, count: COUNT }))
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
})
