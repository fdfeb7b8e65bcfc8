// The author's C++, which is part of the build in every language.
import { statSync } from 'node:fs'
import path from 'node:path'
import * as z from 'zod/mini'
import { UserError } from '../../diagnostics/user-error.js'
import { relativeTo } from '../../files/folders.js'
import { cppNamespace } from '../../model/native-names.js'
import type { PackageConfig } from '../../package/config.js'
import type { BuildOptions } from '../backend.js'
import { filesIn } from '../modules.js'
import { unitySource, type Unit } from './objects.js'

const strings = z._default(z.array(z.string()), [])
const EXTRAS = z.strictObject({ sources: strings, includes: strings, libraries: strings, flags: strings })

// `DEBUG` turns on Nitro's checks of each argument.
export const COMMON_FLAGS = ['-std=c++20', '-DDEBUG', '-DFRAME_PLUGIN_DESKTOP', '-fPIC']
const OPTIMISED = ['-O2', '-ftree-vectorize']
const SANITISED = ['-O1', '-g', '-fsanitize=address', '-fno-omit-frame-pointer']
const LIBRARY_FILE = /\.(a|so|dylib)$/

/** What `frame-plugin.desktop` in package.json adds. */
function extrasOf({ manifest }: PackageConfig): z.infer<typeof EXTRAS> {
  const parsed = EXTRAS.safeParse(
    (manifest['frame-plugin'] as { desktop?: unknown } | null | undefined)?.desktop ?? {},
  )
  if (parsed.success) return parsed.data
  throw new UserError(
    '"frame-plugin.desktop" in package.json is not valid',
    'It may have "sources", "includes", "libraries" and "flags", each a list of strings',
  )
}

/** Defines `framePluginCppClasses`, from which the addon registers each class that its phone does not. */
function classList({ pkg }: PackageConfig): Promise<string> {
  const classes = Object.entries(pkg.autolinking).flatMap(([name, { ios, android }]) => {
    const className = [ios, android].find((one) => one?.language === 'c++')?.implementationClassName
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

/** The `-I` flags for the author's own headers. */
export function authorIncludes(config: PackageConfig): string[] {
  const { root } = config
  const withHeaders = filesIn(root, ['cpp/**/*.{h,hpp}']).map((file) => path.dirname(file))
  const folders = ['cpp', ...withHeaders, ...extrasOf(config).includes]
  return [...new Set(folders.map((folder) => `-I${path.resolve(root, folder)}`))]
}

/** `base` must find the runtime, the linked modules and nitrogen's headers. */
export async function authorUnits(
  config: PackageConfig,
  base: string[],
  { sanitize }: BuildOptions,
): Promise<Unit[]> {
  const { root } = config
  const extras = extrasOf(config)
  const flags = [...base, ...authorIncludes(config), ...(sanitize ? SANITISED : OPTIMISED), ...extras.flags]
  const sources = filesIn(root, ['cpp/**/*.cpp', ...extras.sources])
  return [
    ...sources.map((source): Unit => ({ label: relativeTo(root, source), source, flags, owner: 'author' })),
    { label: 'the list of C++ classes', source: await classList(config), flags, owner: 'author' },
  ]
}

/** The linker's arguments for the author's libraries, and `stamps` that change when one of those files does. */
export function authorLibraries(config: PackageConfig): { args: string[]; stamps: string[] } {
  const argumentFor = (name: string): string => {
    if (LIBRARY_FILE.test(name)) return path.resolve(config.root, name)
    return name.startsWith('-') ? name : `-l${name}`
  }
  const args = extrasOf(config).libraries.map(argumentFor)
  const files = args.filter((one) => LIBRARY_FILE.test(one))
  return { args, stamps: files.map((file) => String(statSync(file, { throwIfNoEntry: false })?.mtimeMs)) }
}
