// Brings a package up to this version of the tool.
import path from 'node:path'
import { isError } from '../../diagnostics/diagnostic.js'
import { relativeTo } from '../../files/folders.js'
import type { Model } from '../../model/types.js'
import { readPackage, type PackageConfig } from '../../package/config.js'
import { readDeclaration } from '../../package/declaration/index.js'
import { readSpecsOf } from '../../package/read-specs.js'
import { requirePackageRoot } from '../../package/root.js'
import type { Outcome } from '../../sync/commit.js'
import { synchronize } from '../../sync/synchronize.js'
import { detectPackageManager, install } from '../create/commands.js'
import { installFolderOf } from '../create/workspace.js'
import { changeOf, Edits, type Edit } from '../edits.js'
import { resultOf, type GenerateResult } from '../generate/index.js'
import { upgradeBuildFiles } from './build-files.js'
import { upgradeScaffold } from './scaffold.js'
import { dependentOnTool, dependOnThisTool } from './tool-copy.js'

export interface UpgradeOptions {
  dryRun?: boolean
  /** Whether to install again if the dependencies change. True by default. */
  install?: boolean
  onProgress?: (step: string) => void
}

interface UpgradeResult extends GenerateResult {
  /** The changes to the author's files, with paths relative to the package. */
  edits: Edit[]
  /** What is left to do by hand. */
  notes: string[]
  installError?: string
}

/** The package's edits, and those of the app around it if that is what depends on the tool. */
function planEdits(config: PackageConfig, model: Model): Edits[] {
  const own = new Edits(config.root)
  upgradeBuildFiles(own, model, config.pkg)
  upgradeScaffold(own, config, model)
  const dependent = dependentOnTool(config.root)
  if (dependent === undefined) return [own]
  const holder = dependent.folder === config.root ? own : new Edits(dependent.folder)
  dependOnThisTool(holder, dependent, own)
  return [...new Set([own, holder])]
}

export async function upgrade(cwd: string, options: UpgradeOptions): Promise<UpgradeResult> {
  const root = requirePackageRoot(cwd)
  const stopped = (outcome: Outcome): UpgradeResult => ({
    ...resultOf(outcome, root, cwd),
    edits: [],
    notes: [],
  })
  const config = readPackage(root)
  if (Array.isArray(config)) return stopped({ diagnostics: config, changes: [] })
  const reading = readSpecsOf(config)
  const errors = [...reading.diagnostics, ...readDeclaration(config).diagnostics].filter(isError)
  if (errors.length > 0) return stopped({ diagnostics: errors, changes: [] })

  // Whatever keeps the bindings from being written must show before any file of the author's changes.
  const before = options.dryRun ? { diagnostics: [], changes: [] } : await synchronize(root, { reading })
  const current = readPackage(root)
  if (before.diagnostics.some(isError) || Array.isArray(current)) return stopped(before)

  const plans = planEdits(current, reading.model)
  const edits = plans.flatMap((plan) =>
    plan.list().map((edit) => ({ ...edit, path: relativeTo(root, path.join(plan.root, edit.path)) })),
  )
  const notes = plans.flatMap((plan) => plan.notes)
  if (options.dryRun) return { ...stopped(before), edits, notes }

  for (const plan of plans) plan.apply()
  const after = await synchronize(root, { reading })
  const everyChange = [...before.changes, ...after.changes, ...edits.map(changeOf)]
  const changes = [...new Map(everyChange.map((one) => [one.file, one])).values()]
  const result = { ...resultOf({ diagnostics: after.diagnostics, changes }, root, cwd), edits, notes }

  const changed = plans.findLast((plan) => plan.list().some((edit) => edit.path === 'package.json'))
  if (changed === undefined) return result
  if (options.install === false)
    return { ...result, notes: [...notes, 'Install the dependencies again, and commit the lock file.'] }
  // The package manager's lock file must follow package.json, or `npm ci` fails.
  const packageManager = await detectPackageManager(changed.root, changed.root)
  const folder = installFolderOf(changed.root, packageManager)
  return { ...result, installError: await install(packageManager, folder, options) }
}
