// Flags that several commands share.
import type { Command } from 'commander'
import type { CreateOptions } from '../commands/create/index.js'
import { PACKAGE_MANAGERS } from '../emit/scaffold/package-managers.js'
import { DEFAULT_TEMPLATE, TEMPLATES } from '../emit/templates/list.js'
import { choiceOption } from './report.js'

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
