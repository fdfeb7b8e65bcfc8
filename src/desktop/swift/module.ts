// One run of swiftc: a module's machine code, its interface for Swift and its header for C++.
import { mkdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { cacheFolder } from '../../files/cache-folder.js'
import { digest, produceFromSources } from '../cache.js'
import { COMMON_FLAGS } from '../cpp/classes.js'
import type { Owner } from '../tool.js'
import type { SwiftBuild, SwiftToolchain } from './toolchain.js'

export interface SwiftModule {
  name: string
  sources: string[]
  /** They name only folders of the cache, whose contents never change. */
  flags: string[]
  owner: Owner
}

export interface CompiledModule {
  /** Where `import` finds it. */
  folder: string
  object: string
  /** Only a pod has one. */
  header: string
}

const forClang = (flags: string[]): string[] => flags.flatMap((flag) => ['-Xcc', flag])

export const implicitImports = (...names: string[]): string[] =>
  names.flatMap((name) => ['-Xfrontend', '-import-module', '-Xfrontend', name])

export const searchPaths = (modules: CompiledModule[]): string[] =>
  modules.flatMap(({ folder }) => ['-I', folder])

/** As CocoaPods builds a pod: its umbrella header brings its own C++ and Foundation into each of its Swift files. */
export function podFlags({ include }: SwiftToolchain, headerFolders: string[]): string[] {
  const clang = [...COMMON_FLAGS, ...[include, ...headerFolders].map((folder) => `-I${folder}`)]
  return [
    '-cxx-interoperability-mode=default',
    '-import-underlying-module',
    ...implicitImports('Foundation'),
    ...forClang(clang),
  ]
}

/** The arguments of swiftc, but for its outputs. */
export function swiftcArguments({ name, sources, flags }: SwiftModule): string[] {
  // Each change of a spec leaves another Clang module behind.
  const pruning = forClang(['-fmodules-prune-interval=86400', '-fmodules-prune-after=604800'])
  return [
    ...['-module-name', name, '-parse-as-library', '-wmo'],
    ...['-swift-version', '5', '-DDEBUG', '-diagnostic-style=llvm'],
    ...['-module-cache-path', path.join(cacheFolder(), 'swift-modules'), ...pruning],
    ...flags,
    ...sources,
  ]
}

function outputsIn(folder: string, { name }: SwiftModule): CompiledModule {
  return { folder, object: path.join(folder, `${name}.o`), header: path.join(folder, `${name}-Swift.h`) }
}

/** What to add to `swiftcArguments` to have it write into a folder. */
export function outputArguments(module: SwiftModule, folder: string): string[] {
  const { object, header } = outputsIn(folder, module)
  const isPod = module.flags.includes('-import-underlying-module')
  const swiftmodule = path.join(folder, `${module.name}.swiftmodule`)
  return [
    ...['-c', '-o', object],
    ...(isPod ? ['-emit-clang-header-path', header] : []),
    ...(module.owner === 'runtime' ? ['-emit-module', '-emit-module-path', swiftmodule] : []),
  ]
}

export async function compileModule(
  { toolchain, onProgress }: SwiftBuild,
  module: SwiftModule,
): Promise<CompiledModule> {
  const args = swiftcArguments(module)
  const currentKey = (): string =>
    digest(toolchain.swiftc.identity, ...args, ...module.sources.map((file) => readFileSync(file)))
  const currentName = (): string => `${module.name}-${currentKey()}`
  const folder = await produceFromSources(currentName, async (folder) => {
    onProgress?.(
      module.owner === 'author'
        ? 'Compiling the Swift classes'
        : `Compiling ${module.name} for Swift (once for each version)`,
    )
    mkdirSync(folder)
    await toolchain.swiftc.run([...args, ...outputArguments(module, folder)], module.owner)
  })
  return outputsIn(folder, module)
}
