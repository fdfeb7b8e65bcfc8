import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { LongestFirst, timesReporter } from './.ci/times.js'

const MINUTE = 60_000
const OPTIMIZE_LATER = fileURLToPath(new URL('.ci/optimize-later.cjs', import.meta.url))

/** The tests start thousands of short processes. These settings save CPU time, and change no result. */
const env = {
  NODE_OPTIONS: `--require ${JSON.stringify(OPTIMIZE_LATER)} ${process.env.NODE_OPTIONS ?? ''}`,
  MAVEN_OPTS: `-XX:TieredStopAtLevel=1 ${process.env.MAVEN_OPTS ?? ''}`,
  // Huge pages spare the compilers most of their page faults.
  GLIBC_TUNABLES: 'glibc.malloc.hugetlb=1',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
}

function project(name, timeout) {
  return {
    test: { name, include: [`test/${name}/**/*.test.ts`], env, testTimeout: timeout, hookTimeout: timeout },
  }
}

export default defineConfig({
  test: {
    pool: 'forks',
    maxWorkers: 2,
    sequence: { sequencer: LongestFirst },
    reporters: ['default', timesReporter],
    projects: [project('unit', 2 * MINUTE), project('native', 30 * MINUTE), project('e2e', 20 * MINUTE)],
  },
})
