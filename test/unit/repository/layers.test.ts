// Plants imports in real files, in memory, and lints them with the repository's own configuration.
import { ESLint } from 'eslint'
import tseslint from 'typescript-eslint'
import { expect, test } from 'vitest'
import { read, REPOSITORY } from '../../support/workspace.js'

// The rules about imports need no types, which take most of the time.
const eslint = new ESLint({ cwd: REPOSITORY, overrideConfig: tseslint.configs.disableTypeChecked })

async function brokenRules(file, planted) {
  const [{ messages }] = await eslint.lintText(`${planted}\n${read(REPOSITORY, file)}`, { filePath: file })
  return messages.filter(({ severity }) => severity === 2).map(({ ruleId }) => ruleId)
}

test.each([
  ['a static import', "import { TOOL_ROOT } from '../package/tool.js'\nexport const planted = TOOL_ROOT"],
  ['a type-only import', "import type { Lock } from '../sync/lock.js'\nexport type Planted = Lock"],
  ['a dynamic import', "export const planted = import('../package/tool.js')"],
  ['a re-export', "export { TOOL_ROOT } from '../package/tool.js'"],
  ['an import of an entry point', "export type { FramePlugin } from '../index.js'"],
])('%s against the direction fails the lint', async (_, planted) => {
  expect(await brokenRules('src/emit/escape.ts', planted)).toEqual(['import-x/no-restricted-paths'])
})

test('a cycle within a layer fails the lint', async () => {
  const planted = "import { toJson } from './json.js'\nexport const planted = toJson"
  expect(await brokenRules('src/files/text.ts', planted)).toEqual(['import-x/no-cycle'])
})

test('an import down the layers passes', async () => {
  const planted = "import { LIMITS } from '../model/limits.js'\nexport const planted = LIMITS"
  expect(await brokenRules('src/emit/escape.ts', planted)).toEqual([])
})
