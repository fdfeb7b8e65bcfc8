import { statSync } from 'node:fs'
import path from 'node:path'
import { finalize, type Diagnostic } from '../diagnostics/diagnostic.js'
import { UserError } from '../diagnostics/user-error.js'
import { folderWith, relativeTo } from '../files/folders.js'
import type { Model } from '../model/types.js'
import { analyze } from '../package/analyze.js'
import { findSpecs } from '../package/find-specs.js'
import { findPackageRoot } from '../package/root.js'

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
    if (file.endsWith('.ts')) return [file]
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

/** A package whose configuration is broken has no model. */
interface Findings {
  diagnostics: Diagnostic[]
  model?: Model
}

async function checkPackage(root: string, specs: string[]): Promise<Findings> {
  const { readPackage } = await import('../package/config.js')
  const config = readPackage(root)
  if (Array.isArray(config)) return { diagnostics: config }
  const { checkPackageAround } = await import('../authored/package-problems.js')
  const { model, diagnostics } = analyze(specs, { root, pkg: config.pkg })
  return { model, diagnostics: [...diagnostics, ...(await checkPackageAround(config, model)).diagnostics] }
}

/** The specs of one package are checked together. Any other stands alone. */
export async function checkWithModels({
  cwd = process.cwd(),
  files = [],
}: CheckOptions): Promise<CheckResult & { models: Model[] }> {
  const base = path.resolve(cwd)
  const given = files.length > 0 ? files : [findPackageRoot(base) ?? base]
  const specs = [...new Set(given.flatMap((file) => specsAt(file, base)))]
  const roots = specs.map((spec) => findPackageRoot(path.dirname(spec)))
  const specsIn = (root: string | undefined): string[] => specs.filter((_, index) => roots[index] === root)

  const findings: Findings[] = []
  for (const root of new Set(roots)) if (root) findings.push(await checkPackage(root, specsIn(root)))
  for (const spec of specsIn(undefined)) {
    const folder = path.dirname(spec)
    findings.push(analyze([spec], { root: folderWith('package.json', folder) ?? folder }))
  }

  const diagnostics = findings.flatMap((found) => found.diagnostics)
  return {
    diagnostics: finalize(diagnostics, base),
    specs: specs.map((spec) => relativeTo(base, spec)),
    models: findings.flatMap(({ model }) => model ?? []),
  }
}

export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const { diagnostics, specs } = await checkWithModels(options)
  return { diagnostics, specs }
}
