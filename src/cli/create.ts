import { Command } from 'commander'
import colors from 'picocolors'
import type { StepOptions } from '../commands/create/build.js'
import type { CreateOptions, CreateResult } from '../commands/create/index.js'
import { summarize } from '../diagnostics/render.js'
import { PACKAGE_MANAGERS } from '../emit/scaffold/package-managers.js'
import { DEFAULT_TEMPLATE, TEMPLATES } from '../emit/templates/list.js'
import { choiceOption, printDiagnostics, showProgress } from './report.js'

export type CreateFlags = Omit<CreateOptions, 'dir'> & { dir?: string; yes?: boolean }

export function withTemplateOptions(command: Command): Command {
  return command
    .option(
      '--template <name>',
      `${TEMPLATES.map(({ name }) => name).join(', ')} (default: ${DEFAULT_TEMPLATE})`,
    )
    .addOption(choiceOption('--ios <language>', 'the language on iOS', ['swift', 'c++', 'none']))
    .addOption(choiceOption('--android <language>', 'the language on Android', ['kotlin', 'c++', 'none']))
}

export function withStepOptions(command: Command): Command {
  return command
    .addOption(choiceOption('--pm <name>', 'the package manager (default: the one in use)', PACKAGE_MANAGERS))
    .option('--no-example', 'write no example app')
    .option('--no-install', 'use no network: install nothing, and leave nitrogen for later')
    .option('--no-git', 'start no git repository')
    .option('-y, --yes', 'ask nothing, and take the defaults')
}

async function printCreated(result: CreateResult): Promise<void> {
  const { dir, created, diagnostics, installed, installError, nextSteps } = result
  await printDiagnostics(diagnostics, 'pretty')
  if (!created) return console.log(`${summarize(diagnostics)}. Nothing was written.`)
  if (installError !== undefined) {
    console.error(`${colors.red('error')}: Installing the dependencies failed:\n${installError}\n`)
    process.exitCode = 2
  }
  console.log(`Created ${dir}`)
  if (!installed)
    console.log(
      "Nothing is installed yet, and nitrogen's output is not written: the first steps below do both.",
    )
  console.log(
    `\nNext:\n${nextSteps.map((step) => `  ${step.startsWith('#') ? colors.dim(step) : step}`).join('\n')}`,
  )
}

/** Runs what makes a package, and prints the outcome. After Ctrl-C that says how to go on; a second one ends it at once. */
export async function makePackage(make: (steps: StepOptions) => Promise<CreateResult>): Promise<void> {
  const stop = new AbortController()
  const onInterrupt = (): void => stop.abort()
  process.once('SIGINT', onInterrupt)
  const result = await make({ onProgress: showProgress, signal: stop.signal }).finally(() =>
    process.off('SIGINT', onInterrupt),
  )
  if (!stop.signal.aborted || result.installed) return printCreated(result)
  console.error(
    result.created
      ? '\nStopped. To go on, run the same command again, or take the steps below.'
      : '\nStopped. Nothing was written.',
  )
  if (result.created) await printCreated(result)
  process.exitCode = 130
}

async function run(dir: string | undefined, given: CreateFlags): Promise<void> {
  const canAsk = !given.yes && process.stdin.isTTY && process.stderr.isTTY
  const flags = canAsk ? await (await import('./prompts.js')).ask({ ...given, dir }) : { ...given, dir }
  const { create } = await import('../commands/create/index.js')
  const folder = flags.dir ?? (flags.yes ? (flags.name ?? 'my-plugin') : '')
  await makePackage((steps) => create({ ...flags, ...steps, dir: folder }))
}

export const command = new Command('create')
  .description('make a new plugin package')
  .argument('[dir]', 'the new folder, which names the package')
  .option('--name <Name>', "the plugin's name (default: after the folder)")
withTemplateOptions(command)
  .option('--spec <file>', 'start from your own spec, in place of the four flags above')
  .option('--local', 'make a module inside this app, and link it')

withStepOptions(command).action(run)
