import { Command } from 'commander'
import { isError } from '../diagnostics/diagnostic.js'
import { printDiagnostics } from './report.js'

async function run(file: string | undefined): Promise<void> {
  const { signaturesText, typeTableText } = await import('../emit/signature-listing.js')
  if (file === undefined) return void process.stdout.write(typeTableText())
  const { checkWithModels } = await import('../commands/check.js')
  const { diagnostics, models } = await checkWithModels({ files: [file] })
  if (diagnostics.some(isError)) await printDiagnostics(diagnostics, 'pretty')
  else process.stdout.write(models.map(signaturesText).join('\n'))
}

export const command = new Command('types')
  .description("show the JS, Swift, Kotlin and C++ type table, or a spec's signatures")
  .argument('[file]', 'a spec')
  .action(run)
