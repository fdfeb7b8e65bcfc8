// The package's own pod.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { PackageConfig } from '../../package/config.js'
import { flattened, folderOf, type TextFile } from '../cpp/headers.js'
import { filesIn } from '../modules.js'
import { adaptGeneratedSwift, firstSwiftFiles } from './linux.js'
import { GENERATED_IOS, privateCpp } from './pod.js'

const FOUNDATION_IMPORT = /^#import <Foundation.*/m
const OBJECTIVE_C_DIRECTIVE = /^@\w+.*/gm

/** In place wherever that can be, so that errors name the real files. */
export async function swiftSourcesOf({ root }: PackageConfig): Promise<string[]> {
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

export function cppSourcesOf({ root }: PackageConfig): TextFile[] {
  const [autolinking] = flattened('.', filesIn(path.join(root, GENERATED_IOS), ['*Autolinking.mm']))
  const registration = autolinking ? asFunction(autolinking[1]) : 'void framePluginAutolink() {}\n'
  return [...privateCpp(root), ['Autolinking.cpp', registration]]
}
