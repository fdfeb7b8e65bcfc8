import { Command } from 'commander'
import type { Edit } from '../commands/edits.js'
import type { UpgradeOptions } from '../commands/upgrade/index.js'
import { isError } from '../diagnostics/diagnostic.js'
import { UserError } from '../diagnostics/user-error.js'
import { printGenerated } from './generate.js'
import { printDiff, showProgress } from './report.js'

async function printDiffs(edits: Edit[]): Promise<void> {
  for (const { path, before, contents } of edits) {
    if (typeof contents !== 'string') console.log(`${contents ? 'Creates' : 'Deletes'} ${path}\n`)
    else await printDiff({ path, before, after: contents })
  }
  console.log(
    edits.length > 0 ? 'Nothing was written. An upgrade also runs `generate`.' : 'Your files need no change.',
  )
}

async function run(flags: UpgradeOptions): Promise<void> {
  const { upgrade } = await import('../commands/upgrade/index.js')
  const { edits, notes, installError, ...result } = await upgrade(process.cwd(), {
    ...flags,
    onProgress: showProgress,
  })
  const hasFailed = result.diagnostics.some(isError)
  if (flags.dryRun && !hasFailed) await printDiffs(edits)
  else await printGenerated(result, 'pretty')
  for (const note of notes) console.log(note)
  if (hasFailed) process.exitCode = 1
  if (installError !== undefined)
    throw new UserError(
      `The package is upgraded, but the install failed:\n${installError}`,
      'Install the dependencies again, and commit the lock file',
    )
}

export const command = new Command('upgrade')
  .description('bring this package up to this version of the tool')
  .option('--dry-run', 'write nothing, and show the changes to your files')
  .option('--no-install', 'leave installing the changed dependencies for later')
  .action(run)
