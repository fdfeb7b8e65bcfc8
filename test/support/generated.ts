import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { isError } from '../../src/diagnostics/diagnostic.js'
import { emitDesktopTests } from '../../src/emit/tests/index.js'
import { authorFile } from '../../src/emit/file.js'
import { emitTemplateClasses, emitTemplateSpec, findTemplate } from '../../src/emit/templates/index.js'
import { withNeedsOf } from '../../src/emit/templates/needs.js'
import { generate } from '../../src/index.js'
import { buildPackage } from '../../src/commands/create/build.js'
import { TEST_PACKAGE } from './model.js'
import { scratch } from './workspace.js'

interface Request {
  /** Texts by their path in `src/`. */
  specs?: Record<string, string>
  /** Plugins made from a template: `[template, name, platforms]`. */
  templates?: [string, string, object][]
  /** Linked in as `node_modules`. */
  modules?: string
}

/** A whole package, made as `create` makes one, with nitrogen's output. It needs no network. */
export async function generatedPackage({ specs = {}, templates = [], modules }: Request) {
  const root = scratch()
  const sources = [
    ...Object.entries(specs).map(([name, text]) => authorFile(`src/${name}`, text)),
    ...templates.map(([template, name, platforms]) =>
      emitTemplateSpec(findTemplate(template), name, platforms),
    ),
  ]
  const filesFor = (model) =>
    templates.flatMap(([template, name]) => {
      const object = model.objects.find((one) => one.name === name)
      return [
        ...emitTemplateClasses(findTemplate(template), object, model, TEST_PACKAGE),
        ...emitDesktopTests([object], template),
      ]
    })
  const blueprint = {
    root,
    pkg: TEST_PACKAGE,
    packageManager: 'npm' as const,
    sources,
    filesFor,
    declare: (manifest: string) =>
      templates.reduce(
        (text, [template, , platforms]) => withNeedsOf(text, findTemplate(template), platforms),
        manifest,
      ),
    packagesFrom: modules && path.dirname(modules),
  }
  const { diagnostics } = await buildPackage(blueprint, { example: false, install: false, git: false })
  expect(diagnostics.filter(isError)).toEqual([])
  if (modules) symlinkSync(modules, path.join(root, 'node_modules'))
  const generated = await generate({ cwd: root })
  expect(
    generated.diagnostics.filter(({ code, severity }) => severity === 'error' || /member|class/.test(code)),
  ).toEqual([])
  return root
}
