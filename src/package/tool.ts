import { readFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { UserError } from '../diagnostics/user-error.js'
import { installedFolder } from '../files/folders.js'
import { readPackageJson } from '../files/json.js'

/** The folder that this tool is installed in. */
export const TOOL_ROOT = fileURLToPath(new URL('../..', import.meta.url))

export const TOOL_VERSION = (
  JSON.parse(readFileSync(path.join(TOOL_ROOT, 'package.json'), 'utf8')) as { version: string }
).version

/** The package's own nitrogen, whose version matches its Nitro runtime, or else ours. */
export function nitrogenFolder(root: string): string {
  const folder = installedFolder('nitrogen', root) ?? installedFolder('nitrogen', TOOL_ROOT)
  if (folder !== undefined) return folder
  throw new UserError('`nitrogen` is not installed', 'Install it: `npm install --save-dev nitrogen`')
}

export const nitrogenVersion = (root: string): string =>
  readPackageJson(nitrogenFolder(root))?.version ?? 'unknown'
