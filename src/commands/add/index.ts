// One more plugin in a package.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { isError } from '../../diagnostics/diagnostic.js'
import { UserError } from '../../diagnostics/user-error.js'
import { DEMOS_FOLDER } from '../../emit/example/draft.js'
import { emitDemos, SHAPES_FILE } from '../../emit/example/index.js'
import { emitTemplateClasses } from '../../emit/templates/index.js'
import { withNeedsOf } from '../../emit/templates/needs.js'
import { emitDesktopTests, VITEST_CONFIG } from '../../emit/tests/index.js'
import { allObjects } from '../../model/queries.js'
import { analyze } from '../../package/analyze.js'
import { readPackage } from '../../package/config.js'
import { findSpecs } from '../../package/find-specs.js'
import { requirePackageRoot } from '../../package/root.js'
import type { FileChange } from '../../sync/commit.js'
import { withAuthorTypes } from '../../sync/author-types.js'
import { synchronize } from '../../sync/synchronize.js'
import { objectNameFor } from '../create/names.js'
import { startFrom, type TemplateOptions } from '../create/template.js'
import { Edits } from '../edits.js'
import { resultOf, type GenerateResult } from '../generate/index.js'
import { addTestTools, takesTests, vitestConfigOf } from './test-setup.js'

interface AddResult extends GenerateResult {
  /** New in package.json, and still to be installed. */
  addedPackages?: string[]
}

export async function add(given: string, options: TemplateOptions, cwd: string): Promise<AddResult> {
  const root = requirePackageRoot(cwd)
  const config = readPackage(root)
  if (Array.isArray(config)) return resultOf({ diagnostics: config, changes: [] }, root, cwd)
  const { pkg } = withAuthorTypes(config)
  const specs = findSpecs(root)
  const before = analyze(specs, { root, pkg })
  if (before.diagnostics.some(isError))
    return resultOf({ diagnostics: before.diagnostics, changes: [] }, root, cwd)

  const name = objectNameFor(given)
  // New entries go at the end of `nitro.json`, so its first is the package's oldest plugin.
  const [oldest] = Object.keys(pkg.autolinking)
  const usual = allObjects(before.model).find((object) => object.name === oldest) ?? before.model.objects[0]
  const { template, platforms, spec } = startFrom(options, name, usual?.platforms)
  const file = path.join(root, spec.path)
  const reading = analyze([...specs, file].sort(), { root, pkg, overlay: new Map([[file, spec.contents]]) })
  const { model } = reading
  const added = model.objects.filter((object) => object.position.file === file)
  const classes = added.flatMap((object) => emitTemplateClasses(template, object, model, pkg))
  const taken = [spec, ...classes].find((one) => existsSync(path.join(root, one.path)))
  const cause = taken ? `\`${taken.path}\` exists` : reading.diagnostics.find(isError)?.message
  if (cause) throw new UserError(`\`${name}\` cannot be added: ${cause}`, 'Choose another name')

  const has = (name: string): boolean => existsSync(path.join(root, name))
  const tests = takesTests(config) ? emitDesktopTests(added, template.name) : []
  const authorFiles = [
    ...classes,
    ...(has(DEMOS_FOLDER) ? added.flatMap((object) => emitDemos(object, model, pkg, has(SHAPES_FILE))) : []),
    ...tests.filter((one) => one.path !== VITEST_CONFIG || vitestConfigOf(root) === undefined),
  ]
  const manifestFile = path.join(root, 'package.json')
  const original = readFileSync(manifestFile)
  const first = new Edits(root)
  first.write(spec.path, spec.contents)
  first.write('package.json', withNeedsOf(config.manifestText, template, platforms))
  const declares = first.apply().some((one) => one.file === 'package.json')
  let isKept = false
  try {
    const outcome = await synchronize(root, { reading, authorFiles })
    isKept = !outcome.diagnostics.some(isError)
    if (!isKept) return resultOf({ ...outcome, changes: [] }, root, cwd)
    const tools = new Edits(root)
    const addedPackages = tests.length > 0 ? addTestTools(tools, config) : []
    const addsTools = tools.apply().length > 0
    const changes: FileChange[] = [{ file: spec.path, change: 'created' }, ...outcome.changes]
    if ((addsTools || declares) && !changes.some((one) => one.file === 'package.json'))
      changes.push({ file: 'package.json', change: 'updated' })
    return { ...resultOf({ ...outcome, changes }, root, cwd), addedPackages }
  } finally {
    if (!isKept) rmSync(file)
    if (!isKept && declares) writeFileSync(manifestFile, original)
  }
}
