// Where Linux and its libstdc++ differ from what Nitro's Swift was written for. Only copies in the cache are changed.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { TOOL_ROOT } from '../../package/tool.js'
import type { TextFile } from '../cpp/headers.js'

export const IS_LINUX = process.platform !== 'darwin'

const addition = (name: string): string =>
  readFileSync(path.join(TOOL_ROOT, 'templates/desktop/swift/linux', name), 'utf8')

const NITRO_EDITS: Record<string, (text: string) => string> = {
  'JSIConverter.hpp': (text) => text + addition('LongLong.hpp'),
  'AnyMapUtils.hpp': (text) => text + addition('AnyMapAddress.hpp'),
  'AnyMap.swift': (text) => text.replaceAll('cppPart.pointee', 'margelo.nitro.addressOf(cppPart).pointee'),
}

export function adaptNitro([name, text]: TextFile): TextFile {
  const edit = IS_LINUX ? NITRO_EDITS[path.basename(name)] : undefined
  return [name, edit ? edit(text) : text]
}

/** What must be compiled before a package's own Swift. */
export const firstSwiftFiles = (): TextFile[] =>
  IS_LINUX ? [['StringConversion+Desktop.swift', addition('StringConversion.swift')]] : []

/** Older nitrogens test a `shared_ptr` through an operator that Swift does not import from libstdc++. */
export function adaptGeneratedSwift(text: string): string {
  return IS_LINUX ? text.replace('Bool(fromCxx: cachedCxxPart)', 'cachedCxxPart.use_count() > 0') : text
}

/** Here `int64_t` is `long`, which Swift takes for `Int` and not for `Int64` inside a template. */
export function adaptGeneratedCpp(text: string): string {
  return IS_LINUX
    ? text.replace(/\buint64_t\b/g, 'unsigned long long').replace(/\bint64_t\b/g, 'long long')
    : text
}
