// The tests that a C++ plugin comes with.
import { createFunctionName } from '../../model/js-names.js'
import { isFrame, languagesOf, withoutOptional } from '../../model/queries.js'
import type { HybridObject, Model } from '../../model/types.js'
import { authorFile, type OutputFile } from '../file.js'
import { render, staticTemplate } from '../render.js'
import { TEMPLATES } from '../templates/list.js'

const runsOnDesktop = ({ platforms, creatable }: HybridObject): boolean =>
  creatable && languagesOf(platforms).includes('c++')

export const hasDesktopTests = ({ objects }: Model): boolean => objects.some(runsOnDesktop)

function testOf(object: HybridObject, template: string | undefined): OutputFile {
  const isImplemented = TEMPLATES.some(({ name, isImplemented }) => name === template && isImplemented)
  const required =
    object.options?.type.fields.filter(
      ({ type, defaultValue }) => type.kind !== 'optional' && defaultValue === undefined,
    ) ?? []
  const method = object.methods.find(
    ({ parameters: [first, ...rest] }) =>
      first && isFrame(withoutOptional(first.type)) && rest.every(({ type }) => type.kind === 'optional'),
  )
  const view = {
    name: object.name,
    create: createFunctionName(object),
    method: method?.name ?? '',
    needsOptions: required.length > 0,
  }
  return authorFile(
    `test/${object.name}.test.ts`,
    render(isImplemented ? `plugins/${template}/test.ts` : 'tests/test.ts', view),
  )
}

export function emitDesktopTests(objects: HybridObject[], template?: string): OutputFile[] {
  const tests = objects.filter(runsOnDesktop).map((object) => testOf(object, template))
  const config = authorFile('vitest.config.mjs', staticTemplate('tests/vitest.config.mjs.hbs'))
  return tests.length > 0 ? [config, ...tests] : []
}
