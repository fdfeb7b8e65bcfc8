// A package's C++, nitrogen's output and the real Nitro runtime as one Node addon.
import { statSync } from 'node:fs'
import path from 'node:path'
import * as z from 'zod/mini'
import { finalize, isError } from '../../diagnostics/diagnostic.js'
import { UserError } from '../../diagnostics/user-error.js'
import { cppNamespace } from '../../model/native-names.js'
import { relativeTo } from '../../files/folders.js'
import { readPackage, type PackageConfig } from '../../package/config.js'
import { regenerate } from '../../sync/regenerate.js'
import { digest, produce } from '../cache.js'
import { Compiler } from './compiler.js'
import { compileUnit, unitySource, type Unit } from './objects.js'
import { filesIn, prepareSdk, SHARED_SPECS, specSourcesBehind } from './sdk.js'

const strings = z._default(z.array(z.string()), [])
const EXTRAS = z.strictObject({ sources: strings, includes: strings, libraries: strings, flags: strings })
type Extras = z.infer<typeof EXTRAS>

// `DEBUG` turns on Nitro's checks of each argument.
const FLAGS = ['-std=c++20', '-DDEBUG', '-DFRAME_PLUGIN_DESKTOP', '-fPIC', '-fvisibility=hidden']
const OPTIMISED = ['-O2', '-ftree-vectorize']
const SANITISED = ['-O1', '-g', '-fsanitize=address', '-fno-omit-frame-pointer']
const LINK =
  process.platform === 'darwin' ? ['-bundle', '-undefined', 'dynamic_lookup'] : ['-shared', '-pthread']

export interface BuildOptions {
  sanitize?: boolean
  onProgress?: (step: string) => void
}

export function notCpp(name: string): UserError {
  return new UserError(
    `${name} has no C++ class, and only C++ runs on the desktop`,
    "Swift and Kotlin need a phone: use the sample app, or write the plugin with `{ ios: 'c++'; android: 'c++' }`",
  )
}

async function readCurrentPackage(root: string): Promise<PackageConfig> {
  const problem = finalize((await regenerate(root, { check: true })).diagnostics, root).find(isError)
  const config = readPackage(root)
  if (problem === undefined && !Array.isArray(config)) return config
  throw new UserError(
    `The bindings are not current. ${problem?.file}: ${problem?.message}`,
    'Run `frame-plugin generate`',
    1,
  )
}

function extrasOf({ manifest }: PackageConfig): Extras {
  const parsed = EXTRAS.safeParse(
    (manifest['frame-plugin'] as { desktop?: unknown } | null | undefined)?.desktop ?? {},
  )
  if (parsed.success) return parsed.data
  throw new UserError(
    '"frame-plugin.desktop" in package.json is not valid',
    'It may have "sources", "includes", "libraries" and "flags", each a list of strings',
  )
}

function registration({ pkg }: PackageConfig): Promise<string> {
  const classes = Object.entries(pkg.autolinking).flatMap(([name, { ios, android }]) => {
    const className = [ios, android].find((one) => one?.language === 'c++')?.implementationClassName
    return className === undefined ? [] : [{ name, className }]
  })
  if (classes.length === 0) throw notCpp('This package')
  const lines = classes.map(
    ({ name, className }) =>
      `  HybridObjectRegistry::registerHybridObjectConstructor(${JSON.stringify(name)}, [] { return std::make_shared<${className}>(); });\n`,
  )
  const body = `void framePluginRegister() {\n  using namespace margelo::nitro;\n  using namespace ${cppNamespace(pkg)};\n${lines.join('')}}\n`
  return unitySource(
    ['NitroModules/HybridObjectRegistry.hpp', ...classes.map(({ className }) => `${className}.hpp`)],
    body,
  )
}

async function unitsOf(config: PackageConfig, extras: Extras, sanitize: boolean): Promise<Unit[]> {
  const { root } = config
  const registered = await registration(config)
  const sdk = await prepareSdk(config)
  const base = [...FLAGS, '-isystem', sdk]
  const specs = path.join(root, SHARED_SPECS)
  const folders = [
    'cpp',
    ...filesIn(root, ['cpp/**/*.{h,hpp}']).map((file) => path.dirname(file)),
    specs,
    ...extras.includes,
  ]
  const includes = [...new Set(folders.map((folder) => `-I${path.resolve(root, folder)}`))]
  const own = [...base, ...includes, ...(sanitize ? SANITISED : OPTIMISED), ...extras.flags]

  const forFrames = specSourcesBehind(
    ['Frame', 'Depth'].map((name) => path.join(sdk, `VisionCamera/Hybrid${name}Spec.hpp`)),
    sdk,
  )
  const foreign = specSourcesBehind(filesIn(specs, ['*.hpp']), sdk).filter(
    (file) => !forFrames.includes(file),
  )
  // The glue is built without optimisation, which halves the first build and costs some microseconds a call.
  const glue = async (label: string, files: string[], flags: string[]): Promise<Unit> => ({
    label,
    flags,
    source: await unitySource(files),
    isAuthors: false,
  })
  const runtime = [...base, '-isystem', path.join(sdk, 'node')]
  const sources = filesIn(root, ['cpp/**/*.cpp', ...extras.sources])
  // Of an inline function the linker keeps the first copy, which should be the optimised one.
  return [
    ...sources.map((source) => ({ label: relativeTo(root, source), source, flags: own, isAuthors: true })),
    { label: "the plugins' registration", source: registered, flags: own, isAuthors: true },
    {
      ...(await glue(
        "nitrogen's output",
        [...filesIn(specs, ['*.cpp']), ...foreign],
        [...base, ...includes],
      )),
      isAuthors: true,
    },
    await glue('Nitro and JSI (once for each version)', filesIn(sdk, ['{NitroModules,jsi}/*.cpp']), runtime),
    await glue(
      'the desktop runtime (once for each version)',
      [...filesIn(sdk, ['node/*.cpp']), ...forFrames],
      runtime,
    ),
  ]
}

/** The path of the addon. With nothing changed, no compiler runs. */
export async function buildAddon(
  root: string,
  { sanitize = false, onProgress }: BuildOptions = {},
): Promise<string> {
  const config = await readCurrentPackage(root)
  const extras = extrasOf(config)
  const units = await unitsOf(config, extras, sanitize)
  const compiler = new Compiler()
  const compile = (unit: Unit): Promise<string> =>
    compileUnit(compiler, unit, (label) => onProgress?.(`Compiling ${label}`))
  // The longest start first.
  const results = (await Promise.allSettled(units.toReversed().map(compile))).reverse()
  const objects = results.map((result) => {
    if (result.status === 'rejected') throw result.reason
    return result.value
  })
  const files = extras.libraries
    .filter((name) => /\.(a|so|dylib)$/.test(name))
    .map((name) => path.resolve(root, name))
  const libraries = extras.libraries.map((name) =>
    /\.(a|so|dylib)$/.test(name) ? path.resolve(root, name) : name.startsWith('-') ? name : `-l${name}`,
  )
  const args = [...LINK, ...(sanitize ? ['-fsanitize=address'] : []), ...objects, ...libraries]
  const stamps = files.map((file) => String(statSync(file, { throwIfNoEntry: false })?.mtimeMs))
  return produce(`${digest(...args, ...stamps)}.node`, (file) => compiler.run([...args, '-o', file], true))
}
