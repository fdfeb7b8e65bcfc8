import { Command } from 'commander'
import type { ExportAdvice } from '../commands/init.js'
import { isError } from '../diagnostics/diagnostic.js'
import { listOf, quote } from '../diagnostics/suggest.js'
import { printGenerated } from './generate.js'

function describe({ entry, line, taken }: ExportAdvice): string[] {
  const names = listOf(taken.map(quote))
  return [
    ...(line ? [`For the generated functions and hooks, add to ${entry}:`, `  ${line}`] : []),
    ...(taken.length > 0
      ? [`${entry} has its own ${names}. To offer the generated ones too, export them with \`as\`.`]
      : []),
  ]
}

async function run(): Promise<void> {
  const { init } = await import('../commands/init.js')
  const { exports, ...result } = await init(process.cwd())
  await printGenerated(result, 'pretty')
  if (result.diagnostics.some(isError)) {
    process.exitCode = 1
    return
  }
  const first = 'Install the dependencies, and from now on run `frame-plugin generate` in place of nitrogen.'
  console.log([first, ...(exports ? describe(exports) : [])].join('\n'))
}

export const command = new Command('init').description('adopt an existing Nitro module').action(run)
