import path from 'node:path'
import { UserError } from '../diagnostics/user-error.js'
import { folderWith } from '../files/folders.js'

/** The plugin package that a folder is in. */
export const findPackageRoot = (cwd: string): string | undefined =>
  folderWith('nitro.json', path.resolve(cwd))

export function requirePackageRoot(cwd: string): string {
  const root = findPackageRoot(cwd)
  if (root !== undefined) return root
  throw new UserError(
    `There is no \`nitro.json\` in ${path.resolve(cwd)} or above it`,
    "Run this inside a plugin's package, or make one with `frame-plugin create`",
  )
}
