// The installed Nitro modules, and which of them a package's own build files link.
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { buildFileOf } from '../authored/wiring.js'
import { cmakeLines } from '../emit/wiring/links.js'
import { installedFolder } from '../files/folders.js'
import { literally } from '../files/text.js'
import { NITRO_IMAGE } from '../model/package-names.js'
import { VISION_CAMERA } from '../model/queries.js'
import type { NativeModule } from '../model/types.js'
import { installedPackage, type PackageConfig } from '../package/config.js'
import { TOOL_ROOT } from '../package/tool.js'
import { MissingTool } from './failures.js'
import type { Platform } from './languages.js'

export interface InstalledModule extends NativeModule {
  folder: string
}

export const filesIn = (cwd: string, patterns: string[]): string[] =>
  globSync(patterns, { cwd, absolute: true }).sort()

/** By their paths below `templates/desktop`. */
export const templateFiles = (...patterns: string[]): string[] =>
  filesIn(path.join(TOOL_ROOT, 'templates/desktop'), patterns)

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
  const names = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies, [NITRO_IMAGE]: '' })
  const others = names
    .filter((name) => name !== camera.packageName)
    .sort()
    .flatMap((name) => installedPackage(name, root) ?? [])
  return [camera, ...others.map((other) => ({ ...other.pkg, folder: other.root }))]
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

/** The modules, besides Nitro, whose headers the package has on all of these phones. */
export function linkedModulesOf(config: PackageConfig, platforms: Platform[]): InstalledModule[] {
  const installed = installedModules(config)
  const ofPod = platforms.includes('ios') ? linkedByPodspec(config.root, installed) : installed
  if (!platforms.includes('android')) return ofPod
  // Prefab shows a library only the headers of those that it links itself.
  const cmake = buildFileOf(config.root, 'cmake')?.whole ?? ''
  return ofPod.filter((module) => cmake.includes(cmakeLines(module).target))
}
