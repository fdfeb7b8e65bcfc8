// A package's Swift and C++, over Nitro's real bridge between them, as one Node addon.
import type { PackageConfig } from '../../package/config.js'
import { besideAssetBundle } from '../assets.js'
import type { Backend, BuildOptions } from '../backend.js'
import { digest, produce } from '../cache.js'
import { authorIncludes, authorLibraries, authorUnits } from '../cpp/classes.js'
import { compileUnits, unitySource, type Unit } from '../cpp/objects.js'
import { CompileFailure } from '../failures.js'
import { filesIn } from '../modules.js'
import { allFinished } from '../tool.js'
import { missingSdkIn } from './errors.js'
import { cppFlags, layGroundwork, type Groundwork } from './groundwork.js'
import { IS_LINUX } from './linux.js'
import {
  compileModule,
  outputArguments,
  swiftcArguments,
  type CompiledModule,
  type SwiftModule,
} from './module.js'
import { cppSourcesOf } from './package-pod.js'
import { cppFolder } from './pod.js'
import { findSwift, type SwiftToolchain } from './toolchain.js'

const OPTIMISED = ['-O']
// Only without optimisation does a failed check print its line.
const SANITISED = ['-Onone', '-gline-tables-only', '-sanitize=address']
const LINK = IS_LINUX
  ? ['-use-ld=lld', '-lstdc++', '-Xlinker', '-Bsymbolic']
  : ['-lc++', '-Xlinker', '-undefined', '-Xlinker', 'dynamic_lookup']

function withOptimisation(module: SwiftModule, { sanitize, debug }: BuildOptions): SwiftModule {
  const flags = sanitize ? SANITISED : debug ? ['-Onone'] : OPTIMISED
  return { ...module, flags: [...module.flags, ...flags] }
}

async function compileSwift(
  toolchain: SwiftToolchain,
  module: SwiftModule,
  config: PackageConfig,
  options: BuildOptions,
): Promise<CompiledModule> {
  try {
    return await compileModule(toolchain, withOptimisation(module, options), options)
  } catch (thrown) {
    const missing = thrown instanceof CompileFailure && missingSdkIn(thrown.output, config)
    // A syntax error is one with any SDK.
    if (missing)
      await toolchain.swiftc.run(
        ['-frontend', '-parse', '-diagnostic-style=llvm', ...module.sources],
        'author',
      )
    throw missing || thrown
  }
}

async function compileBridge(
  toolchain: SwiftToolchain,
  config: PackageConfig,
  groundwork: Groundwork,
  flags: string[],
  options: BuildOptions,
): Promise<string[]> {
  const swift = await compileSwift(toolchain, groundwork.module, config, options)
  const folder = await cppFolder(groundwork.module.name, cppSourcesOf(config), swift)
  const unit: Unit = {
    label: "nitrogen's bridge to Swift",
    source: await unitySource(filesIn(folder, ['*.cpp'])),
    flags: [...flags, ...authorIncludes(config)],
    owner: 'author',
  }
  return [swift.object, ...(await compileUnits(toolchain.clang, [unit], options))]
}

/** The bare command that compiles a package's Swift into a folder, for the benchmark to compare with. */
export async function swiftcCommand(config: PackageConfig, output: string): Promise<string[]> {
  const toolchain = await findSwift()
  const module = withOptimisation((await layGroundwork(toolchain, config, {})).module, {})
  return [toolchain.swiftc.file, ...swiftcArguments(module), ...outputArguments(module, output)]
}

export const buildSwift: Backend = async (config, options) => {
  const toolchain = await findSwift()
  const groundwork = await layGroundwork(toolchain, config, options)
  const flags = [...cppFlags(toolchain, groundwork.headers), `-I${groundwork.ownHeaders}`]
  const objects = await allFinished([
    authorUnits(config, flags, options).then((units) => compileUnits(toolchain.clang, units, options)),
    compileBridge(toolchain, config, groundwork, flags, options),
    groundwork.objects,
  ])
  const libraries = authorLibraries(config)
  const args = ['-emit-library', ...LINK, ...objects.flat(), ...libraries.args]
  const name = `${digest(...args, ...libraries.stamps)}.node`
  const addon = await produce(name, (file) => toolchain.swiftc.run([...args, '-o', file], 'author'))
  return { addon: await besideAssetBundle(addon, config), settings: [] }
}
