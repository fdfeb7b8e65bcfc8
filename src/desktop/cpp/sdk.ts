// Nitro, JSI, VisionCamera's specs and our runtime, gathered in one folder that all packages on the same versions share.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { UserError } from '../../diagnostics/user-error.js'
import { installedFolder } from '../../files/folders.js'
import { readJsonIfValid } from '../../files/json.js'
import type { PackageConfig } from '../../package/config.js'
import { TOOL_ROOT } from '../../package/tool.js'
import { digest, produce } from '../cache.js'

export const SHARED_SPECS = 'nitrogen/generated/shared/c++'

export const filesIn = (cwd: string, patterns: string[]): string[] =>
  globSync(patterns, { cwd, absolute: true }).sort()

function requireInstalled(name: string, root: string): string {
  const folder = installedFolder(name, root)
  if (folder === undefined)
    throw new UserError(`\`${name}\` is not installed`, "Install the package's dependencies")
  return folder
}

/** The other Nitro modules that a spec may use, by the name that their headers are included under. */
function nitroModules({ root, manifest }: PackageConfig): Map<string, string> {
  const modules = new Map([['VisionCamera', requireInstalled('react-native-vision-camera', root)]])
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).sort()) {
    const folder = installedFolder(name, root)
    const module =
      folder &&
      readJsonIfValid<{ ios?: { iosModuleName?: string } }>(path.join(folder, 'nitro.json'))?.ios
        ?.iosModuleName
    if (folder && module && /^\w+$/.test(module)) modules.set(module, folder)
  }
  return modules
}

/** Each module's files lie flat in a folder of its name, as CocoaPods and prefab lay out headers. */
export async function prepareSdk(config: PackageConfig): Promise<string> {
  const { include_dir: nodeApi } = createRequire(import.meta.url)('node-api-headers') as {
    include_dir: string
  }
  const specs = (folder: string): string[] => filesIn(path.join(folder, SHARED_SPECS), ['*.{hpp,cpp}'])
  const groups: [string, string[]][] = [
    [
      'NitroModules',
      filesIn(requireInstalled('react-native-nitro-modules', config.root), ['cpp/core/**/*.{hpp,cpp}']),
    ],
    ['jsi', filesIn(requireInstalled('react-native', config.root), ['ReactCommon/jsi/jsi/{*.h,jsi.cpp}'])],
    ['node', [...filesIn(nodeApi, ['*.h']), ...filesIn(TOOL_ROOT, ['templates/desktop/node/*'])]],
    ...[...nitroModules(config)].map(([module, folder]): [string, string[]] => [module, specs(folder)]),
  ]
  if (groups[0]?.[1].length === 0)
    throw new UserError(
      'This version of Nitro lays out its C++ in another way',
      'Use react-native-nitro-modules 0.37',
    )
  const files = groups.flatMap(([group, members]) =>
    members.map((file) => [path.join(group, path.basename(file)), readFileSync(file)] as const),
  )
  return produce(`sdk-${digest(...files.flat())}`, (folder) => {
    for (const [name, bytes] of files) {
      mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
      writeFileSync(path.join(folder, name), bytes)
    }
  })
}

/** The sources of other modules' HybridObjects that these headers lead to. */
export function specSourcesBehind(headers: string[], sdk: string): string[] {
  const found = new Set(headers)
  for (const header of found) {
    for (const [, name = ''] of readFileSync(header, 'utf8').matchAll(
      /^#include [<"]((?!NitroModules\/)[\w/]+\.hpp)[>"]/gm,
    )) {
      if (name.includes('/') || header.startsWith(sdk))
        found.add(path.join(name.includes('/') ? sdk : path.dirname(header), name))
    }
  }
  return [...found]
    .filter((file) => file.startsWith(sdk) && /\/Hybrid\w+Spec\.hpp$/.test(file))
    .map((file) => file.replace(/hpp$/, 'cpp'))
    .sort()
}
