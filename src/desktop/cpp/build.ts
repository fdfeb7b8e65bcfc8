// A package's C++, nitrogen's output and the real Nitro runtime as one Node addon.
import { statSync } from 'node:fs'
import path from 'node:path'
import { besideAssetBundle } from '../assets.js'
import type { Backend, Build } from '../backend.js'
import { digest, produce } from '../cache.js'
import { platformsIn } from '../languages.js'
import { filesIn, linkedModulesOf, templateFiles, visionCamera } from '../modules.js'
import type { Tool } from '../tool.js'
import { authorIncludes, authorUnits, COMMON_FLAGS } from './classes.js'
import {
  asSystemIncludes,
  filesBehind,
  flattened,
  folderOf,
  moduleHeaders,
  runtimeHeaders,
  SHARED_SPECS,
  STILL_SPEC,
} from './headers.js'
import { libraryArguments } from './libraries.js'
import { compileUnits, findCompiler, generatedUnit, runtimeUnit, type Unit } from './objects.js'

const LINK =
  process.platform === 'darwin' ? ['-bundle', '-undefined', 'dynamic_lookup'] : ['-shared', '-pthread']

/** The sources of the HybridObjects that a folder's headers lead to, among the modules on these include paths. */
const specsBehind = (folder: string, headers: string, includePaths: string[]): string[] =>
  filesBehind(filesIn(folder, [headers]), includePaths).filter((file) => /\/Hybrid\w+Spec\.cpp$/.test(file))

/** The desktop's own `Image` and `Photo`, if the specs use them. */
async function stillUnits(specSources: string[], flags: string[]): Promise<Unit[]> {
  const kinds = ['Image', 'Photo'].filter((kind) =>
    specSources.some((file) => STILL_SPEC.exec(file)?.[1] === kind),
  )
  if (kinds.length === 0) return []
  const folder = await folderOf('stills', flattened('.', templateFiles('cpp/stills/*')))
  const headers = kinds.map((kind) => path.join(folder, `${kind}.hpp`))
  return [await runtimeUnit('still pictures', headers, flags)]
}

/** The glue is built without optimisation, which halves the first build and costs some microseconds a call. */
async function unitsOf(build: Build): Promise<Unit[]> {
  const { root, cppOf } = build
  const runtime = await runtimeHeaders(root)
  const camera = await moduleHeaders(visionCamera(root))
  const platforms = cppOf && cppOf !== 'both' ? [cppOf] : platformsIn(build, 'c++')
  const linked = await Promise.all(linkedModulesOf(build, platforms).map(moduleHeaders))
  const ours = await folderOf('cpp', flattened('.', templateFiles('cpp/*')))
  const specs = path.join(root, SHARED_SPECS)

  const base = [...COMMON_FLAGS, '-fvisibility=hidden', ...asSystemIncludes([runtime])]
  const packageFlags = [...base, ...asSystemIncludes(linked), `-I${specs}`]
  const desktopFlags = (modules: string[]): string[] => [
    ...base,
    ...asSystemIncludes([...modules, path.join(runtime, 'node')]),
  ]
  const frameSpecs = specsBehind(camera, 'VisionCamera/Hybrid{Frame,Depth}Spec.hpp', [camera])
  const otherSpecs = specsBehind(specs, '*.hpp', linked).filter((file) => !frameSpecs.includes(file))
  const generated = [...filesIn(specs, ['*.cpp']), ...otherSpecs]
  const desktop = [...filesIn(runtime, ['node/*.cpp']), ...filesIn(ours, ['*.cpp']), ...frameSpecs]
  // The linker keeps the first copy of an inline function, so the optimised units come first.
  return [
    ...(await authorUnits(build, packageFlags)),
    await generatedUnit("nitrogen's output", generated, [...packageFlags, ...authorIncludes(build)]),
    await runtimeUnit('Nitro and JSI', filesIn(runtime, ['{NitroModules,jsi}/*.cpp']), base),
    await runtimeUnit('the desktop runtime', desktop, desktopFlags([camera])),
    ...(await stillUnits(otherSpecs, desktopFlags([camera, ...linked]))),
  ]
}

/** Links an addon from `inputs`, which are flags and object files, and the author's libraries. */
export async function linkAddon(linker: Tool, inputs: string[], build: Build): Promise<string> {
  const libraries = await libraryArguments(build)
  const modified = libraries
    .filter((one) => /^\/.*\.(a|so|dylib)\b/.test(one))
    .map((file) => String(statSync(file, { throwIfNoEntry: false })?.mtimeMs))
  const args = [...inputs, ...libraries]
  return produce(`${digest(...args, ...modified)}.node`, (file) =>
    linker.run([...args, '-o', file], 'author'),
  )
}

export async function compileAndLink(compiler: Tool, units: Unit[], build: Build): Promise<string> {
  const objects = await compileUnits(compiler, units, build)
  return linkAddon(compiler, [...LINK, ...(build.sanitize ? ['-fsanitize=address'] : []), ...objects], build)
}

export const buildCpp: Backend = async (build) => {
  const addon = await compileAndLink(findCompiler(), await unitsOf(build), build)
  return { addon: await besideAssetBundle(addon, build), settings: [] }
}
