// Classes and generated types in native code: their uses, their includes and their files.
import path from 'node:path'
import { kotlinPackage } from '../../model/native-names.js'
import type { Language, Package } from '../../model/types.js'
import { includeLinesOf } from '../../syntax/includes.js'
import type { Context } from '../../syntax/source.js'
import { is } from '../../syntax/token.js'
import { wordsOf, type SourceFile } from '../classes/source-file.js'
import { followsOurPackage } from './jvm-names.js'
import { filesSeeingOurTypes, languageOf } from './native-files.js'
import { nameIsTaken, type Revision } from './revision.js'
import { findWords } from './words.js'

export interface TypeRenames {
  /** The names that nitrogen and the tool generate, from old to new. */
  generated: Record<Language, Map<string, string>>
  /** The author's own classes. */
  classes: Map<string, string>
}

const NAMESPACE_ALIAS = /\bnamespace\s+(?<alias>\w+)\s*=[\w:\s]*?(?<last>\w+)\s*;/g

/** Whether it stands alone, or behind one of `scopes`, as in `scope.Name` and `scope::Name`. */
const isQualifiedAsOurs = ({ before }: Context, scopes: string[]): boolean =>
  !is(before.at(-1), '.', '?.', '::') || is(before.at(-2), ...scopes)

/** ML Kit has a `FaceDetectorOptions` too, and in Kotlin an import comes before the file's own package. */
function importsAnother(file: SourceFile, name: string, pkg: Package): boolean {
  const line = file.statements().find((tokens) => is(tokens[0], 'import') && is(tokens.at(-1), name))
  const imported = line && wordsOf(line.slice(1)).join('.')
  return languageOf(file) === 'kotlin' && imported !== undefined && !imported.startsWith(kotlinPackage(pkg))
}

const declaresItself = ({ blocks }: SourceFile, name: string): boolean =>
  blocks.some(
    (block) => block.name === name && !block.isExtension && !(block.isAlias && block.file.dialect === 'c++'),
  )

const namesIn = (file: SourceFile, { generated, classes }: TypeRenames): Map<string, string> =>
  new Map([...generated[languageOf(file)], ...classes])

/** What may stand ahead of one of our types. */
function scopesOf(files: SourceFile[], { classes }: TypeRenames, pkg: Package): string[] {
  const aliases = files
    .flatMap(({ code }) => [...code.matchAll(NAMESPACE_ALIAS)])
    .flatMap(({ groups = {} }) => (groups.last === pkg.cxxNamespace.at(-1) ? (groups.alias ?? []) : []))
  return [
    ...aliases,
    pkg.iosModuleName,
    ...pkg.cxxNamespace.slice(-1),
    ...pkg.androidNamespace.slice(-1),
    'views',
    ...classes.keys(),
  ]
}

export function refuseTakenTypes(
  revision: Revision,
  files: SourceFile[],
  renames: TypeRenames,
  pkg: Package,
): void {
  const scopes = scopesOf(files, renames, pkg)
  for (const file of filesSeeingOurTypes(files, pkg)) {
    const names = namesIn(file, renames)
    const newNames = [...names.values()].filter((name) => !names.has(name))
    const taken = newNames
      .flatMap((name) => file.usesOf(name))
      .find((one) => isQualifiedAsOurs(one, scopes))?.token
    if (taken) throw nameIsTaken(taken.text, revision.placeOf(file.path, taken.start))
  }
}

function renameUses(
  revision: Revision,
  file: SourceFile,
  renames: TypeRenames,
  scopes: string[],
  pkg: Package,
): void {
  const generated = renames.generated[languageOf(file)]
  const names = namesIn(file, renames)
  for (const use of findWords(file.text, names.keys())) {
    const { word, offset } = use
    const inCode = file.nameAt(offset, word)
    if (!inCode && !followsOurPackage(file.text, use, pkg)) revision.leave('text', file.path, offset)
    else if (inCode && (!isQualifiedAsOurs(inCode, scopes) || importsAnother(file, word, pkg))) continue
    else if (generated.has(word) && declaresItself(file, word)) revision.leave('code', file.path, offset)
    else revision.replace(file.path, offset, word.length, names.get(word) ?? word)
  }
}

/** A Kotlin `external fun` finds its C++ function by a name that holds the class's. */
function renameJniFunctions(
  revision: Revision,
  file: SourceFile,
  { classes }: TypeRenames,
  pkg: Package,
): void {
  const escaped = (name: string): string => name.replaceAll('_', '_1').replaceAll('.', '_')
  const prefix = `Java_${escaped(kotlinPackage(pkg))}_`
  for (const [from, to] of classes)
    for (const { index } of file.code.matchAll(new RegExp(`(?<=\\b${prefix})${escaped(from)}(?=_\\D)`, 'g')))
      revision.replace(file.path, index, escaped(from).length, escaped(to))
}

/** `HybridOld.swift` and `HybridOld+Drawing.swift`. Gives the new file names by the old. */
function moveClassFiles(
  revision: Revision,
  files: SourceFile[],
  { classes }: TypeRenames,
): Map<string, string> {
  const manifest = revision.read('package.json') ?? ''
  const moved = new Map<string, string>()
  for (const file of files) {
    const name = path.posix.basename(file.path)
    const [stem = ''] = name.split(/[.+]/)
    const className = classes.get(stem)
    // The declaration in package.json must stay true.
    if (className === undefined || manifest.includes(file.path)) continue
    const newName = className + name.slice(stem.length)
    revision.move(file.path, newName)
    moved.set(name, newName)
  }
  return moved
}

function renameIncludes(revision: Revision, file: SourceFile, headers: Map<string, string>): void {
  for (const { header } of includeLinesOf(file)) {
    const name = path.posix.basename(header.text)
    const renamed = headers.get(name)
    if (renamed !== undefined) revision.replace(file.path, header.end - 1 - name.length, name.length, renamed)
  }
}

export function renameTypes(
  revision: Revision,
  files: SourceFile[],
  renames: TypeRenames,
  pkg: Package,
): void {
  const scopes = scopesOf(files, renames, pkg)
  const authorsHeaders = new Set(files.map((file) => path.posix.basename(file.path)))
  const generatedHeaders = [...renames.generated['c++']]
    .map(([from, to]) => [`${from}.hpp`, `${to}.hpp`] as const)
    .filter(([header]) => !authorsHeaders.has(header))
  const headers = new Map([...generatedHeaders, ...moveClassFiles(revision, files, renames)])
  for (const file of filesSeeingOurTypes(files, pkg)) {
    renameUses(revision, file, renames, scopes, pkg)
    if (file.dialect !== 'c++') continue
    renameIncludes(revision, file, headers)
    renameJniFunctions(revision, file, renames, pkg)
  }
}
