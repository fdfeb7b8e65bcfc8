import path from 'node:path'
import type { Outcome } from './commit.js'
import { readLock } from './lock.js'
import type { SyncOptions } from './synchronize.js'
import { isUpToDate } from './up-to-date.js'

/** As `synchronize`, but with nothing to do it loads neither the compiler nor the templates. */
export async function regenerate(root: string, options: SyncOptions): Promise<Outcome> {
  const { lock } = readLock(root)
  if (lock && !options.force && isUpToDate(root, lock)) {
    const diagnostics = lock.warnings.map((warning) => ({ ...warning, file: path.join(root, warning.file) }))
    return { diagnostics, changes: [] }
  }
  const { synchronize } = await import('./synchronize.js')
  return synchronize(root, options)
}
