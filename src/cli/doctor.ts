import { Command } from 'commander'
import { isError } from '../diagnostics/diagnostic.js'
import { summarize, type Format } from '../diagnostics/render.js'
import { formatOption, printDiagnostics } from './report.js'

async function run({ format }: { format: Format }): Promise<void> {
  const { doctor } = await import('../commands/doctor/index.js')
  const diagnostics = doctor(process.cwd())
  await printDiagnostics(diagnostics, format)
  if (format === 'pretty')
    console.log(
      diagnostics.length > 0
        ? `${summarize(diagnostics)}.`
        : 'The wiring, versions and classes have no problems.',
    )
  if (diagnostics.some(isError)) process.exitCode = 1
}

export function doctorCommand(): Command {
  return new Command('doctor')
    .description('check the wiring, the versions and the native classes')
    .addOption(formatOption())
    .action(run)
}
