// Swift resolves C++ types lazily, so a small package can fail where a large one that names more of them passes.
import { expect, test } from 'vitest'
import { generatedPackage } from '../support/generated.js'
import { compile } from './harness/index.js'

test('the default template alone compiles in Swift', async () => {
  const root = await generatedPackage({ templates: [['brightness', 'Bright', { ios: 'swift' }]] })
  expect(await compile(root, 'swift')).toEqual([])
})
