// Classes and generated types in native code: their uses, their includes and their files.
import path from 'node:path'
import { kotlinPackage } from '../../model/native-names.js'
import type { Language, Package } from '../../model/types.js'
import { includeLinesOf } from '../../syntax/includes.js'
import type { Context } from '../../syntax/source.js'
import { is } from '../../syntax/token.js'
import { wordsOf, type SourceFile } from '../classes/source-file.js'
import { followsOurPackage } from './jvm-names.js'
import { languageOf, type NativeCode } from './native-files.js'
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
function scopesOf({ files, pkg }: NativeCode, { classes }: TypeRenames): string[] {
  const aliases = files
    .flatMap(({ code }) => [...code.matchAll(NAMESPACE_ALIAS)])
    .flatMap(({ groups = {} }) => (groups.last === pkg.cxxNamespace.at(-1) ? (groups.alias ?? []) : []))
  const namespaces = [...pkg.cxxNamespace.slice(-1), ...pkg.androidNamespace.slice(-1), 'views']
  return [...aliases, ...namespaces, pkg.iosModuleName, ...classes.keys()]
}

export function refuseTakenTypes(code: NativeCode, renames: TypeRenames): void {
  const scopes = scopesOf(code, renames)
  for (const file of code.ours) {
    const names = namesIn(file, renames)
    const uses = [...names.values()].flatMap((name) => (names.has(name) ? [] : file.usesOf(name)))
    const taken = uses.find((one) => isQualifiedAsOurs(one, scopes))?.token
    if (taken) throw code.revision.nameIsTaken(taken.text, file.path, taken.start)
  }
}

function renameUses(code: NativeCode, renames: TypeRenames): void {
  const { revision, pkg } = code
  const scopes = scopesOf(code, renames)
  for (const file of code.ours) {
    const generated = renames.generated[languageOf(file)]
    const names = namesIn(file, renames)
    for (const use of findWords(file.text, names.keys())) {
      const { word, offset } = use
      const inCode = file.nameAt(offset, word)
      if (!inCode && !followsOurPackage(file.text, use, pkg)) revision.leave('text', file.path, offset)
      else if (inCode && (!isQualifiedAsOurs(inCode, scopes) || importsAnother(file, word, pkg))) continue
      else if (generated.has(word) && declaresItself(file, word)) revision.leave('code', file.path, offset)
      else revision.replace(file.path, use, names.get(word) ?? word)
    }
  }
}

/** A Kotlin `external fun` finds its C++ function by a name that holds the class's. */
function renameJniFunctions({ revision, pkg }: NativeCode, file: SourceFile, { classes }: TypeRenames): void {
  const escaped = (name: string): string => name.replaceAll('_', '_1').replaceAll('.', '_')
  const prefix = `Java_${escaped(kotlinPackage(pkg))}_`
  for (const [from, to] of classes)
    for (const { index } of file.code.matchAll(new RegExp(`(?<=\\b${prefix})${escaped(from)}(?=_\\D)`, 'g')))
      revision.replace(file.path, { word: escaped(from), offset: index }, escaped(to))
}

/** `HybridOld.swift` and `HybridOld+Drawing.swift`. Gives the new file names by the old. */
function moveClassFiles({ revision, files }: NativeCode, { classes }: TypeRenames): Map<string, string> {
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

export function renameTypes(code: NativeCode, renames: TypeRenames): void {
  const authorsHeaders = new Set(code.files.map((file) => path.posix.basename(file.path)))
  const generatedHeaders = [...renames.generated['c++']]
    .map(([from, to]) => [`${from}.hpp`, `${to}.hpp`] as const)
    .filter(([header]) => !authorsHeaders.has(header))
  const headers = new Map([...generatedHeaders, ...moveClassFiles(code, renames)])
  renameUses(code, renames)
  for (const file of code.ours.filter(({ dialect }) => dialect === 'c++')) {
    renameJniFunctions(code, file, renames)
    for (const { header } of includeLinesOf(file)) {
      const word = path.posix.basename(header.text)
      const renamed = headers.get(word)
      if (renamed) code.revision.replace(file.path, { word, offset: header.end - 1 - word.length }, renamed)
    }
  }
}
