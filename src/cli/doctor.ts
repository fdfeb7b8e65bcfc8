import { Command } from 'commander'
import { summarize, type Format } from '../diagnostics/render.js'
import { formatOption, printDiagnostics } from './report.js'

const NEVER_CHECKED = [
  'what only Xcode, Gradle or a phone can show',
  'whether the native code compiles and loads, which `frame-plugin build` tries on this computer',
]

async function run({ format }: { format: Format }): Promise<void> {
  const { doctor } = await import('../commands/doctor/index.js')
  const { diagnostics, unchecked } = await doctor(process.cwd())
  await printDiagnostics(diagnostics, format)
  const limits = `Not checked: ${[...unchecked, ...NEVER_CHECKED].join('; ')}.`
  const verdict =
    diagnostics.length > 0 ? summarize(diagnostics) : 'The wiring, versions and classes have no problems'
  if (format === 'pretty') console.log(`${verdict}.\n${limits}`)
  // A program reads the standard output of the other formats.
  else console.error(limits)
}

export const command = new Command('doctor')
  .description('check the wiring, the bindings, the versions, the classes and what npm would publish')
  .addOption(formatOption())
  .action(run)
