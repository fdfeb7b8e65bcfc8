import { expect, test } from 'vitest'
import { emitDemos, emitExample } from '../../../src/emit/example/index.js'
import { modelOf, TEST_PACKAGE } from '../../support/model.js'

const model = modelOf(`import type { FramePlugin } from 'create-frame-plugin'
import type { Frame } from 'react-native-vision-camera'

/** It's \${not} {{code}}. */
export interface Probe extends FramePlugin { run(frame: Frame): number }
export interface Second extends FramePlugin { run(frame: Frame): number }`)

function exampleOf(packageManager = 'npm', pkg = TEST_PACKAGE) {
  return Object.fromEntries(
    emitExample(model, pkg, { packageManager }).map((file) => [file.path, file.contents]),
  )
}

test.each([
  ['npm', 'file:..'],
  ['yarn', 'link:..'],
  ['pnpm', 'link:..'],
  ['bun', 'link:..'],
])('%s links the plugin with %s', (packageManager, link) => {
  const { dependencies } = JSON.parse(exampleOf(packageManager)['example/package.json'])
  expect(dependencies[TEST_PACKAGE.packageName]).toBe(link)
})

test('a scoped package gets a valid slug and app id', () => {
  const pkg = { ...TEST_PACKAGE, packageName: '@acme/2d.scan', iosModuleName: '_2dScan' }
  const { expo } = JSON.parse(exampleOf('npm', pkg)['example/app.json'])
  expect(expo.slug).toBe('acme-2d-scan-example')
  expect(expo.android.package).toBe('com.example.dscanexample')
})

test("an author's text stays text", () => {
  expect(exampleOf()['example/src/demos/Probe.tsx']).toContain("summary: 'It\\'s ${not} {{code}}.'")
})

test('a plugin that is added later changes no file but its own', () => {
  const [first, second] = model.objects
  const before = emitExample({ ...model, objects: [first] }, TEST_PACKAGE, { packageManager: 'npm' })
  const added = emitDemos(second, model, TEST_PACKAGE)
  expect([...before, ...added]).toEqual(emitExample(model, TEST_PACKAGE, { packageManager: 'npm' }))
})
