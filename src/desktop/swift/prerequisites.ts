// All that a package's own Swift is compiled against. It is cached, and shared by packages that use the same types.
import path from 'node:path'
import { VISION } from '../../model/detector-sdks.js'
import { VISION_CAMERA } from '../../model/queries.js'
import { COMMON_FLAGS } from '../cpp/classes.js'
import { asSystemIncludes } from '../cpp/headers.js'
import { compileUnits, runtimeUnit } from '../cpp/objects.js'
import { hasVisionStandIn } from '../detectors/stand-ins.js'
import { filesIn, linkedModulesOf } from '../modules.js'
import { allFinished } from '../tool.js'
import { dependenciesOf, type Dependency } from './dependencies.js'
import { compileModule, podFlags, searchPaths, type CompiledModule, type SwiftModule } from './module.js'
import { cppFolder, headerFolder, publicHeaders, swiftSourcesOf } from './pod.js'
import { compileRuntime, compileStandIn, DEPENDENCY_FLAGS, nitroHeaders } from './runtime.js'
import { NAMING_FLAGS, withTemplateNames } from './template-names.js'
import type { SwiftBuild, SwiftToolchain } from './toolchain.js'

export interface Prerequisites {
  /** The package's own, still to be compiled. */
  module: SwiftModule
  /** The flags for the package's own C++. */
  cppFlags: string[]
  /** The prerequisites' object files. Their C++ is still compiling, since the package's Swift need not wait for it. */
  objects: Promise<string[]>
}

interface CompiledDependency extends CompiledModule {
  cppObjects: Promise<string[]>
}

const cppFlags = ({ include }: SwiftToolchain, headers: string[]): string[] => [
  ...COMMON_FLAGS,
  ...asSystemIncludes([include, ...headers]),
]

/** For a job that is awaited later: until then, Node would take its failure for an unhandled rejection. */
function inBackground<T>(job: Promise<T>): Promise<T> {
  job.catch(() => undefined)
  return job
}

async function compileCpp(
  build: SwiftBuild,
  name: string,
  sources: string[],
  runtime: string,
  headers: string[],
): Promise<string[]> {
  const flags = cppFlags(build.toolchain, [runtime, path.join(runtime, 'node'), ...headers])
  return compileUnits(build.toolchain.clang, [await runtimeUnit(`${name} for Swift`, sources, flags)], build)
}

/** Starts the C++ of each as soon as its Swift is done. `runtime` is Nitro's include path. */
async function compileDependencies(
  build: SwiftBuild,
  dependencies: Dependency[],
  runtime: string,
  base: CompiledModule[],
): Promise<Map<Dependency, CompiledDependency>> {
  const compiled = new Map<Dependency, CompiledDependency>()
  const headers = dependencies.map((one) => one.headers)
  for (const dependency of dependencies.filter(({ swift }) => swift.length > 0)) {
    const name = dependency.module.iosModuleName
    const flags = [
      ...podFlags(build.toolchain, [runtime, ...headers]),
      ...searchPaths([...base, ...compiled.values()]),
      ...DEPENDENCY_FLAGS,
    ]
    const module = await compileModule(build, { name, sources: dependency.swift, flags, owner: 'runtime' })
    const sources = filesIn(await cppFolder(name, dependency.cpp, module), ['*.cpp'])
    const includes = [...headers, path.join(dependency.headers, name)]
    const cppObjects = inBackground(compileCpp(build, `the C++ of ${name}`, sources, runtime, includes))
    compiled.set(dependency, { ...module, cppObjects })
  }
  return compiled
}

export async function compilePrerequisites(build: SwiftBuild): Promise<Prerequisites> {
  const { root, pkg, toolchain } = build
  const runtime = await nitroHeaders(root)
  const sources = await swiftSourcesOf(root)
  const dependencies = await dependenciesOf(build, sources)
  const camera = dependencies
    .filter(({ module }) => module.iosModuleName === VISION_CAMERA.iosModuleName)
    .map((one) => one.headers)
  const nitroSources = filesIn(runtime, ['{NitroModules,jsi,node}/*.cpp'])
  const nitro = inBackground(compileCpp(build, 'Nitro and JSI', nitroSources, runtime, camera))
  const base = await compileRuntime(build, runtime)
  const compiled = await compileDependencies(build, dependencies, runtime, base)
  // Last, so that packages with and without it share the modules above.
  if (hasVisionStandIn(build)) base.push(await compileStandIn(build, VISION, base))

  const linkedNames = linkedModulesOf(build, ['ios']).map(({ packageName }) => packageName)
  const linked = dependencies.filter(({ module }) => linkedNames.includes(module.packageName))
  const headers = [runtime, ...linked.map((one) => one.headers)]
  const name = pkg.iosModuleName
  const declared = publicHeaders(name, root)
  const needsNames = toolchain.release === '6.0'
  const own = await headerFolder(name, needsNames ? withTemplateNames(declared) : declared, false)
  const flags = [
    ...podFlags(toolchain, [...headers, own]),
    ...searchPaths([...base, ...linked.flatMap((one) => compiled.get(one) ?? [])]),
    ...(needsNames ? NAMING_FLAGS : []),
  ]

  const swiftObjects = [...base, ...compiled.values()].map(({ object }) => object)
  const cppObjects = allFinished([nitro, ...[...compiled.values()].map((one) => one.cppObjects)])
  return {
    module: { name, sources, flags, owner: 'author' },
    cppFlags: [...cppFlags(toolchain, headers), `-I${path.join(own, name)}`],
    objects: inBackground(cppObjects.then((lists) => [...swiftObjects, ...lists.flat()])),
  }
}
