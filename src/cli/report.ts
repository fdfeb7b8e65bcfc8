import { Option } from 'commander'
import colors from 'picocolors'
import type { Edit } from '../commands/edits.js'
import { isError, type Diagnostic } from '../diagnostics/diagnostic.js'
import { FORMATS, renderGithub, renderJson, type Format } from '../diagnostics/render.js'
import { messageOf, UserError } from '../diagnostics/user-error.js'
import { readTextIfPresent } from '../files/text.js'

export const showProgress = (step: string): void => console.error(`${colors.cyan('◇')} ${step}…`)

export const choiceOption = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices)

export const formatOption = (): Option =>
  choiceOption('--format <format>', 'how to print problems', FORMATS).default('pretty')

/** Prints finalized diagnostics to stdout, and sets the exit status if one is an error. `extra` adds keys to the JSON output. */
export async function printDiagnostics(
  diagnostics: Diagnostic[],
  format: Format,
  extra?: object,
): Promise<void> {
  if (diagnostics.some(isError)) process.exitCode = 1
  if (format === 'json') process.stdout.write(renderJson(diagnostics, extra))
  else if (format === 'github') process.stdout.write(renderGithub(diagnostics))
  else if (diagnostics.length > 0) {
    const { renderPretty } = await import('../diagnostics/render-pretty.js')
    process.stdout.write(renderPretty(diagnostics, readTextIfPresent))
  }
}

function helpFor(thrown: unknown): string {
  if (thrown instanceof UserError) return thrown.help
  if (thrown instanceof Error && 'syscall' in thrown) {
    return 'Check the path, its permissions and the free disk space, then run the command again.'
  }
  return 'This is a fault in create-frame-plugin. Set FRAME_PLUGIN_DEBUG=1 for a stack trace to report.'
}

export function printFailure(thrown: unknown): void {
  if (process.env.FRAME_PLUGIN_DEBUG) console.error(thrown)
  const help = helpFor(thrown).replaceAll('\n', '\n    ')
  console.error(`${colors.red('error')}: ${messageOf(thrown)}\n  ${colors.cyan('help')}: ${help}`)
}

/** What a dry run would do to a file. */
export async function printDiff({ path, movedFrom = path, before, contents }: Edit): Promise<void> {
  if (typeof contents !== 'string') return console.log(`${contents ? 'Creates' : 'Deletes'} ${path}\n`)
  const { createTwoFilesPatch } = await import('diff/lib/patch/create.js')
  const old = before === undefined ? '/dev/null' : `a/${movedFrom}`
  console.log(createTwoFilesPatch(old, `b/${path}`, before ?? '', contents).replace(/^=+\n/, ''))
}
