// A new package in a pnpm workspace whose app is on an older React Native, through the real pnpm and Metro.
import { execFileSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import path from 'node:path'
import { expect, test, vi } from 'vitest'
import { create } from '../../src/index.js'
import { problemsIn } from '../support/doctor.js'
import { installed } from '../support/packages.js'
import { FIXTURES, read, scratch } from '../support/workspace.js'

test('Metro bundles one copy of React, React Native and Nitro', async () => {
  const bins = path.join(await installed({ pnpm: '^10.18.0' }), '.bin')
  vi.stubEnv('PATH', [bins, process.env.PATH].join(path.delimiter))
  const cwd = scratch()
  cpSync(path.join(FIXTURES, 'workspace'), cwd, { recursive: true })
  const made = await create({ dir: 'packages/glare', cwd, pm: 'pnpm', git: false, example: false })
  expect(made).toMatchObject({ installed: true, diagnostics: [] })
  expect(await problemsIn(made.dir)).toEqual([])

  const app = path.join(cwd, 'apps/older')
  const flags = ['--out', 'out.js', '--platform', 'ios', '--source-map', '--minify', 'false']
  execFileSync('pnpm', ['exec', 'metro', 'build', 'index.js', ...flags], { cwd: app, stdio: 'pipe' })
  const { sources } = JSON.parse(read(app, 'out.map'))
  for (const file of ['react/index.js', 'react-native/index.js', 'react-native-nitro-modules/src/index.ts'])
    expect(
      sources.filter((source) => source.endsWith(`node_modules/${file}`)),
      file,
    ).toHaveLength(1)
  expect(sources).toContainEqual(expect.stringContaining('packages/glare/src/'))
})
