import type { Command } from 'commander'

/** In the order of `--help`. */
export const COMMANDS: (() => Command)[] = []
