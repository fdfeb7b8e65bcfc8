import { statSync } from 'node:fs'
import path from 'node:path'
import { analyze } from './analyze.js'
import { finalize, type Diagnostic } from './diagnostics/diagnostic.js'
import { UserError } from './diagnostics/user-error.js'
import type { Model } from './model/types.js'
import { findSpecs } from './project/find-specs.js'
import { folderWith } from './project/folders.js'

export interface CheckOptions {
  /** Where paths are relative to. By default the working directory. */
  cwd?: string
  /** Specs or folders. By default every spec of the package that `cwd` is in. */
  files?: string[]
}

export interface CheckResult {
  diagnostics: Diagnostic[]
  /** The specs that were checked, relative to `cwd`. */
  specs: string[]
}

function specsAt(given: string, cwd: string): string[] {
  const file = path.resolve(cwd, given)
  const stats = statSync(file, { throwIfNoEntry: false })
  if (stats === undefined) throw new UserError(`There is no file \`${given}\``, 'Check the path')
  if (!stats.isDirectory()) {
    if (/\.ts$/.test(file)) return [file]
    throw new UserError(
      `\`${given}\` is not a TypeScript file`,
      'Give a `*.plugin.ts` spec, or a folder that holds some',
    )
  }
  const specs = findSpecs(file)
  if (specs.length > 0) return specs
  throw new UserError(
    `There is no \`*.plugin.ts\` file in ${file}`,
    'Run this in a plugin package, or name a spec',
  )
}

export function checkWithModels({
  cwd = process.cwd(),
  files = [],
}: CheckOptions): CheckResult & { models: Model[] } {
  const base = path.resolve(cwd)
  const specs = [...new Set((files.length > 0 ? files : [base]).flatMap((file) => specsAt(file, base)))]
  const readings = specs.map((spec) =>
    analyze([spec], { root: folderWith('package.json', path.dirname(spec)) ?? path.dirname(spec) }),
  )
  return {
    diagnostics: finalize(
      readings.flatMap(({ diagnostics }) => diagnostics),
      base,
    ),
    specs: specs.map((spec) => path.relative(base, spec).split(path.sep).join('/')),
    models: readings.map(({ model }) => model),
  }
}

export function check(options: CheckOptions = {}): CheckResult {
  const { diagnostics, specs } = checkWithModels(options)
  return { diagnostics, specs }
}
