// A package's Swift and C++, over Nitro's real bridge between them, as one Node addon.
import { besideAssetBundle } from '../assets.js'
import type { Backend, Build, BuildOptions } from '../backend.js'
import { linkAddon } from '../cpp/build.js'
import { authorIncludes, authorUnits } from '../cpp/classes.js'
import { compileUnits, generatedUnit } from '../cpp/objects.js'
import { CompileFailure } from '../failures.js'
import { filesIn } from '../modules.js'
import { allFinished } from '../tool.js'
import { missingSdkIn } from './errors.js'
import { IS_LINUX } from './linux.js'
import { compileModule, outputArguments, swiftcArguments, type SwiftModule } from './module.js'
import { cppFolder, cppSourcesOf } from './pod.js'
import { compilePrerequisites, type Prerequisites } from './prerequisites.js'
import { findSwift, type SwiftBuild } from './toolchain.js'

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

/** The package's Swift, and then the C++ that includes the header which swiftc writes for it. */
async function compileWithBridge(build: SwiftBuild, { module, cppFlags }: Prerequisites): Promise<string[]> {
  const swift = await compileModule(build, withOptimisation(module, build)).catch(async (thrown: unknown) => {
    const missing = thrown instanceof CompileFailure && missingSdkIn(thrown.output, build)
    if (!missing) throw thrown
    // A syntax error is an error with any SDK, so this throws it in place of the missing SDK.
    const parse = ['-frontend', '-parse', '-diagnostic-style=llvm', ...module.sources]
    await build.toolchain.swiftc.run(parse, 'author')
    throw missing
  })
  const sources = filesIn(await cppFolder(module.name, cppSourcesOf(build.root), swift), ['*.cpp'])
  const flags = [...cppFlags, ...authorIncludes(build)]
  const unit = await generatedUnit("nitrogen's bridge to Swift", sources, flags)
  return [swift.object, ...(await compileUnits(build.toolchain.clang, [unit], build))]
}

/** The bare command that compiles a package's Swift into a folder, for the benchmark to compare with. */
export async function swiftcCommand(build: Build, output: string): Promise<string[]> {
  const toolchain = await findSwift()
  const module = withOptimisation((await compilePrerequisites({ ...build, toolchain })).module, build)
  return [toolchain.swiftc.file, ...swiftcArguments(module), ...outputArguments(module, output)]
}

export const buildSwift: Backend = async (request) => {
  const toolchain = await findSwift()
  const build = { ...request, toolchain }
  const prerequisites = await compilePrerequisites(build)
  const objects = await allFinished([
    authorUnits(build, prerequisites.cppFlags).then((units) => compileUnits(toolchain.clang, units, build)),
    compileWithBridge(build, prerequisites),
    prerequisites.objects,
  ])
  const addon = await linkAddon(toolchain.swiftc, ['-emit-library', ...LINK, ...objects.flat()], build)
  return { addon: await besideAssetBundle(addon, build), settings: [] }
}
