// The tests that a plugin comes with.
import { createFunctionName, hasHooks } from '../../model/js-names.js'
import type { HybridObject, Model } from '../../model/types.js'
import { authorFile, type OutputFile } from '../file.js'
import { needsOptions } from '../js/options.js'
import { needsOnly } from '../js/output-hook.js'
import { render, staticTemplate } from '../render.js'
import { TEMPLATES } from '../templates/list.js'

export const VITEST_CONFIG = 'vitest.config.mjs'
export const TEST_TOOLS = ['sharp', 'vitest'] as const
export const TEST_SCRIPT = 'vitest run'

export const hasDesktopTests = ({ objects }: Model): boolean => objects.some(hasHooks)

function testOf(object: HybridObject, template: string | undefined, hasStubs: boolean): OutputFile {
  const isImplemented = TEMPLATES.some(({ name, isImplemented }) => name === template && isImplemented)
  const method = object.methods.find((one) => needsOnly(one, 'frame'))
  const platforms = (['ios', 'android'] as const).filter((platform) => object.platforms[platform])
  const onlyOn = platforms.length === 1 ? platforms[0] : ''
  const view = {
    name: object.name,
    create: createFunctionName(object),
    method: (hasStubs && method?.name) || '',
    needsOptions: needsOptions(object),
    onlyOn,
    test: onlyOn ? `test.runIf(platform === '${onlyOn}')` : 'test',
  }
  const text = render(isImplemented ? `plugins/${template}/test.ts` : 'tests/test.ts', view)
  return authorFile(`test/${object.name}.test.ts`, text)
}

export function emitDesktopTests(objects: HybridObject[], template?: string, hasStubs = true): OutputFile[] {
  const tests = objects.filter(hasHooks).map((object) => testOf(object, template, hasStubs))
  const config = authorFile(VITEST_CONFIG, staticTemplate(`tests/${VITEST_CONFIG}.hbs`))
  return tests.length > 0 ? [config, ...tests] : []
}
