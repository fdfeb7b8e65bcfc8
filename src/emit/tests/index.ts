// The tests that a plugin comes with.
import { createFunctionName } from '../../model/js-names.js'
import { isFrame, withoutOptional } from '../../model/queries.js'
import type { HybridObject, Model } from '../../model/types.js'
import { authorFile, type OutputFile } from '../file.js'
import { isRequired } from '../js/options.js'
import { render, staticTemplate } from '../render.js'
import { TEMPLATES } from '../templates/list.js'

export const VITEST_CONFIG = 'vitest.config.mjs'
export const TEST_TOOLS = ['sharp', 'vitest'] as const
export const TEST_SCRIPT = 'vitest run'

const runsOnDesktop = ({ creatable, role }: HybridObject): boolean => creatable && role !== 'view'

export const hasDesktopTests = ({ objects }: Model): boolean => objects.some(runsOnDesktop)

/** The one platform whose run of the tests has the object. */
function onlyPlatformOf({ platforms }: HybridObject): string | undefined {
  const [first, second] = Object.entries(platforms).flatMap(([name, language]) => (language ? name : []))
  return second === undefined ? first : undefined
}

function testOf(object: HybridObject, template: string | undefined, hasStubs: boolean): OutputFile {
  const isImplemented = TEMPLATES.some(({ name, isImplemented }) => name === template && isImplemented)
  const required = object.options?.type.fields.filter(isRequired) ?? []
  const method = object.methods.find(
    ({ parameters: [first, ...rest] }) =>
      first && isFrame(withoutOptional(first.type)) && rest.every(({ type }) => type.kind === 'optional'),
  )
  const onlyOn = onlyPlatformOf(object)
  const view = {
    name: object.name,
    create: createFunctionName(object),
    method: (hasStubs && method?.name) || '',
    needsOptions: required.length > 0,
    onlyOn: onlyOn ?? '',
    test: onlyOn ? `test.runIf(platform === '${onlyOn}')` : 'test',
  }
  return authorFile(
    `test/${object.name}.test.ts`,
    render(isImplemented ? `plugins/${template}/test.ts` : 'tests/test.ts', view),
  )
}

export function emitDesktopTests(objects: HybridObject[], template?: string, hasStubs = true): OutputFile[] {
  const tests = objects.filter(runsOnDesktop).map((object) => testOf(object, template, hasStubs))
  const config = authorFile(VITEST_CONFIG, staticTemplate(`tests/${VITEST_CONFIG}.hbs`))
  return tests.length > 0 ? [config, ...tests] : []
}
