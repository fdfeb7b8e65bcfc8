import { Command } from 'commander'
import { isError } from '../diagnostics/diagnostic.js'
import { printGenerated } from './generate.js'

async function run(): Promise<void> {
  const { init } = await import('../commands/init.js')
  const result = await init(process.cwd())
  await printGenerated(result, 'pretty')
  if (result.diagnostics.some(isError)) process.exitCode = 1
  else
    console.log(
      "Install the dependencies, and from now on run `frame-plugin generate` in place of nitrogen.\nFor the generated hooks, add `export * from './generated'` to src/index.ts.",
    )
}

export function initCommand(): Command {
  return new Command('init').description('adopt an existing Nitro module').action(run)
}
