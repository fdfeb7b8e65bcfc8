import { Command, CommanderError } from 'commander'
import { UserError } from '../diagnostics/user-error.js'
import { TOOL_VERSION } from '../package/tool.js'
import { printFailure } from './report.js'

/** In the order of `--help`. */
const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ['create', () => import('./create.js')],
  ['check', () => import('./check.js')],
  ['generate', () => import('./generate.js')],
  ['types', () => import('./types.js')],
  ['add', () => import('./add.js')],
  ['rename', () => import('./rename.js')],
  ['init', () => import('./init.js')],
  ['upgrade', () => import('./upgrade.js')],
  ['doctor', () => import('./doctor.js')],
  ['build', () => import('./build.js')],
  ['run', () => import('./run.js')],
  ['migrate', () => import('./migrate.js')],
])

type Bin = 'create-frame-plugin' | 'frame-plugin'

/** Loads only the command that is named. Without one it loads all, for `--help` and for "did you mean". */
async function createProgram(bin: Bin, firstArgument = ''): Promise<Command> {
  const named = COMMANDS.get(firstArgument)
  const loaders = named ? [named] : [...COMMANDS.values()]
  const program = new Command(bin)
    .description('Write a VisionCamera 5 frame processor plugin as one TypeScript spec.')
    .version(TOOL_VERSION)
    .showHelpAfterError('Run it with --help to see the usage.')
    .exitOverride()
  for (const { command } of await Promise.all(loaders.map((load) => load()))) {
    const isDefault = bin === 'create-frame-plugin' && command.name() === 'create'
    program.addCommand(command.copyInheritedSettings(program), { isDefault })
  }
  return program
}

function report(thrown: unknown): number {
  // Commander has printed its own message.
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : 2
  printFailure(thrown)
  return thrown instanceof UserError ? thrown.exitCode : 2
}

export async function main(bin: Bin): Promise<void> {
  // A reader such as `head` may stop listening; that is no failure of ours.
  process.stdout.on('error', (thrown: NodeJS.ErrnoException) => {
    process.exit(thrown.code === 'EPIPE' ? undefined : report(thrown))
  })
  try {
    const program = await createProgram(bin, process.argv[2])
    await program.parseAsync()
  } catch (thrown) {
    process.exitCode = report(thrown)
  }
}
