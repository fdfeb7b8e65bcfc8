import { Command } from 'commander'
import type { TemplateOptions } from '../commands/create/template.js'
import { listOf } from '../diagnostics/suggest.js'
import { withTemplateOptions } from './create.js'
import { printGenerated } from './generate.js'

async function run(name: string, flags: TemplateOptions): Promise<void> {
  const { add } = await import('../commands/add/index.js')
  const { addedPackages = [], ...result } = await add(name, flags, process.cwd())
  await printGenerated(result, 'pretty')
  if (addedPackages.length > 0)
    console.log(`Its test needs ${listOf(addedPackages)}: install the dependencies again.`)
}

export const command = new Command('add')
  .description('add a plugin to this package')
  .argument('<Name>', 'such as FaceDetector')

withTemplateOptions(command).action(run)
