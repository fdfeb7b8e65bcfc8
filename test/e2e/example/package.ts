import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { emitExample } from '../../../src/emit/example/index.js'
import { emitJs } from '../../../src/emit/js/index.js'
import { emitMock } from '../../../src/emit/mock/index.js'
import { emitPublicTypes } from '../../../src/emit/nitro/public-types.js'
import type { Model } from '../../../src/model/types.js'
import { VERSIONS } from '../../../src/model/versions.js'
import { modelOf, TEST_PACKAGE } from '../../support/model.js'
import { installed, pinned } from '../../support/packages.js'
import { FIXTURES } from '../../support/workspace.js'

/** What an app needs to be compiled, rendered, tested with Jest and bundled for the web, in one install for all tests. */
export function appModules() {
  return installed({
    ...pinned(
      'react',
      'react-native',
      'react-native-nitro-image',
      'react-native-nitro-modules',
      'react-native-vision-camera',
      'react-native-vision-camera-worklets',
      'react-native-worklets',
      '@types/react',
    ),
    '@react-native/babel-preset': VERSIONS['react-native'],
    '@react-native/jest-preset': VERSIONS['react-native'],
    jest: '^29.7.0',
    // The last Expo that runs on Node 20. The example's own is installed in bundle.test.ts.
    expo: '57.0.34',
    'jest-expo': '~57.0.6',
    'react-dom': VERSIONS.react,
    'react-native-web': '~0.21.0',
    'react-test-renderer': VERSIONS.react,
  })
}

/** Gives `root` the app's modules, with this version of react-native-worklets in place of the pinned one. */
export async function linkModules(root: string, workletsVersion?: string) {
  const app = await appModules()
  const target = path.join(root, 'node_modules')
  if (workletsVersion === undefined) return symlinkSync(app, target)
  const other = await installed({ 'react-native-worklets': workletsVersion, '@babel/core': '^7' })
  mkdirSync(target)
  for (const name of readdirSync(app)) {
    symlinkSync(path.join(name === 'react-native-worklets' ? other : app, name), path.join(target, name))
  }
}

/** The specs in a folder of `fixtures/`, by file name. */
export function specsIn(folder: string) {
  const names = readdirSync(path.join(FIXTURES, folder)).filter((name) => name.endsWith('.plugin.ts'))
  return Object.fromEntries(
    names.map((name) => [name, readFileSync(path.join(FIXTURES, folder, name), 'utf8')]),
  )
}

export const exampleModel = () => modelOf(specsIn('example'))

/** A package's JS and its example app, by path. */
export function jsFilesOf(model: Model, pkg = TEST_PACKAGE) {
  const files = [
    ...emitPublicTypes(model),
    ...emitJs(model, pkg),
    ...emitMock(model),
    ...emitExample(model, pkg, { packageManager: 'npm' }),
  ]
  return Object.fromEntries(files.map(({ path, contents }) => [path, contents]))
}
