// The installed Nitro modules, and which of them a package's own build files link.
import { globSync } from 'tinyglobby'
import { literally } from '../authored/build-file.js'
import { buildFileOf } from '../authored/wiring.js'
import { cmakeLines } from '../emit/wiring/links.js'
import { installedFolder } from '../files/folders.js'
import { VISION_CAMERA } from '../model/queries.js'
import type { NativeModule, Platforms } from '../model/types.js'
import { readPackage, type PackageConfig } from '../package/config.js'
import { MissingTool } from './failures.js'

export interface InstalledModule extends NativeModule {
  folder: string
}

export const filesIn = (cwd: string, patterns: string[]): string[] =>
  globSync(patterns, { cwd, absolute: true }).sort()

export function requireInstalled(name: string, root: string): string {
  const folder = installedFolder(name, root)
  if (folder === undefined)
    throw new MissingTool(`\`${name}\` is not installed`, "Install the package's dependencies")
  return folder
}

export function visionCamera(root: string): InstalledModule {
  return { ...VISION_CAMERA, folder: requireInstalled(VISION_CAMERA.packageName, root) }
}

export function installedModules({ root, manifest }: PackageConfig): InstalledModule[] {
  const camera = visionCamera(root)
  const names = Object.keys({
    ...manifest.dependencies,
    ...manifest.peerDependencies,
    'react-native-nitro-image': '',
  })
  const others = names.sort().flatMap((name) => {
    const folder = name === camera.packageName ? undefined : installedFolder(name, root)
    const config = folder === undefined ? [] : readPackage(folder)
    return Array.isArray(config) ? [] : [{ ...config.pkg, folder: config.root }]
  })
  return [camera, ...others]
}

export function dependsOnPod(folder: string, { iosModuleName }: NativeModule): boolean {
  const dependency = new RegExp(`\\.dependency[\\s(]*['"]${literally(iosModuleName)}['"/]`)
  return dependency.test(buildFileOf(folder, 'podspec')?.whole ?? '')
}

/** CocoaPods shows a pod the headers of its dependencies' dependencies too. */
function linkedByPodspec(root: string, installed: InstalledModule[]): InstalledModule[] {
  const folders = new Set([root])
  for (const folder of folders)
    for (const module of installed) if (dependsOnPod(folder, module)) folders.add(module.folder)
  return installed.filter(({ folder }) => folders.has(folder))
}

/** Prefab shows a library only the headers of those that it links itself. */
function linkedByCmake(root: string, installed: InstalledModule[]): InstalledModule[] {
  const code = buildFileOf(root, 'cmake')?.whole ?? ''
  return installed.filter((module) => code.includes(cmakeLines(module).target))
}

/** The modules, besides Nitro, whose headers the package has on all of these phones. */
export function linkedModulesOf(config: PackageConfig, platforms: (keyof Platforms)[]): InstalledModule[] {
  const installed = installedModules(config)
  const linked = platforms.map((platform) =>
    (platform === 'ios' ? linkedByPodspec : linkedByCmake)(config.root, installed),
  )
  return installed.filter((module) => linked.every((modules) => modules.includes(module)))
}
