// The author's C++, which is part of the build in every language.
import path from 'node:path'
import { takesOurWiring } from '../../authored/wiring.js'
import { relativeTo } from '../../files/folders.js'
import { SOURCE_EXTENSIONS } from '../../model/declaration.js'
import { cppNamespace } from '../../model/native-names.js'
import { cppClassesNotOn } from '../../model/queries.js'
import type { Build } from '../backend.js'
import { PLATFORMS, type Platform } from '../languages.js'
import { filesIn } from '../modules.js'
import { unitySource, type Unit } from './objects.js'

// `DEBUG` turns on Nitro's checks of each argument.
export const COMMON_FLAGS = ['-std=c++20', '-DDEBUG', '-DFRAME_PLUGIN_DESKTOP', '-fPIC']
const OPTIMISED = ['-O2', '-ftree-vectorize']
const SANITISED = ['-O1', '-g', '-fsanitize=address', '-fno-omit-frame-pointer']

/** A glob for the sources in a folder. The first release's build files take only `.cpp`. */
export function sourcesIn(root: string, folder: string): string {
  const isWired = takesOurWiring(root, 'podspec') && takesOurWiring(root, 'cmake')
  return `${folder}/**/*.${isWired ? `{${SOURCE_EXTENSIONS.join(',')}}` : 'cpp'}`
}

/** The C and C++ files that a platform's build takes. Without a platform, those of both. */
async function authorSources(build: Build, platform?: Platform): Promise<string[]> {
  const { root, declaration, desktop } = build
  const negated = desktop.sources.flatMap((pattern) => (pattern.startsWith('!') ? pattern.slice(1) : []))
  const leftOut = filesIn(root, negated)
  const ofPod = platform === 'ios' && takesOurWiring(root, 'podspec') ? [sourcesIn(root, 'ios')] : []
  const all = [
    ...filesIn(root, [sourcesIn(root, 'cpp'), ...ofPod, ...desktop.sources]),
    ...declaration.cpp.sources.map((file) => path.join(root, file)),
  ]
  const sources = [...new Set(all)].filter((file) => !leftOut.includes(file))
  if (platform === undefined || sources.length === 0) return sources
  const { readSpecsOf } = await import('../../package/read-specs.js')
  const others = cppClassesNotOn(platform, readSpecsOf(build).model, build.pkg)
  return sources.filter((file) => !others.includes(path.parse(file).name))
}

/** One of the author's files. A C++ compiler takes even a `.c` file for C++ unless it is told. */
export function authorUnit(root: string, source: string, cppFlags: string[]): Unit {
  const flags = source.endsWith('.c')
    ? ['-x', 'c', ...cppFlags.filter((flag) => !/^-std=\w*\+\+/.test(flag))]
    : cppFlags
  return { label: relativeTo(root, source), source, flags, owner: 'author' }
}

/** Defines `framePluginCppClasses`, from which the addon registers the C++ classes that nitrogen's autolinking for its platform leaves out. */
function classList({ pkg }: Build, platform?: Platform): Promise<string> {
  const classes = Object.entries(pkg.autolinking).flatMap(([name, entry]) => {
    const implementations = (platform ? [platform] : PLATFORMS).map((one) => entry[one])
    const className = implementations.find((one) => one?.language === 'c++')?.implementationClassName
    return className === undefined ? [] : [{ name, className }]
  })
  const entries = classes.map(
    ({ name, className }) =>
      `    {${JSON.stringify(name)}, [] { return std::make_shared<${cppNamespace(pkg)}::${className}>(); }},\n`,
  )
  const headers = ['node/CppClasses.hpp', ...classes.map(({ className }) => `${className}.hpp`)]
  return unitySource(
    headers,
    `frame_plugin::CppClasses framePluginCppClasses() {\n  return {\n${entries.join('')}  };\n}\n`,
  )
}

/** The `-I` flags for the author's own headers, and the `-D` flags that those may need. */
export function authorIncludes({ root, declaration, desktop }: Build): string[] {
  const withHeaders = filesIn(root, ['cpp/**/*.{h,hpp}']).map((file) => path.dirname(file))
  const folders = ['cpp', ...withHeaders, ...declaration.cpp.includes, ...desktop.includes]
  return [
    ...new Set(folders.map((folder) => `-I${path.resolve(root, folder)}`)),
    ...declaration.cpp.defines.map((one) => `-D${one}`),
  ]
}

/** `base` must find the runtime, the linked modules and nitrogen's headers. */
export async function authorUnits(build: Build, base: string[]): Promise<Unit[]> {
  const { root, desktop, sanitize, cppOf } = build
  const platform = cppOf === 'both' ? undefined : cppOf
  const flags = [...base, ...authorIncludes(build), ...(sanitize ? SANITISED : OPTIMISED), ...desktop.flags]
  return [
    ...(await authorSources(build, platform)).map((source) => authorUnit(root, source, flags)),
    { label: 'the list of C++ classes', source: await classList(build, platform), flags, owner: 'author' },
  ]
}
