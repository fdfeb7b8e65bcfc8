// Swift resolves C++ types lazily, so a small package can fail where a large one that names more of them passes.
import { expect, test } from 'vitest'
import { generatedPackage } from '../support/generated.js'
import { compile, LANGUAGES } from './harness/index.js'

test.each(LANGUAGES)('the default template alone compiles in %s, file by file', async (language) => {
  const platforms = {
    swift: { ios: 'swift' },
    kotlin: { android: 'kotlin' },
    'c++': { ios: 'c++', android: 'c++' },
  }[language]
  expect(
    await compile(await generatedPackage({ templates: [['brightness', 'Bright', platforms]] }), language),
  ).toEqual([])
})
