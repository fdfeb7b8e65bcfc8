import { Command } from 'commander'
import type { UpgradeOptions } from '../commands/upgrade/index.js'
import { isError } from '../diagnostics/diagnostic.js'
import { UserError } from '../diagnostics/user-error.js'
import { printGenerated } from './generate.js'
import { printDiff, showProgress } from './report.js'

async function run(flags: UpgradeOptions): Promise<void> {
  const { upgrade } = await import('../commands/upgrade/index.js')
  const { edits, notes, installError, ...result } = await upgrade(process.cwd(), {
    ...flags,
    onProgress: showProgress,
  })
  if (flags.dryRun && !result.diagnostics.some(isError)) {
    for (const edit of edits) await printDiff(edit)
    const withChanges = 'Nothing was written. An upgrade also runs `generate`.'
    console.log(edits.length > 0 ? withChanges : 'Your files need no change.')
  } else await printGenerated(result, 'pretty')
  for (const note of notes) console.log(note)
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
