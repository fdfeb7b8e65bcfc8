// All that a package's own Swift is compiled against. It is cached, and shared by packages that use the same types.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { VISION } from '../../model/detector-sdks.js'
import { NITRO } from '../../model/package-names.js'
import { VISION_CAMERA } from '../../model/queries.js'
import { COMMON_FLAGS } from '../cpp/classes.js'
import { asSystemIncludes, flattened, folderOf, runtimeFiles } from '../cpp/headers.js'
import { compileUnits, runtimeUnit } from '../cpp/objects.js'
import { hasVisionStandIn } from '../detectors/stand-ins.js'
import { filesIn, linkedModulesOf, requireInstalled, templateFiles } from '../modules.js'
import { allFinished } from '../tool.js'
import { dependenciesOf, type Dependency } from './dependencies.js'
import { adaptNitro, IS_LINUX } from './linux.js'
import {
  compileModule,
  implicitImports,
  podFlags,
  searchPaths,
  type CompiledModule,
  type SwiftModule,
} from './module.js'
import { cppFolder, headerFolder, moduleMap, publicHeaders, swiftSourcesOf } from './pod.js'
import { NAMING_FLAGS, withTemplateNames } from './template-names.js'
import type { SwiftBuild } from './toolchain.js'

/** Each after those that it imports. A Mac has all but UIKit. */
export const STAND_INS = IS_LINUX
  ? ['Darwin', 'CoreGraphics', 'CoreVideo', 'CoreMedia', 'ImageIO', 'UIKit', 'AVFoundation']
  : ['UIKit']

/** What iOS lets a pod use without an import. */
const DEPENDENCY_FLAGS = [...implicitImports('Darwin', 'UIKit'), '-suppress-warnings']

const PUBLIC_HEADER = /"((?:cpp|apple)\/core\/[\w/]+\.hpp)"/g

/** An include path as for C++, on which Nitro is also a Clang module of the headers that its podspec makes public. */
function nitroHeaders(root: string): Promise<string> {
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

function compileStandIn(build: SwiftBuild, name: string, imports: CompiledModule[]): Promise<CompiledModule> {
  // With library evolution their enums are open, as Apple's are.
  const flags = ['-O', '-enable-library-evolution', ...searchPaths(imports)]
  return compileShared(build, name, templateFiles(`swift/stand-ins/${name}/*.swift`), flags)
}

/** The stand-ins, and then Nitro. */
async function compileRuntime(build: SwiftBuild, headers: string): Promise<CompiledModule[]> {
  const modules: CompiledModule[] = []
  for (const name of STAND_INS) modules.push(await compileStandIn(build, name, modules))
  const files = filesIn(requireInstalled(NITRO, build.root), ['apple/**/*.swift'])
  const flags = [...podFlags(build.toolchain, [headers]), ...DEPENDENCY_FLAGS, ...searchPaths(modules)]
  return [...modules, await compileShared(build, 'NitroModules', files, flags)]
}

export interface Prerequisites {
  /** The package's own, still to be compiled. */
  module: SwiftModule
  /** The flags for the package's own C++. */
  cppFlags: string[]
  /** The prerequisites' object files. Their C++ is still compiling, since the package's Swift need not wait for it. */
  objects: Promise<string[]>
}

/** For a job that is awaited later: until then, Node would take its failure for an unhandled rejection. */
function inBackground<T>(job: Promise<T>): Promise<T> {
  job.catch(() => undefined)
  return job
}

export async function compilePrerequisites(build: SwiftBuild): Promise<Prerequisites> {
  const { root, pkg, toolchain } = build
  const runtime = await nitroHeaders(root)
  const sources = await swiftSourcesOf(root)
  const dependencies = await dependenciesOf(build, sources)
  const headersOf = (some: Dependency[]): string[] => some.map(({ headers }) => headers)
  const cppFlags = (headers: string[]): string[] => [
    ...COMMON_FLAGS,
    ...asSystemIncludes([toolchain.include, runtime, ...headers]),
  ]
  const cppJobs: Promise<string[]>[] = []
  const startCpp = async (name: string, files: string[], headers: string[]): Promise<void> => {
    const unit = await runtimeUnit(
      `${name} for Swift`,
      files,
      cppFlags([path.join(runtime, 'node'), ...headers]),
    )
    cppJobs.push(inBackground(compileUnits(toolchain.clang, [unit], build)))
  }

  const camera = dependencies.filter(({ module }) => module.iosModuleName === VISION_CAMERA.iosModuleName)
  await startCpp('Nitro and JSI', filesIn(runtime, ['{NitroModules,jsi,node}/*.cpp']), headersOf(camera))
  const base = await compileRuntime(build, runtime)
  const compiled = new Map<Dependency, CompiledModule>()
  for (const dependency of dependencies.filter(({ swift }) => swift.length > 0)) {
    const name = dependency.module.iosModuleName
    const flags = [
      ...podFlags(toolchain, [runtime, ...headersOf(dependencies)]),
      ...searchPaths([...base, ...compiled.values()]),
      ...DEPENDENCY_FLAGS,
    ]
    const module = await compileModule(build, { name, sources: dependency.swift, flags, owner: 'runtime' })
    compiled.set(dependency, module)
    const files = filesIn(await cppFolder(name, dependency.cpp, module), ['*.cpp'])
    await startCpp(`the C++ of ${name}`, files, [
      ...headersOf(dependencies),
      path.join(dependency.headers, name),
    ])
  }
  // Last, so that packages with and without it share the modules above.
  if (hasVisionStandIn(build)) base.push(await compileStandIn(build, VISION, base))

  const linkedNames = linkedModulesOf(build, ['ios']).map(({ packageName }) => packageName)
  const linked = dependencies.filter(({ module }) => linkedNames.includes(module.packageName))
  const name = pkg.iosModuleName
  const declared = publicHeaders(name, root)
  const needsNames = toolchain.release === '6.0'
  const own = await headerFolder(name, needsNames ? withTemplateNames(declared) : declared, false)
  const flags = [
    ...podFlags(toolchain, [runtime, ...headersOf(linked), own]),
    ...searchPaths([...base, ...linked.flatMap((one) => compiled.get(one) ?? [])]),
    ...(needsNames ? NAMING_FLAGS : []),
  ]
  const swiftObjects = [...base, ...compiled.values()].map(({ object }) => object)
  return {
    module: { name, sources, flags, owner: 'author' },
    cppFlags: [...cppFlags(headersOf(linked)), `-I${path.join(own, name)}`],
    objects: inBackground(allFinished(cppJobs).then((lists) => [...swiftObjects, ...lists.flat()])),
  }
}
