import { Command, CommanderError } from 'commander'
import colors from 'picocolors'
import { messageOf, UserError } from '../diagnostics/user-error.js'
import { TOOL_VERSION } from '../project/tool.js'
import { COMMANDS } from './commands.js'

export type Bin = 'create-frame-plugin' | 'frame-plugin'

function createProgram(bin: Bin): Command {
  const program = new Command(bin)
    .description('Write a VisionCamera 5 frame processor plugin as one TypeScript spec.')
    .version(TOOL_VERSION)
    .showHelpAfterError('Run it with --help to see the usage.')
    .exitOverride()
  for (const command of COMMANDS.map((make) => make())) {
    const isDefault = bin === 'create-frame-plugin' && command.name() === 'create'
    program.addCommand(command.copyInheritedSettings(program), { isDefault })
  }
  return program
}

function helpFor(thrown: unknown): string {
  if (thrown instanceof UserError) return thrown.help
  if (thrown instanceof Error && 'syscall' in thrown) {
    return 'Check the path, its permissions and the free disk space, then run the command again.'
  }
  return 'This is a fault in create-frame-plugin. Set FRAME_PLUGIN_DEBUG=1 for a stack trace to report.'
}

function report(thrown: unknown): number {
  // Commander has printed its own message.
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : 2
  if (process.env.FRAME_PLUGIN_DEBUG) console.error(thrown)
  console.error(`${colors.red('error')}: ${messageOf(thrown)}\n  ${colors.cyan('help')}: ${helpFor(thrown)}`)
  return thrown instanceof UserError ? thrown.exitCode : 2
}

export async function main(bin: Bin): Promise<void> {
  // A reader such as `head` may stop listening; that is no failure of ours.
  process.stdout.on('error', (thrown: NodeJS.ErrnoException) => {
    process.exit(thrown.code === 'EPIPE' ? undefined : report(thrown))
  })
  try {
    await createProgram(bin).parseAsync()
  } catch (thrown) {
    process.exitCode = report(thrown)
  }
}
