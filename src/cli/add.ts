import { Command } from 'commander'
import { isError } from '../diagnostics/diagnostic.js'
import type { TemplateOptions } from '../commands/create/template.js'
import { printGenerated } from './generate.js'
import { withTemplateOptions } from './options.js'

async function run(name: string, flags: TemplateOptions): Promise<void> {
  const { add } = await import('../commands/add.js')
  const result = await add(name, flags, process.cwd())
  await printGenerated(result, 'pretty')
  if (result.diagnostics.some(isError)) process.exitCode = 1
}

export function addCommand(): Command {
  const command = new Command('add')
    .description('add a plugin to this package')
    .argument('<Name>', 'such as FaceDetector')
  return withTemplateOptions(command).action(run)
}
