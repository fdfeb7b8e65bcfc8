import { defineConfig } from 'vitest/config'
import { BaseSequencer } from 'vitest/node'

const MINUTE = 60_000

/** Vitest starts with the largest files. These are small and take minutes, so they would end the run on one core. */
const LONGEST = /echo\/(swift|kotlin|cpp)\.test/

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const isLong = ({ moduleId }) => Number(LONGEST.test(moduleId))
    return (await super.sort(files)).sort((one, other) => isLong(other) - isLong(one))
  }
}

function project(name, timeout) {
  return {
    test: { name, include: [`test/${name}/**/*.test.ts`], testTimeout: timeout, hookTimeout: timeout },
  }
}

export default defineConfig({
  test: {
    pool: 'forks',
    maxWorkers: 2,
    sequence: { sequencer: LongestFirst },
    projects: [project('unit', 2 * MINUTE), project('native', 30 * MINUTE), project('e2e', 20 * MINUTE)],
  },
})
