// Every native source of the author's, tests included.
import path from 'node:path'
import { sourceFiles } from '../../files/folders.js'
import { kotlinPackage } from '../../model/native-names.js'
import type { Language, Package } from '../../model/types.js'
import { dialectOf, type DialectName } from '../../syntax/dialects.js'
import { includeLinesOf } from '../../syntax/includes.js'
import { SourceFile } from '../classes/source-file.js'
import type { Revision } from './revision.js'

export const NOT_AUTHORS = /(^|\/)(generated|Pods)\//

/** Java sees the types of Kotlin, as Objective-C does those of C++. */
const LANGUAGES: Partial<Record<DialectName, Language>> = {
  swift: 'swift',
  kotlin: 'kotlin',
  java: 'kotlin',
  'c++': 'c++',
}

export const languageOf = ({ dialect }: SourceFile): Language => LANGUAGES[dialect] ?? 'c++'

export interface NativeCode {
  revision: Revision
  pkg: Package
  files: SourceFile[]
  /** The files that can see the package's types. Other code, such as a vendored library, may use their names for its own. */
  ours: SourceFile[]
}

export function nativeFiles(revision: Revision): SourceFile[] {
  return sourceFiles(revision.root).flatMap((file) => {
    const isNative = (dialectOf(file) ?? '') in LANGUAGES && !/\.(kts|c|metal)$/.test(file)
    const text = isNative && !NOT_AUTHORS.test(file) ? revision.read(file) : undefined
    return text === undefined ? [] : new SourceFile(revision.root, file, text)
  })
}

export function readNativeCode(revision: Revision, pkg: Package): NativeCode {
  const files = nativeFiles(revision)
  const seesThem = (file: SourceFile): boolean =>
    languageOf(file) === 'kotlin'
      ? file.text.includes(kotlinPackage(pkg))
      : file.dialect === 'swift' || /margelo|Hybrid/.test(file.text)
  const included = files.map((file) =>
    includeLinesOf(file).map(({ header }) => path.posix.basename(header.text)),
  )
  const seeing = new Set(files.filter(seesThem))
  // A C++ file may see them through another header of the author's.
  for (const header of seeing)
    for (const [index, file] of files.entries())
      if (included[index]?.includes(path.posix.basename(header.path))) seeing.add(file)
  return { revision, pkg, files, ours: [...seeing] }
}
