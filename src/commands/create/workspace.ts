// The monorepo that a new package is made in.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import type { PackageManagerName } from '../../emit/scaffold/package-managers.js'
import { relativeTo } from '../../files/folders.js'
import { readPackageJson } from '../../files/json.js'

type Workspaces = string[] | { packages?: string[] }

function patternsIn(folder: string): string[] | undefined {
  const workspaces = readPackageJson(folder)?.workspaces as Workspaces | undefined
  return Array.isArray(workspaces) ? workspaces : workspaces?.packages
}

export function workspaceAround(folder: string): string | undefined {
  const parent = path.dirname(folder)
  if (parent === folder) return undefined
  const isRoot = existsSync(path.join(parent, 'pnpm-workspace.yaml')) || patternsIn(parent) !== undefined
  return isRoot ? parent : workspaceAround(parent)
}

/** Yarn 1 finds a member's `file:` tarball only when it is run at the root of the workspace. */
export function installFolderOf(root: string, packageManager: PackageManagerName): string {
  const workspace = packageManager === 'yarn' ? workspaceAround(root) : undefined
  if (workspace === undefined) return root
  const manifests = (patternsIn(workspace) ?? []).map((pattern) => path.posix.join(pattern, 'package.json'))
  const members = globSync(manifests, { cwd: workspace, ignore: ['**/node_modules'] })
  return members.includes(`${relativeTo(workspace, root)}/package.json`) ? workspace : root
}
