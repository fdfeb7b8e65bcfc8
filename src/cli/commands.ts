import type { Command } from 'commander'
import { checkCommand } from './check.js'
import { typesCommand } from './types.js'

/** In the order of `--help`. */
export const COMMANDS: (() => Command)[] = [checkCommand, typesCommand]
