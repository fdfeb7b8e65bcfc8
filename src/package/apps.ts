// The React Native apps in whose monorepo a package lies.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { readPackageJson } from '../files/json.js'

export interface App {
  root: string
  /** Its dependencies and dev dependencies. */
  has: Record<string, string>
}

type Workspaces = string[] | { packages?: string[] }

export function workspacePatternsIn(folder: string): string[] | undefined {
  const workspaces = readPackageJson(folder)?.workspaces as Workspaces | undefined
  return Array.isArray(workspaces) ? workspaces : workspaces?.packages
}

export function workspaceAround(folder: string): string | undefined {
  const parent = path.dirname(folder)
  if (parent === folder) return undefined
  const isRoot =
    existsSync(path.join(parent, 'pnpm-workspace.yaml')) || workspacePatternsIn(parent) !== undefined
  return isRoot ? parent : workspaceAround(parent)
}

/** A library has React Native as a peer, and an app has it as a dependency. */
export function appsInWorkspace(folder: string): App[] {
  const cwd = workspaceAround(folder)
  if (cwd === undefined) return []
  const ignore = ['**/{node_modules,example,Pods}/**']
  return globSync('{,*/,*/*/,*/*/*/}package.json', { cwd, ignore, deep: 4, followSymbolicLinks: false })
    .sort()
    .flatMap((file) => {
      const root = path.join(cwd, path.dirname(file))
      const { dependencies = {}, devDependencies } = readPackageJson(root) ?? {}
      const isApp = root !== folder && dependencies?.['react-native'] !== undefined
      return isApp ? { root, has: { ...devDependencies, ...dependencies } } : []
    })
}
