// The sources and headers of a pod, laid out as CocoaPods does.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { flattened, folderOf, SHARED_SPECS, type TextFile } from '../cpp/headers.js'
import { filesIn } from '../modules.js'
import { adaptGeneratedCpp, adaptGeneratedSwift, firstSwiftFiles } from './linux.js'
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

/** The headers that the bridge to Swift leads to. The rest stay as they are, or the overrides in C++ classes would not match. */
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
  const files = headers.map(([file]) => file)
  return folderOf(`${name}-headers`, [...headers, moduleMap(name, files, isDependency)])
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

const FOUNDATION_IMPORT = /^#import <Foundation.*/m
const OBJECTIVE_C_DIRECTIVE = /^@\w+.*/gm

/** The package's Swift. A file is copied only if it must be adapted, so that errors name the real files. */
export async function swiftSourcesOf(root: string): Promise<string[]> {
  const generated = filesIn(path.join(root, GENERATED_IOS), ['**/*.swift'])
  const adapted = async (file: string): Promise<string> => {
    const text = readFileSync(file, 'utf8')
    const name = path.basename(file)
    const edited = adaptGeneratedSwift(text)
    return edited === text ? file : path.join(await folderOf('adapted', [[name, edited]]), name)
  }
  const own = filesIn(root, ['ios/**/*.swift', '!**/{Pods,build,Tests}/**', '!**/Package.swift'])
  const first = filesIn(await folderOf('first', firstSwiftFiles()), ['*.swift'])
  return [...first, ...own, ...(await Promise.all(generated.map(adapted)))]
}

/** Nitrogen's registration is C++ but for the `+load` around it. */
function asFunction(autolinking: string): string {
  return autolinking
    .replace(FOUNDATION_IMPORT, '')
    .replaceAll('#import', '#include')
    .replace(OBJECTIVE_C_DIRECTIVE, '')
    .replace('+ (void) load', 'void framePluginAutolink()')
}

export function cppSourcesOf(root: string): TextFile[] {
  const [autolinking] = flattened('.', filesIn(path.join(root, GENERATED_IOS), ['*Autolinking.mm']))
  const registration = autolinking ? asFunction(autolinking[1]) : 'void framePluginAutolink() {}\n'
  return [...privateCpp(root), ['Autolinking.cpp', registration]]
}
