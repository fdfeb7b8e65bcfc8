import { Command } from 'commander'
import { isError } from '../diagnostics/diagnostic.js'
import type { StarterOptions } from '../project/create/starter.js'
import { printGenerated } from './generate.js'
import { withStarterOptions } from './options.js'

async function run(name: string, flags: StarterOptions): Promise<void> {
  const { add } = await import('../project/add.js')
  const result = await add(name, flags, process.cwd())
  await printGenerated(result, 'pretty')
  if (result.diagnostics.some(isError)) process.exitCode = 1
}

export function addCommand(): Command {
  const command = new Command('add')
    .description('add a plugin to this package')
    .argument('<Name>', 'such as FaceDetector')
  return withStarterOptions(command).action(run)
}
