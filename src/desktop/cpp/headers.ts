// Nitro, JSI, the modules' specs and our runtime, in folders that all packages on the same versions share.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { UserError } from '../../diagnostics/user-error.js'
import { NITRO } from '../../model/package-names.js'
import { digest, produce } from '../cache.js'
import { filesIn, requireInstalled, templateFiles, type InstalledModule } from '../modules.js'

export const SHARED_SPECS = 'nitrogen/generated/shared/c++'
/** The source of the spec of `Image` or `Photo`, on an include path. */
export const STILL_SPEC = /(?:NitroImage|VisionCamera)\/Hybrid(Image|Photo)Spec\.cpp$/

export type TextFile = [name: string, text: string]

/** A folder of the cache with these texts, by their paths in it. */
export function folderOf(label: string, files: TextFile[]): Promise<string> {
  return produce(`${label}-${digest(...files.flat())}`, (folder) => {
    mkdirSync(folder)
    for (const [name, text] of files) {
      mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
      writeFileSync(path.join(folder, name), text)
    }
  })
}

/** Reads files as `<module>/<file name>`, without their folders, which is how CocoaPods and prefab lay out headers. */
export function flattened(module: string, files: string[]): TextFile[] {
  return files.map((file) => [path.join(module, path.basename(file)), readFileSync(file, 'utf8')])
}

// Nitro scales a Date to the clock's unit as a double. That is exact for the microseconds of libc++, which both
// phones use. With the nanoseconds of libstdc++, a Date would come back a millisecond early on the desktop alone.
const TO_CLOCK = 'duration_cast<chrono::system_clock::duration>(durationMs)'
const TO_MICROSECONDS = 'duration_cast<chrono::microseconds>(durationMs)'
const CONVERTERS = /(JSIConverter\+Date|DateToChronoDate)\.hpp$/

const withPhoneClock = ([name, text]: TextFile): TextFile => [
  name,
  CONVERTERS.test(name) ? text.replace(TO_CLOCK, TO_MICROSECONDS) : text,
]

/** `NitroModules/`, `jsi/`, and our runtime in `node/`. Sources lie beside their headers. */
export function runtimeFiles(root: string, moreOfNitro: string[] = []): TextFile[] {
  const { include_dir: nodeApi } = createRequire(import.meta.url)('node-api-headers') as {
    include_dir: string
  }
  const nitro = filesIn(requireInstalled(NITRO, root), ['cpp/core/**/*.{hpp,cpp}', ...moreOfNitro])
  if (nitro.length === 0)
    throw new UserError('This version of Nitro lays out its C++ in another way', `Use ${NITRO} 0.37`)
  const jsi = filesIn(requireInstalled('react-native', root), ['ReactCommon/jsi/jsi/{*.h,jsi.cpp}'])
  return [
    ...flattened('NitroModules', nitro).map(withPhoneClock),
    ...flattened('jsi', jsi),
    ...flattened('node', [...filesIn(nodeApi, ['*.h']), ...templateFiles('node/*')]),
  ]
}

/** An include path with the `runtimeFiles`. */
export function runtimeHeaders(root: string, moreOfNitro: string[] = []): Promise<string> {
  return folderOf('runtime', runtimeFiles(root, moreOfNitro))
}

/** An include path with one module's shared specs. */
export function moduleHeaders({ iosModuleName, folder }: InstalledModule): Promise<string> {
  const files = filesIn(folder, [`${SHARED_SPECS}/*.{hpp,cpp}`])
  return folderOf(iosModuleName, flattened(iosModuleName, files))
}

export const asSystemIncludes = (folders: string[]): string[] =>
  folders.flatMap((folder) => ['-isystem', folder])

const INCLUDE = /^#include [<"]([\w/]+\.hpp)[>"]/gm

/** The headers on these include paths that the files include, however indirectly, each with its `.cpp`. */
export function filesBehind(files: string[], includePaths: string[]): string[] {
  const isOfModule = (file: string): boolean => includePaths.some((folder) => file.startsWith(folder))
  const found = new Set(files)
  for (const file of found) {
    const included = [...readFileSync(file, 'utf8').matchAll(INCLUDE)].flatMap(([, name = '']) =>
      [path.dirname(file), ...includePaths].map((folder) => path.join(folder, name)),
    )
    for (const other of [...included, file.replace(/hpp$/, 'cpp')])
      if (isOfModule(other) && existsSync(other)) found.add(other)
  }
  return [...found].filter(isOfModule).sort()
}
