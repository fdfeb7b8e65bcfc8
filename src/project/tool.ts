import { readFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const TOOL_NAME = 'create-frame-plugin'

/** The folder that this tool is installed in. */
export const TOOL_ROOT = fileURLToPath(new URL('../..', import.meta.url))

export const TOOL_VERSION = (
  JSON.parse(readFileSync(path.join(TOOL_ROOT, 'package.json'), 'utf8')) as { version: string }
).version
