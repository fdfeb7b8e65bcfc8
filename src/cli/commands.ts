import type { Command } from 'commander'
import { addCommand } from './add.js'
import { checkCommand } from './check.js'
import { createCommand } from './create.js'
import { doctorCommand } from './doctor.js'
import { generateCommand } from './generate.js'
import { initCommand } from './init.js'
import { migrateCommand } from './migrate.js'
import { runCommand } from './run.js'
import { typesCommand } from './types.js'

/** In the order of `--help`. */
export const COMMANDS: (() => Command)[] = [
  createCommand,
  checkCommand,
  generateCommand,
  typesCommand,
  addCommand,
  initCommand,
  doctorCommand,
  runCommand,
  migrateCommand,
]
