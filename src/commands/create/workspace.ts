// The monorepo that a new package is made in.
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { RUNTIME_PACKAGES } from '../../emit/scaffold/manifest.js'
import type { PackageManagerName } from '../../emit/scaffold/package-managers.js'
import { relativeTo } from '../../files/folders.js'
import { installedVersion } from '../../files/json.js'
import { NITRO } from '../../model/package-names.js'
import { VISION_CAMERA } from '../../model/queries.js'
import { appsInWorkspace, workspaceAround, workspacePatternsIn, type App } from '../../package/apps.js'
import { workletsFor } from './local.js'

/** Yarn 1 finds a member's `file:` tarball only when it is run at the root of the workspace. */
export function installFolderOf(root: string, packageManager: PackageManagerName): string {
  const workspace = packageManager === 'yarn' ? workspaceAround(root) : undefined
  if (workspace === undefined) return root
  const manifests = (workspacePatternsIn(workspace) ?? []).map((pattern) =>
    path.posix.join(pattern, 'package.json'),
  )
  const members = globSync(manifests, { cwd: workspace, ignore: ['**/node_modules'] })
  return members.includes(`${relativeTo(workspace, root)}/package.json`) ? workspace : root
}

/** The app that the package is most likely for: one that depends on it already, or else one with a camera. */
export function likelyAppOf(root: string, packageName: string): App | undefined {
  const apps = appsInWorkspace(root)
  const having = (name: string): App | undefined => apps.find(({ has }) => Object.hasOwn(has, name))
  return having(packageName) ?? having(VISION_CAMERA.packageName) ?? apps[0]
}

/** The app's versions, written as it has them. With any other, the package would get a second copy, which Metro takes. */
export function versionsOf(app: App): Record<string, string> {
  const shared = [...RUNTIME_PACKAGES, '@types/react'].flatMap((name) => {
    const range = app.has[name]
    // A path would lead elsewhere from the package.
    const version = /^(file|link|portal|patch):/.test(range ?? '') ? installedVersion(name, app.root) : range
    return version === undefined ? [] : [[name, version] as const]
  })
  const nitrogen = installedVersion(NITRO, app.root) ?? /^[~^]?\d.*/.exec(app.has[NITRO] ?? '')?.[0]
  const camera = /^[~^]?5\..*/.exec(app.has[VISION_CAMERA.packageName] ?? '')?.[0]
  return {
    'react-native-worklets': workletsFor(app),
    ...(camera && { 'react-native-vision-camera-worklets': camera }),
    ...(nitrogen && { nitrogen }),
    ...Object.fromEntries(shared),
  }
}
