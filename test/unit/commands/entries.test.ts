import { expect, test } from 'vitest'
import { upgrade } from '../../../src/commands/upgrade/index.js'
import { render } from '../../../src/emit/render.js'
import { smallPackage } from '../../support/small-package.js'
import { edit, read, writeFiles } from '../../support/workspace.js'

const BUILD = 'tsconfig.build.json'
const FIRST_BUILD = render(`upgrade/first-release/${BUILD}`, {})
const FIRST_ENTRY = { 'react-native': './src/index.ts', types: './lib/index.d.ts', default: './lib/index.js' }

const generated = smallPackage()
const manifestOf = (root: string) => JSON.parse(read(root, 'package.json'))

/** Upgrades a package that has the entries of the first release, but for these. */
async function upgraded(fields: object = {}, build = FIRST_BUILD) {
  const root = generated()
  const first = {
    exports: { '.': FIRST_ENTRY, './package.json': './package.json' },
    typesVersions: undefined,
  }
  edit(root, 'package.json', (text) => {
    const manifest = JSON.parse(text)
    const scripts = { ...manifest.scripts, prepare: undefined, prepack: manifest.scripts.build }
    return JSON.stringify({ ...manifest, ...first, scripts, ...fields }, null, 2)
  })
  writeFiles(root, { [BUILD]: build })
  const { notes } = await upgrade(root, { install: false })
  return { root, notes: notes.join('\n'), manifest: manifestOf(root) }
}

test('upgrade brings the entries and the build of a new package', async () => {
  const fresh = generated()
  const { root, manifest } = await upgraded()
  const { exports, typesVersions, scripts } = manifestOf(fresh)
  expect(manifest).toMatchObject({ exports, typesVersions, scripts })
  expect(read(root, BUILD)).toBe(read(fresh, BUILD))
})

test("an author's own build stays, and so do the entries that name its output", async () => {
  const build = FIRST_BUILD.replace('"lib"', '"out"')
  const { root, manifest, notes } = await upgraded({}, build)
  expect(read(root, BUILD)).toBe(build)
  expect(manifest.exports['.']).toEqual(FIRST_ENTRY)
  expect(manifest.exports).not.toHaveProperty(['./mock'])
  expect(notes).toContain('export src/generated/mock as `./mock`')
})

test("an author's own `prepare` stays", async () => {
  const { manifest, notes } = await upgraded({ scripts: { prepare: 'husky' } })
  expect(manifest.scripts.prepare).toBe('husky')
  expect(notes).toContain('have the `prepare` script run')
})

test('a module inside an app gets its mock as a file', async () => {
  const { root, manifest } = await upgraded({ main: 'src/index.ts', exports: undefined })
  expect(manifest.exports).toBeUndefined()
  expect(read(root, 'mock.ts')).toBe("export * from './src/generated/mock'\n")
})
