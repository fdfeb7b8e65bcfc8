import { Command } from 'commander'
import { printGenerated } from './generate.js'

async function run(): Promise<void> {
  const { init } = await import('../commands/init.js')
  const { notes = [], ...result } = await init(process.cwd())
  await printGenerated(result, 'pretty')
  for (const note of notes) console.log(note)
}

export const command = new Command('init').description('adopt an existing Nitro module').action(run)
