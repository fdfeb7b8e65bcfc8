import { Command, Option } from 'commander'
import type { GenerateOptions, GenerateResult } from '../commands/generate/index.js'
import { isError, type Diagnostic } from '../diagnostics/diagnostic.js'
import { countOf, summarize, type Format } from '../diagnostics/render.js'
import { formatOption, printDiagnostics, printFailure } from './report.js'

interface Flags extends GenerateOptions {
  watch?: boolean
  format: Format
}

function summaryOf(
  { diagnostics, changes, needsPodInstall, needsGradleSync }: GenerateResult,
  isCheck: boolean,
): string[] {
  if (diagnostics.some(isError))
    return [`${summarize(diagnostics)}.${isCheck ? '' : ' Nothing was written.'}`]
  const counts = (['created', 'updated', 'deleted'] as const).flatMap((kind) => {
    const count = changes.filter(({ change }) => change === kind).length
    return count > 0 ? `${countOf(count, 'file')} ${kind}` : []
  })
  return [
    ...changes
      .filter(({ file }) => !file.includes('generated/'))
      .map(({ file, change }) => `  ${change} ${file}`),
    counts.length > 0 ? `${counts.join(', ')}.` : 'The bindings are up to date.',
    ...(needsPodInstall ? ['The iOS project has changed: run `pod install` before the next iOS build.'] : []),
    ...(needsGradleSync
      ? ['The Android project has changed: sync Gradle before the next Android build.']
      : []),
  ]
}

export async function printGenerated(result: GenerateResult, format: Format, isCheck = false): Promise<void> {
  const { diagnostics, ...rest } = result
  await printDiagnostics(diagnostics, format, rest)
  if (format === 'pretty') console.log(summaryOf(result, isCheck).join('\n'))
}

async function keepGenerating(flags: Flags): Promise<void> {
  const { watch } = await import('../commands/generate/watch.js')
  let checked: Diagnostic[] = []
  const stop = await watch(flags, {
    onChecked(diagnostics) {
      checked = diagnostics
      if (diagnostics.length > 0 || flags.format === 'json') void printDiagnostics(diagnostics, flags.format)
      else console.error('The specs have no problems. Generating…')
    },
    onDone(result) {
      if (checked.some(isError)) console.error(`${summarize(checked)}. Waiting for an edit.`)
      else void printGenerated(result, flags.format)
    },
    onFailure: printFailure,
  })
  console.error('Watching the specs. Ctrl-C stops.')
  // Errors that were shown on the way are no failure of the watch.
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => void stop().then(() => (process.exitCode = 0)))
}

async function run(flags: Flags): Promise<void> {
  if (flags.watch) return keepGenerating(flags)
  const { generate } = await import('../commands/generate/index.js')
  await printGenerated(await generate(flags), flags.format, flags.check)
}

export const command = new Command('generate')
  .description('turn the specs into bindings, nitrogen included')
  .addOption(
    new Option('--check', 'write nothing, and fail if a generated file is not current').conflicts([
      'watch',
      'force',
      'addMissing',
    ]),
  )
  .option('--watch', 'generate again after each edit')
  .option('--add-missing', 'insert a stub for each member that a native class lacks')
  .option('--force', 'also replace generated files that were edited by hand')
  .addOption(formatOption())
  .action(run)
