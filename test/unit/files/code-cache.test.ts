import { execFile } from 'node:child_process'
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { edit, REPOSITORY, scratch } from '../../support/workspace.js'

const MAIN = `
import { preload } from '${pathToFileURL(path.join(REPOSITORY, 'dist/files/code-cache.js'))}'
preload(process.cwd() + '/big.cjs', 'test')
const { default: big } = await import('./big.cjs')
console.log(big.greet(), globalThis.loads)
`
const BIG = "globalThis.loads = (globalThis.loads ?? 0) + 1; exports.greet = () => 'grüß dich' // The end."
const GREETING = 'grüß dich 1\n'

function setUp() {
  const root = scratch({ 'main.mjs': MAIN, 'big.cjs': BIG })
  const folder = path.join(root, 'cache/bytecode')
  const run = async (cache = 'cache') => {
    const options = { cwd: root, env: { FRAME_PLUGIN_CACHE: cache } }
    const { stdout, stderr } = await promisify(execFile)(process.execPath, ['main.mjs'], options)
    return stdout + stderr
  }
  return { root, run, entries: () => readdirSync(folder).map((name) => path.join(folder, name)) }
}

test('runs that start at once leave one entry, which the next run accepts', async () => {
  const { run, entries } = setUp()
  expect(await Promise.all([run(), run(), run()])).toEqual([GREETING, GREETING, GREETING])
  const identities = () => entries().map((entry) => statSync(entry).ino)
  const before = identities()
  expect(before).toHaveLength(1)
  expect(await run()).toBe(GREETING)
  expect(identities()).toEqual(before)
})

test('an edit that keeps the length of the source is noticed', async () => {
  const { root, run } = setUp()
  await run()
  edit(root, 'big.cjs', (text) => text.replace('dich', 'euch'))
  expect(await run()).toBe('grüß euch 1\n')
})

const rewrite = (change) => (entry) => writeFileSync(entry, change(readFileSync(entry, 'latin1')), 'latin1')

test.each([
  ['empty', rewrite(() => '')],
  ['cut short', rewrite((bytes) => bytes.slice(0, -40))],
  ['damaged inside', rewrite((bytes) => bytes.replace('dich', 'mich'))],
  ['open to other users', (entry) => chmodSync(entry, 0o666)],
])('an entry that is %s is not run, and is replaced', async (_, spoil) => {
  const { run, entries } = setUp()
  await run()
  const [entry] = entries()
  const { ino } = statSync(entry)
  spoil(entry)
  expect(await run()).toBe(GREETING)
  expect(statSync(entry).ino).not.toBe(ino)
})

test('a cache folder that cannot be made does no harm', async () => {
  expect(await setUp().run('big.cjs/cache')).toBe(GREETING)
})
