import { expect, test } from 'vitest'
import { reactPackageOf } from '../../../../src/desktop/kotlin/build.js'
import { scratch } from '../../../support/workspace.js'

test('the ReactPackage is not looked for in strings or nested comments', () => {
  const kotlin = `package com.kit
/* /* Before: */ class Old : ReactPackage */
val hint = "class Example : BaseReactPackage()"
class KitPackage : BaseReactPackage() {}`
  expect(reactPackageOf(scratch({ 'android/src/main/java/Kit.kt': kotlin }))).toBe('com.kit.KitPackage')
})
