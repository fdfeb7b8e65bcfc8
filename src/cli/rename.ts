import { Command } from 'commander'
import type { Leftover } from '../authored/rename/revision.js'
import type { RenameOptions } from '../commands/rename/index.js'
import { isError } from '../diagnostics/diagnostic.js'
import { printGenerated } from './generate.js'
import { printDiff } from './report.js'

const HEADINGS: Record<Leftover['kind'], string> = {
  code: 'Left for you to check, as it is not sure what the old name means here:',
  text: 'Left as they are, in comments, strings and prose:',
}
const LONGEST_LINE = 100

function printLeftovers(leftovers: Leftover[]): void {
  for (const [kind, heading] of Object.entries(HEADINGS)) {
    const lines = leftovers
      .filter((one) => one.kind === kind)
      .map(
        ({ file, line, source }) =>
          `  ${file}:${line}  ${source.length > LONGEST_LINE ? `${source.slice(0, LONGEST_LINE)}…` : source}`,
      )
    if (lines.length > 0) console.log(['', heading, ...lines].join('\n'))
  }
}

async function run(old: string, name: string, flags: RenameOptions): Promise<void> {
  const { rename } = await import('../commands/rename/index.js')
  const { files, leftovers, notes, ...result } = await rename(old, name, flags, process.cwd())
  if (flags.dryRun && !result.diagnostics.some(isError)) {
    for (const file of files) await printDiff({ ...file, contents: file.after })
    console.log('Nothing was written. A rename also runs `generate`.')
  } else {
    for (const { movedFrom, path } of files) if (movedFrom) console.log(`  moved ${movedFrom} to ${path}`)
    const changes = result.changes.filter(
      ({ file }) => !files.some((one) => one.movedFrom && one.path === file),
    )
    await printGenerated({ ...result, changes }, 'pretty')
  }
  printLeftovers(leftovers)
  if (notes.length > 0) console.log(['', ...notes].join('\n'))
}

export const command = new Command('rename')
  .description('rename a plugin or a member in the spec, the classes and the example')
  .argument('<old>', 'a plugin such as Probe, or a member such as Probe.measure')
  .argument('<new>', 'its new name')
  .option('--dry-run', 'write nothing, and show the changes to your files')
  .action(run)
