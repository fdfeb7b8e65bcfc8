import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { emitExample } from '../../../src/emit/example/index.js'
import { emitJs } from '../../../src/emit/js/index.js'
import { emitPublicTypes } from '../../../src/emit/nitro/public-types.js'
import type { Model } from '../../../src/model/types.js'
import { VERSIONS } from '../../../src/model/versions.js'
import { modelOf, TEST_PACKAGE } from '../../support/model.js'
import { installed, pinned } from '../../support/packages.js'
import { FIXTURES } from '../../support/workspace.js'

/** What an example app needs to be compiled and rendered, in one install for all the tests here. */
export function appModules() {
  return installed({
    ...pinned(
      'expo',
      'react',
      'react-native',
      'react-native-nitro-image',
      'react-native-nitro-modules',
      'react-native-vision-camera',
      'react-native-worklets',
      '@types/react',
    ),
    'react-test-renderer': VERSIONS.react,
  })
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
    ...emitExample(model, pkg, { packageManager: 'npm' }),
  ]
  return Object.fromEntries(files.map(({ path, contents }) => [path, contents]))
}
