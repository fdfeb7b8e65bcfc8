import { Command, InvalidArgumentError } from 'commander'
import { isError } from '../diagnostics/diagnostic.js'
import { countOf, summarize, type Format } from '../diagnostics/render.js'
import { formatOption, printDiagnostics } from './report.js'

interface Flags {
  format: Format
  maxWarnings?: number
}

function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number, such as 0.')
  return Number(text)
}

async function run(files: string[], { format, maxWarnings = Infinity }: Flags): Promise<void> {
  const { check } = await import('../commands/check.js')
  const { diagnostics, specs } = await check({ files })
  await printDiagnostics(diagnostics, format)
  const warnings = diagnostics.filter((found) => !isError(found)).length
  const verdict = diagnostics.length > 0 ? summarize(diagnostics) : 'no problems'
  if (format === 'pretty') console.log(`Checked ${countOf(specs.length, 'spec')}: ${verdict}.`)
  if (warnings <= maxWarnings) return
  console.error(
    `--max-warnings allows ${maxWarnings}, and there ${warnings === 1 ? 'is' : 'are'} ${warnings}.`,
  )
  process.exitCode = 1
}

export const command = new Command('check')
  .description('validate specs, and write nothing')
  .argument('[files...]', "specs or folders (default: all of this package's)")
  .option('--max-warnings <count>', 'fail with more warnings than this', parseCount)
  .addOption(formatOption())
  .action(run)
