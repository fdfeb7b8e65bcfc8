import { statSync } from 'node:fs'
import path from 'node:path'
import type * as Tinyglobby from 'tinyglobby'

/** The files that one entry of a list stands for: itself, all in it if it is a folder, or those that it matches. */
export function filesMatching(root: string, pattern: string): string[] {
  const plain = path.posix.normalize(pattern)
  if (statSync(path.join(root, plain), { throwIfNoEntry: false })?.isFile()) return [plain]
  // Loaded late, since a run with nothing to do comes here too.
  const require = process.getBuiltinModule('node:module').createRequire(import.meta.url)
  const { globSync } = require('tinyglobby') as typeof Tinyglobby
  return globSync(plain, { cwd: root, ignore: ['**/node_modules/**'] }).sort()
}

/** Whether a path names a place outside the package. Links are not followed. */
export const leadsOutside = (written: string): boolean =>
  path.posix.isAbsolute(written) || /^([A-Za-z]:|~)/.test(written) || written.split(/[\\/{,]/).includes('..')
