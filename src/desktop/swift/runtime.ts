// The modules that every Swift build needs: Apple's frameworks or their stand-ins, and Nitro.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { NITRO } from '../../model/package-names.js'
import { flattened, folderOf, runtimeFiles } from '../cpp/headers.js'
import { filesIn, requireInstalled, templateFiles } from '../modules.js'
import { adaptNitro, IS_LINUX } from './linux.js'
import { compileModule, implicitImports, podFlags, searchPaths, type CompiledModule } from './module.js'
import { moduleMap } from './pod.js'
import type { SwiftBuild } from './toolchain.js'

/** Each after those that it imports. A Mac has all but UIKit. */
export const STAND_INS = IS_LINUX
  ? ['Darwin', 'CoreGraphics', 'CoreVideo', 'CoreMedia', 'ImageIO', 'UIKit', 'AVFoundation']
  : ['UIKit']

/** What iOS lets a pod use without an import. */
export const DEPENDENCY_FLAGS = [...implicitImports('Darwin', 'UIKit'), '-suppress-warnings']

const PUBLIC_HEADER = /"((?:cpp|apple)\/core\/[\w/]+\.hpp)"/g

/** An include path as for C++, on which Nitro is also a Clang module of the headers that its podspec makes public. */
export function nitroHeaders(root: string): Promise<string> {
  const podspec = readFileSync(path.join(requireInstalled(NITRO, root), 'NitroModules.podspec'), 'utf8')
  const headers = [...podspec.matchAll(PUBLIC_HEADER)].map(([, file = '']) => file)
  const files = runtimeFiles(root, ['apple/core/**/*.hpp']).map(adaptNitro)
  return folderOf('swift-runtime', [...files, moduleMap('NitroModules', headers, true)])
}

/** It compiles copies of the files, so that all installs of this tool share the result. */
async function compileShared(
  build: SwiftBuild,
  name: string,
  files: string[],
  flags: string[],
): Promise<CompiledModule> {
  const folder = await folderOf(`${name}-sources`, flattened('.', files).map(adaptNitro))
  return compileModule(build, { name, sources: filesIn(folder, ['*.swift']), flags, owner: 'runtime' })
}

export function compileStandIn(
  build: SwiftBuild,
  name: string,
  imports: CompiledModule[],
): Promise<CompiledModule> {
  // With library evolution their enums are open, as Apple's are.
  const flags = ['-O', '-enable-library-evolution', ...searchPaths(imports)]
  return compileShared(build, name, templateFiles(`swift/stand-ins/${name}/*.swift`), flags)
}

/** The stand-ins, and then Nitro. */
export async function compileRuntime(build: SwiftBuild, headers: string): Promise<CompiledModule[]> {
  const modules: CompiledModule[] = []
  for (const name of STAND_INS) modules.push(await compileStandIn(build, name, modules))
  const files = filesIn(requireInstalled(NITRO, build.root), ['apple/**/*.swift'])
  const flags = [...podFlags(build.toolchain, [headers]), ...DEPENDENCY_FLAGS, ...searchPaths(modules)]
  return [...modules, await compileShared(build, 'NitroModules', files, flags)]
}
