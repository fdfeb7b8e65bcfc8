import { defineConfig } from 'vitest/config'

const MINUTE = 60_000

function project(name, timeout) {
  return {
    test: { name, include: [`test/${name}/**/*.test.ts`], testTimeout: timeout, hookTimeout: timeout },
  }
}

export default defineConfig({
  test: {
    pool: 'forks',
    maxWorkers: 2,
    projects: [project('unit', 2 * MINUTE), project('native', 20 * MINUTE), project('e2e', 20 * MINUTE)],
  },
})
