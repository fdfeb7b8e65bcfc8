// Packed plugins as their users meet them: in the package linters, Jest, vitest and Metro, and from a git URL.
import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { installed } from '../../support/packages.js'
import { slowOnly } from '../../support/slow.js'
import { cli, edit, FIXTURES, read, REPOSITORY, scratch, writeFiles } from '../../support/workspace.js'
import { appModules, specsIn } from '../example/package.js'

const TOOL = 'create-frame-plugin'
/** jest-expo compiles packages with a name like the last one's, and no others. */
const SCAFFOLDS = { bright: [], 'bright-cpp': ['--ios', 'c++', '--android', 'c++'], 'react-native-kit': [] }
const LINTERS = { publint: '^0.3.15', '@arethetypeswrong/cli': '^0.18.2' }
const KIT_SPECS = ['Several', 'Overlay', 'Pictures'].map((name) => `${name}.plugin.ts`)

const PATH = [process.env.PATH, path.join(REPOSITORY, 'node_modules/.bin')].join(path.delimiter)
const env = { ...process.env, PATH, NODE_ENV: undefined, NO_COLOR: '1', npm_config_legacy_peer_deps: 'true' }

function run(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' })
  expect(status, stdout + stderr).toBe(0)
  return stdout + stderr
}

function pack(root: string, ...flags: string[]) {
  const folder = scratch()
  run(root, 'npm', 'pack', '--pack-destination', folder, ...flags)
  return path.join(folder, readdirSync(folder)[0])
}

let modules: string
let packages: string
let app: string
const tarballs: Record<string, string> = {}

function scaffold(name: string, flags: string[]) {
  const root = path.join(packages, name)
  const plain = ['--yes', '--no-install', '--no-example', '--no-git', '--pm', 'npm']
  expect(cli([name, ...plain, ...flags], packages, TOOL)).toMatchObject({ status: 0 })
  symlinkSync(modules, path.join(root, 'node_modules'))
  if (name === 'react-native-kit') {
    const specs = specsIn('example')
    writeFiles(path.join(root, 'src'), Object.fromEntries(KIT_SPECS.map((file) => [file, specs[file]])))
  }
  run(root, process.execPath, path.join(REPOSITORY, 'bin/frame-plugin.js'), 'generate')
  return root
}

beforeAll(async () => {
  modules = await appModules()
  packages = scratch()
  for (const [name, flags] of Object.entries(SCAFFOLDS)) tarballs[name] = pack(scaffold(name, flags))
  tarballs[TOOL] = pack(REPOSITORY, '--ignore-scripts')

  // The app finds all but the plugins in the folder above it.
  const parent = scratch({
    'app/package.json': '{ "private": true }',
    'app/babel.config.js': 'module.exports = { presets: [process.env.PRESET ?? "babel-preset-expo"] }',
  })
  symlinkSync(modules, path.join(parent, 'node_modules'))
  app = path.join(parent, 'app')
  cpSync(path.join(FIXTURES, 'tested-app'), app, { recursive: true })
  run(app, 'npm', 'install', '--offline', ...Object.keys(SCAFFOLDS).map((name) => tarballs[name]))
})

test.each([...Object.keys(SCAFFOLDS), TOOL])('%s passes publint and attw', async (name) => {
  const bins = path.join(await installed(LINTERS), '.bin')
  expect(run(app, path.join(bins, 'publint'), tarballs[name], '--strict')).not.toMatch(/Errors|Warnings/)
  expect(run(app, path.join(bins, 'attw'), tarballs[name])).toContain('No problems found')
})

test("`require` gives the tool's entries", () => {
  const script = `console.log(typeof require('${TOOL}').check, typeof require('${TOOL}/testing').framePlugin)`
  expect(run(REPOSITORY, process.execPath, '-e', script)).toContain('function function')
})

test.each([
  ['jest-expo', 'babel-preset-expo'],
  ...slowOnly(['@react-native/jest-preset', 'module:@react-native/babel-preset']),
])('under %s the packages load, and a component runs on the mock', (preset, babel) => {
  // The first render compiles much of React Native.
  writeFiles(app, { 'jest.config.json': JSON.stringify({ preset, testTimeout: 300_000 }) })
  const jest = path.join(modules, '.bin/jest')
  expect(run(app, 'env', `PRESET=${babel}`, jest, '--runInBand', 'mocked.test')).toMatch(/Tests:\s+12 passed/)
})

test('the mock works in vitest', () => {
  expect(run(app, 'vitest', 'run', '--globals', 'vitest.spec')).toMatch(/Tests\s+1 passed/)
})

test.each([
  ['ios', /NitroModules/],
  ['web', /^$/],
])("Metro's bundle for %s loads without native modules, and calls say what to do", (platform, cause) => {
  run(app, process.execPath, 'bundle.js', platform, modules)
  const seen = JSON.parse(run(app, process.execPath, `${platform}.bundle`))
  expect(seen).toMatchObject({ fatal: [], isOneCopy: true, hasWorklets: true })
  expect(seen.message).toMatch(/^Counter is not part of this app.*Expo Go.*the web/)
  expect(seen.cause ?? '').toMatch(cause)
})

test('a plugin installs from a git URL', () => {
  const root = path.join(packages, 'bright')
  rmSync(path.join(root, 'node_modules'))
  // npm installs these to run `prepare`, which needs only one.
  edit(root, 'package.json', (text) => {
    const manifest = JSON.parse(text)
    return JSON.stringify({
      ...manifest,
      devDependencies: { typescript: manifest.devDependencies.typescript },
    })
  })
  run(root, 'git', 'init')
  run(root, 'git', 'add', '.')
  run(root, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Start')
  expect(run(root, 'git', 'ls-files', 'lib')).toBe('')

  const user = scratch({ 'package.json': '{ "private": true }' })
  run(user, 'npm', 'install', '--allow-git=all', `git+file://${root}`)
  for (const file of ['lib/index.js', 'lib/generated/mock/index.js', 'src/generated/index.ts']) {
    expect(read(user, `node_modules/bright/${file}`)).toBe(read(app, `node_modules/bright/${file}`))
  }
})
