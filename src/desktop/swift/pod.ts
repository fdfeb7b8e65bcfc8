// Nitrogen's output for iOS, laid out as CocoaPods does.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { flattened, folderOf, SHARED_SPECS, type TextFile } from '../cpp/headers.js'
import { filesIn } from '../modules.js'
import { adaptGeneratedCpp } from './linux.js'
import type { CompiledModule } from './module.js'

export const GENERATED_IOS = 'nitrogen/generated/ios'

const INCLUDE = /^#include "([\w-]+\.hpp)"/gm

/** Only a dependency has `export *`: in the package itself it would let a missing import pass. */
export function moduleMap(name: string, headers: string[], isDependency: boolean): TextFile {
  const lines = [
    ...headers.map((header) => `header "${path.basename(header)}"`),
    'requires cplusplus',
    ...(isDependency ? ['export *'] : []),
  ]
  return [`${name}/module.modulemap`, `module ${name} {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`]
}

/** The headers that the bridge to Swift leads to. The rest belong to C++ classes, whose overrides must still match. */
function seenBySwift(headers: TextFile[]): Set<string> {
  const texts = new Map(headers.map(([name, text]) => [path.basename(name), text]))
  const seen = new Set([...texts.keys()].filter((name) => name.endsWith('-Bridge.hpp')))
  for (const name of seen)
    for (const [, included = ''] of texts.get(name)?.matchAll(INCLUDE) ?? []) seen.add(included)
  return seen
}

/** A module's public headers. Those of views are private, and need React's renderer. */
export function publicHeaders(name: string, root: string): TextFile[] {
  const headers = flattened(name, [
    ...filesIn(path.join(root, SHARED_SPECS), ['*.hpp']),
    ...filesIn(path.join(root, GENERATED_IOS), ['*-Bridge.hpp']),
  ])
  const seen = seenBySwift(headers)
  return headers.map(([file, text]) => [file, seen.has(path.basename(file)) ? adaptGeneratedCpp(text) : text])
}

/** An include path with these headers as a Clang module. */
export function headerFolder(name: string, headers: TextFile[], isDependency: boolean): Promise<string> {
  return folderOf(`${name}-headers`, [
    ...headers,
    moduleMap(
      name,
      headers.map(([file]) => file),
      isDependency,
    ),
  ])
}

/** The C++ of a module that calls into its Swift, by file name. */
export function privateCpp(root: string): TextFile[] {
  const files = [
    ...filesIn(path.join(root, SHARED_SPECS), ['*.cpp']),
    ...filesIn(path.join(root, GENERATED_IOS), ['c++/*.hpp', '*-Umbrella.hpp', '*-Bridge.cpp']),
  ]
  return flattened('.', files).map(([file, text]) => [file, adaptGeneratedCpp(text)])
}

/** Named after its contents, so that no C++ is compiled again after an edit that leaves Swift's header as it was. */
export function cppFolder(name: string, files: TextFile[], { header }: CompiledModule): Promise<string> {
  return folderOf(`${name}-cpp`, [...files, [path.basename(header), readFileSync(header, 'utf8')]])
}
