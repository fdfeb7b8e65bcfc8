// A new package among apps: in a monorepo, and inside an Expo app.
import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { doctor } from '../../../src/commands/doctor/index.js'
import { create } from '../../../src/index.js'
import { read, scratch, writeFiles } from '../../support/workspace.js'

const OFFLINE = { install: false, git: false, example: false }
const manifest = (fields: object) => JSON.stringify(fields)

describe('in a monorepo', () => {
  const OLDER = {
    glare: 'workspace:*',
    react: 'catalog:',
    'react-native': '0.83.6',
    'react-native-nitro-modules': '^0.37.2',
  }

  async function createBeside(older: object) {
    const cwd = scratch({
      'pnpm-workspace.yaml': 'packages:\n  - apps/*\n  - packages/*\n',
      'apps/newer/package.json': manifest({ dependencies: { 'react-native': '0.88.0' } }),
      'apps/older/package.json': manifest({ dependencies: older }),
      'packages/other/example/package.json': manifest({
        dependencies: { ...OLDER, 'react-native': '0.70.0' },
      }),
    })
    return { cwd, ...(await create({ ...OFFLINE, dir: 'packages/glare', cwd })) }
  }

  test('it takes the versions of the app that depends on it', async () => {
    const { dir, diagnostics } = await createBeside(OLDER)
    expect(diagnostics).toEqual([])
    const { devDependencies } = JSON.parse(read(dir, 'package.json'))
    expect(devDependencies).toMatchObject({
      react: 'catalog:',
      'react-native': '0.83.6',
      nitrogen: '^0.37.2',
    })
  })

  test('where the app has no worklets, it takes those that fit', async () => {
    const { dir } = await createBeside({})
    expect(JSON.parse(read(dir, 'package.json')).devDependencies).toMatchObject({
      'react-native': '0.88.0',
      'react-native-worklets': '0.14.1',
    })
  })

  test.each([
    [{}, 'error'],
    [{ expo: '55' }, 'warning'],
  ])('doctor names a second copy, with %j as an %s', async (more, severity) => {
    const { cwd, dir } = await createBeside({ ...OLDER, ...more })
    writeFiles(cwd, {
      'apps/older/node_modules/react-native/package.json': manifest({ version: '0.83.6' }),
      'apps/older/node_modules/react/package.json': manifest({ version: '19.2.0' }),
      'packages/glare/node_modules/react-native/package.json': manifest({ version: '0.86.3' }),
    })
    symlinkSync(path.join(cwd, 'apps/older/node_modules/react'), path.join(dir, 'node_modules/react'))
    expect((await doctor(dir)).diagnostics.filter(({ code }) => code === 'second-copy')).toMatchObject([
      {
        severity,
        message: expect.stringMatching(/0\.86\.3.*apps\/older/),
        help: expect.stringContaining('"0.83.6"'),
      },
    ])
  })
})

describe('inside an Expo app', () => {
  async function createIn(files: Record<string, string>) {
    const cwd = scratch({ 'package.json': manifest({ dependencies: { expo: '57' } }), ...files })
    return { cwd, ...(await create({ ...OFFLINE, dir: 'scan', local: true, cwd })) }
  }

  test("it joins the app's plugins", async () => {
    const { cwd, diagnostics } = await createIn({
      'app.json': manifest({ expo: { plugins: ['expo-font'] } }),
    })
    expect([diagnostics, JSON.parse(read(cwd, 'app.json')).expo.plugins]).toEqual([[], ['expo-font', 'scan']])
  })

  test.each([
    ['app.json', manifest({ expo: { plugins: ['react-native-vision-camera'] } })],
    [
      'app.json',
      manifest({ expo: { plugins: ['a', ['react-native-vision-camera', { enableCodeScanner: true }]] } }),
    ],
    [
      'app.config.ts',
      "export default { plugins: [\n  // The camera.\n  ['react-native-vision-camera', {}],\n] }",
    ],
  ])("it warns of version 4's config plugin in %s", async (file, text) => {
    expect((await createIn({ [file]: text })).diagnostics).toMatchObject([
      { file, severity: 'warning', help: expect.stringContaining('NSCameraUsageDescription') },
    ])
  })
})
