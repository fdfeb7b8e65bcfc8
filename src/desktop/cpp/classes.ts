// The author's C++, which is part of the build in every language.
import { statSync } from 'node:fs'
import path from 'node:path'
import { relativeTo } from '../../files/folders.js'
import { cppNamespace } from '../../model/native-names.js'
import type { PackageConfig } from '../../package/config.js'
import { readDeclaration } from '../../package/declaration/index.js'
import type { BuildOptions } from '../backend.js'
import { PLATFORMS, type Platform } from '../languages.js'
import { filesIn } from '../modules.js'
import { unitySource, type Unit } from './objects.js'
import { authorSources, flagsFor } from './sources.js'

// `DEBUG` turns on Nitro's checks of each argument.
export const COMMON_FLAGS = ['-std=c++20', '-DDEBUG', '-DFRAME_PLUGIN_DESKTOP', '-fPIC']
const OPTIMISED = ['-O2', '-ftree-vectorize']
const SANITISED = ['-O1', '-g', '-fsanitize=address', '-fno-omit-frame-pointer']
const LIBRARY_FILE = /\.(a|so|dylib)$/

/** Defines `framePluginCppClasses`, from which the addon registers each class that its phone does not. */
function classList({ pkg }: PackageConfig, platform?: Platform): Promise<string> {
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
export function authorIncludes(config: PackageConfig): string[] {
  const { root } = config
  const { declaration, desktop } = readDeclaration(config)
  const withHeaders = filesIn(root, ['cpp/**/*.{h,hpp}']).map((file) => path.dirname(file))
  const folders = ['cpp', ...withHeaders, ...declaration.cpp.includes, ...desktop.includes]
  return [
    ...new Set(folders.map((folder) => `-I${path.resolve(root, folder)}`)),
    ...declaration.cpp.defines.map((one) => `-D${one}`),
  ]
}

/** `base` must find the runtime, the linked modules and nitrogen's headers. */
export async function authorUnits(
  config: PackageConfig,
  base: string[],
  { sanitize, cppOf }: BuildOptions,
): Promise<Unit[]> {
  const { root } = config
  const platform = cppOf === 'both' ? undefined : cppOf
  const { desktop } = readDeclaration(config)
  const flags = [...base, ...authorIncludes(config), ...(sanitize ? SANITISED : OPTIMISED), ...desktop.flags]
  const sources = await authorSources(config, platform)
  return [
    ...sources.map((source): Unit => ({
      label: relativeTo(root, source),
      source,
      flags: flagsFor(source, flags),
      owner: 'author',
    })),
    { label: 'the list of C++ classes', source: await classList(config, platform), flags, owner: 'author' },
  ]
}

/** The linker's arguments for the author's libraries, and `stamps` that change when one of those files does. */
export function authorLibraries(config: PackageConfig): { args: string[]; stamps: string[] } {
  const argumentFor = (name: string): string => {
    if (LIBRARY_FILE.test(name)) return path.resolve(config.root, name)
    return name.startsWith('-') ? name : `-l${name}`
  }
  const args = readDeclaration(config).desktop.libraries.map(argumentFor)
  const files = args.filter((one) => LIBRARY_FILE.test(one))
  return { args, stamps: files.map((file) => String(statSync(file, { throwIfNoEntry: false })?.mtimeMs)) }
}
