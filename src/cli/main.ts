import { Command, CommanderError } from 'commander'
import { UserError } from '../diagnostics/user-error.js'
import { TOOL_VERSION } from '../package/tool.js'
import { printFailure } from './report.js'

/** In the order of `--help`. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['create', async () => (await import('./create.js')).createCommand()],
  ['check', async () => (await import('./check.js')).checkCommand()],
  ['generate', async () => (await import('./generate.js')).generateCommand()],
  ['types', async () => (await import('./types.js')).typesCommand()],
  ['add', async () => (await import('./add.js')).addCommand()],
  ['rename', async () => (await import('./rename.js')).renameCommand()],
  ['init', async () => (await import('./init.js')).initCommand()],
  ['upgrade', async () => (await import('./upgrade.js')).upgradeCommand()],
  ['doctor', async () => (await import('./doctor.js')).doctorCommand()],
  ['build', async () => (await import('./build.js')).buildCommand()],
  ['run', async () => (await import('./run.js')).runCommand()],
  ['migrate', async () => (await import('./migrate.js')).migrateCommand()],
])

export type Bin = 'create-frame-plugin' | 'frame-plugin'

/** Loads only the command that is named. Without one it loads all, for `--help` and for "did you mean". */
function loadCommands(firstArgument = ''): Promise<Command[]> {
  const named = COMMANDS.get(firstArgument)
  const loaders = named ? [named] : [...COMMANDS.values()]
  return Promise.all(loaders.map((load) => load()))
}

function createProgram(bin: Bin, commands: Command[]): Command {
  const program = new Command(bin)
    .description('Write a VisionCamera 5 frame processor plugin as one TypeScript spec.')
    .version(TOOL_VERSION)
    .showHelpAfterError('Run it with --help to see the usage.')
    .exitOverride()
  for (const command of commands) {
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
    await createProgram(bin, await loadCommands(process.argv[2])).parseAsync()
  } catch (thrown) {
    process.exitCode = report(thrown)
  }
}
