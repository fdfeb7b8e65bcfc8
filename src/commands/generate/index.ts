import { finalize, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { UserError } from '../../diagnostics/user-error.js'
import { requirePackageRoot } from '../../package/root.js'
import type { FileChange, Outcome } from '../../sync/commit.js'
import { readLock } from '../../sync/lock.js'
import { regenerate } from '../../sync/regenerate.js'

export interface GenerateOptions {
  /** A folder in the package. By default the working directory. */
  cwd?: string
  /** Write nothing, and report each generated file that is not as it should be. */
  check?: boolean
  /** Also replace generated files that were edited by hand, and files in their way. */
  force?: boolean
  /** Insert a stub for each member that a native class lacks. */
  addMissing?: boolean
}

export interface GenerateResult {
  diagnostics: Diagnostic[]
  changes: FileChange[]
  /** Native files came or went, or the wiring changed, which Xcode learns of only through CocoaPods. */
  needsPodInstall: boolean
  needsGradleSync: boolean
}

/** What `generate`, and each command that ends with it, gives back. */
export function resultOf({ diagnostics, changes }: Outcome, root: string, cwd: string): GenerateResult {
  const moved = changes
    .filter(({ change, file }) => change !== 'updated' || /^\w+\/generated\/wiring\./.test(file))
    .map(({ file }) => file)
  const has = (folder: string): boolean =>
    Object.keys(readLock(root).lock?.outputs ?? {}).some((file) => file.startsWith(folder))
  const hasMoved = (folders: string): boolean =>
    moved.some((file) => new RegExp(`^(nitrogen/generated/)?(${folders})/`).test(file))
  const hasChanged = (platform: string): boolean =>
    hasMoved(platform) || (hasMoved('cpp|shared') && has(`nitrogen/generated/${platform}/`))
  return {
    diagnostics: finalize(diagnostics, cwd),
    changes,
    needsPodInstall: hasChanged('ios'),
    needsGradleSync: hasChanged('android'),
  }
}

export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  const { cwd = process.cwd(), check, force, addMissing } = options
  if (check && (force || addMissing))
    throw new UserError('A check writes nothing, so it can neither force nor add', 'Choose one')
  const root = requirePackageRoot(cwd)
  return resultOf(await regenerate(root, { check, force, addMissing }), root, cwd)
}
