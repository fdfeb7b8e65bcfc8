import { execFileSync } from 'node:child_process'
import path from 'node:path'
import { expect, test } from 'vitest'
import { REPOSITORY, scratch, snapshot } from '../../support/workspace.js'

const EXAMPLES = path.join(REPOSITORY, 'examples')

test('examples/ shows what the tool makes today', () => {
  const fresh = scratch()
  execFileSync(process.execPath, [path.join(EXAMPLES, 'refresh.js'), fresh])
  const committed = Object.entries(snapshot(EXAMPLES)).filter(([name]) => name.includes('/output/'))
  expect(committed.length).toBeGreaterThan(0)
  expect(snapshot(fresh), 'Run `npm run examples` and review the diff').toEqual(Object.fromEntries(committed))
})
