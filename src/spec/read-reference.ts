// A HybridObject used as a type: this package's own, or another Nitro module's.
import path from 'node:path'
import { parse } from 'jsonc-parser'
import { VISION_CAMERA } from '../model/queries.js'
import { IMAGE_MODULE } from '../model/stills.js'
import type { NativeModule, Type } from '../model/types.js'
import type { TS } from './compiler.js'
import { libraryNameOf } from './hybrids.js'
import { readConfig } from './read-config.js'
import type { Hybrid, Reader, Site } from './reader.js'
import { builtinPath } from './sources.js'
import { exportsOf, resolveSymbol } from './syntax.js'

interface NitroJson {
  cxxNamespace?: string[]
  ios?: { iosModuleName?: string }
  android?: { androidNamespace?: string[]; androidCxxLibName?: string }
}

const OUTSIDE_PACKAGES = /^([/.]|.*\/node_modules)$/

interface Library {
  module: NativeModule
  folder: string
}

/** The Nitro module that a library file belongs to, found as nitrogen finds it. */
export function moduleOf(reader: Reader, { fileName }: TS.SourceFile): Library | undefined {
  if (fileName === builtinPath(VISION_CAMERA.packageName)) return { module: VISION_CAMERA, folder: '' }
  if (fileName === builtinPath(IMAGE_MODULE.packageName)) return { module: IMAGE_MODULE, folder: '' }
  const { sources } = reader.specs
  let folder = path.posix.dirname(fileName)
  while (!OUTSIDE_PACKAGES.test(folder) && !sources.exists(`${folder}/nitro.json`))
    folder = path.posix.dirname(folder)
  if (OUTSIDE_PACKAGES.test(folder)) return undefined
  const readJson = (file: string): unknown => parse(sources.read(`${folder}/${file}`) ?? '') ?? {}
  const { cxxNamespace, ios, android } = readJson('nitro.json') as NitroJson
  const { name: packageName } = readJson('package.json') as { name?: string }
  const { androidNamespace, androidCxxLibName } = android ?? {}
  const iosModuleName = ios?.iosModuleName
  if (!packageName || !cxxNamespace || !iosModuleName || !androidNamespace || !androidCxxLibName)
    return undefined
  return { module: { packageName, iosModuleName, androidCxxLibName, cxxNamespace, androidNamespace }, folder }
}

/** The package itself if it exports the object by its name, else the file that declares it. */
function importPathOf(reader: Reader, symbol: TS.Symbol, file: TS.SourceFile, library: Library): string {
  const { checker, specs } = reader
  const { packageName } = library.module
  const entry = [...specs.authorFiles, file].map((from) => specs.resolve(packageName, from)).find(Boolean)
  const entryFile = entry && specs.program.getSourceFile(entry.resolvedFileName)
  const exported = exportsOf(checker, entryFile).find(({ name }) => name === symbol.name)
  if (exported && resolveSymbol(checker, exported) === symbol) return packageName
  return packageName + file.fileName.slice(library.folder.length).replace(/(\.d)?\.tsx?$/, '')
}

export function readObjectReference(reader: Reader, hybrid: Hybrid, site: Site): Type {
  const { type, declaration } = hybrid
  if (libraryNameOf(reader, type.getSymbol()) === 'AnyHybridObject') return { kind: 'any-object' }
  const symbol = declaration && reader.checker.getSymbolAtLocation(declaration.name)
  if (!declaration || !symbol) {
    const help = 'Declare `interface Name extends HybridObject<{ … }>` without type parameters, and use that'
    return reader.refuse(site, `${reader.show(type)} names no native class`, help)
  }
  const name = declaration.name.text
  if (reader.isAuthors(declaration)) {
    reader.objects.set(symbol, { ...hybrid, declaration })
    return { kind: 'object', name }
  }
  const file = declaration.getSourceFile()
  const library = moduleOf(reader, file)
  if (library === undefined || library.module.iosModuleName !== library.module.androidCxxLibName) {
    const cause = library
      ? 'its `iosModuleName` and `androidCxxLibName` differ'
      : 'it publishes no usable `nitro.json`'
    const help = 'Ask its maintainers to mend that, or pass the data as a struct or an `ArrayBuffer`'
    return reader.refuse(site, `Nitro cannot link the package of \`${name}\`: ${cause}`, help)
  }
  return reader.once(symbol, 'object', () => ({
    kind: 'object',
    name,
    module: library.module,
    importFrom: importPathOf(reader, symbol, file, library),
    platforms: hybrid.role === 'plugin' ? undefined : readConfig(reader, hybrid, site.position).platforms,
  }))
}
