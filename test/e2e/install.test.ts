// The commands in a package's README, run in new apps. npm resolves every peer, but writes only the lock file.
import { execFileSync, execSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import path from 'node:path'
import semver from 'semver'
import { beforeAll, expect, test } from 'vitest'
import { PEERS, VERSIONS, WORKLETS_BY_REACT_NATIVE } from '../../src/model/versions.js'
import { generatedPackage } from '../support/generated.js'
import { TEST_PACKAGE } from '../support/model.js'
import { newest } from '../support/packages.js'
import { IS_SLOW, slowOnly } from '../support/slow.js'
import { cli, read, scratch, writeFiles } from '../support/workspace.js'
import { appModules } from './example/package.js'

const BARE = '@react-native-community/template'
const { packageName } = TEST_PACKAGE

const env = {
  ...process.env,
  npm_config_package_lock_only: 'true',
  npm_config_legacy_peer_deps: 'false',
  npm_config_yes: 'false',
  // `expo install` then takes its versions from the installed Expo, and asks no server of Expo's.
  EXPO_OFFLINE: '1',
  EXPO_NO_TELEMETRY: '1',
}

function pack(spec: string) {
  const folder = scratch()
  const name = execFileSync('npm', ['pack', '--silent', '--ignore-scripts', spec], {
    cwd: folder,
    encoding: 'utf8',
  })
  return path.join(folder, name.trim())
}

let readme: string
let tarball: string
beforeAll(async () => {
  const root = await generatedPackage({ templates: [['brightness', 'Brightness', { ios: 'c++' }]] })
  readme = read(root, 'README.md')
  tarball = pack(root)
})

/** An app with the template's package.json, locked as after its first install. */
async function newApp(template: string, range: string) {
  const inTarball = template === BARE ? 'package/template/package.json' : 'package/package.json'
  const version = semver.valid(range) ?? newest(template, range)
  const manifest = execFileSync('tar', ['-xOf', pack(`${template}@${version}`), inTarball])
  const parent = scratch()
  // Nothing is unpacked in the app, so Expo's CLI is found above it.
  if (template !== BARE) symlinkSync(await appModules(), path.join(parent, 'node_modules'))
  writeFiles(parent, { 'app/package.json': manifest })
  const cwd = path.join(parent, 'app')
  const run = (command: string) => execSync(command, { cwd, env, stdio: 'pipe' })
  const locked = (name: string) =>
    JSON.parse(read(cwd, 'package-lock.json')).packages[`node_modules/${name}`].version
  run('npm install')
  return { cwd, run, locked }
}

test.each([
  ['Bare, React Native 0.83 to 0.86', BARE, IS_SLOW ? '0.86' : VERSIONS['react-native']],
  ...slowOnly(
    ['Bare, React Native 0.87 to 0.89', BARE, '0.87 - 0.89'],
    ['Expo', 'expo-template-blank-typescript', '57'],
  ),
])('%s: the commands resolve, to versions in the peer ranges', async (kind, template, range) => {
  const { run, locked } = await newApp(template, range)
  // Peers do count here: a worklets for an older React Native is refused.
  expect(() => run('npm install react-native-worklets@0.8.3')).toThrow('ERESOLVE')
  const row = readme.split('\n').find((line) => line.startsWith(`| ${kind} |`))!
  run(row.split('`')[1])
  // The package is on no registry.
  run(/^```sh\n(.*)/m.exec(readme)![1].replace(packageName, JSON.stringify(tarball)))

  expect(locked(packageName)).toBe('0.1.0')
  for (const [name, { range }] of Object.entries(PEERS)) {
    expect(locked(name), name).toSatisfy((version) => semver.satisfies(version, range))
  }
  if (kind === 'Expo') expect(locked('react-native-worklets')).toBe(VERSIONS['react-native-worklets'])
})

test.each(WORKLETS_BY_REACT_NATIVE)(
  'worklets $worklets takes React Native $first to $last',
  ({ first, last, worklets }) => {
    const view = ['view', `react-native-worklets@${worklets}`, 'peerDependencies.react-native']
    expect(execFileSync('npm', view, { encoding: 'utf8' }).trim()).toBe(`${first} - ${last}`)
  },
)

test.each(WORKLETS_BY_REACT_NATIVE)(
  '`create --local` adds worklets $worklets to React Native $last',
  ({ last, worklets }) => {
    const app = scratch({ 'package.json': JSON.stringify({ dependencies: { 'react-native': `${last}.0` } }) })
    const { status, stderr } = cli(['scan', '--local', '--no-install', '--yes'], app, 'create-frame-plugin')
    expect(status, stderr).toBe(0)
    expect(JSON.parse(read(app, 'package.json')).dependencies['react-native-worklets']).toBe(worklets)
  },
)
