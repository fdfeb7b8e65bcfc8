// Finds the author's class for an object, wherever in the package it is and whatever it is called.
import path from 'node:path'
import { sourceFiles } from '../../files/folders.js'
import type { Overlay } from '../../files/step.js'
import { readTextIfPresent } from '../../files/text.js'
import type { Language } from '../../model/types.js'
import { dialectOf } from '../../syntax/dialects.js'
import { membersOfBlock, topLevelMembers, type Member } from './members.js'
import { SourceFile, type Block } from './source-file.js'

/** Where sources are kept that are meant for a phone. */
export const USUAL_FOLDERS = /^(ios|cpp|android\/src\/main)\//

export interface NativeClass {
  file: SourceFile
  block: Block
  /** Its own, its extensions' and those of its supertypes in this package. */
  members: Member[]
  constructors: Member[]
  /** In C++, the members that are defined outside the class. */
  definitions: Member[]
  /** Names given with `typealias` or `using`, behind which we do not look. */
  aliases: Set<string>
  /** The supertypes, its own and theirs, that are not declared in this package. */
  foreignSupertypes: string[]
  /** The files that hold any part of it. */
  files: SourceFile[]
}

/** Swift splits a spec into a protocol and a base class. */
export const withoutSwiftSuffix = (name: string): string => name.replace(/(?<=Spec)_(base|protocol)$/, '')

/** Whether whole lines can be added to the class. With code before its closing brace, that line would have to change. */
export const takesInsertions = ({ file, block: { body } }: NativeClass): boolean =>
  body !== undefined && !body.isUnclosed && /\n[ \t]*$/.test(file.text.slice(0, body.end - 1))

export class NativeSources {
  private readonly paths: string[]
  private readonly byLanguage = new Map<Language, SourceFile[]>()

  constructor(
    readonly root: string,
    private readonly overlay: Overlay = new Map(),
  ) {
    const kept = sourceFiles(root).filter((file) => !overlay.has(file))
    const added = [...overlay.keys()].filter((file) => overlay.get(file) !== undefined)
    this.paths = [...kept, ...added].filter(
      (file) =>
        !/(^|\/)(generated|Pods|tests?|androidTest)\/|\.(kts|c|m|metal)$/i.test(
          file.replace(/\/com\/margelo\/nitro\/\w+/, ''),
        ),
    )
  }

  files(language: Language): SourceFile[] {
    const { root, overlay, paths, byLanguage } = this
    const read = (file: string): SourceFile =>
      new SourceFile(root, file, overlay.get(file) ?? readTextIfPresent(path.join(root, file)) ?? '')
    const files = byLanguage.get(language) ?? paths.filter((file) => dialectOf(file) === language).map(read)
    byLanguage.set(language, files)
    return files
  }

  classFor(wanted: { object: string; language: Language; className: string }): NativeClass | undefined {
    const { object, language, className } = wanted
    const files = this.files(language)
    const all = files.flatMap(({ blocks }) => blocks)
    const isUsual = ({ file }: Block): number => Number(USUAL_FOLDERS.test(file.path))
    const classes = all
      .filter((one) => !one.isExtension && !one.isAlias)
      .sort((a, b) => isUsual(b) - isUsual(a))
    const block =
      classes.find(({ name }) => name === className) ??
      classes.find(({ supertypes }) => supertypes.map(withoutSwiftSuffix).includes(`Hybrid${object}Spec`))
    if (block === undefined) return undefined

    const declarationsOf = (name: string): Block[] =>
      all.filter(
        (one) =>
          withoutSwiftSuffix(one.name) === name &&
          !one.isAlias &&
          // An old copy of the class is no part of it.
          (one.isExtension || one.name !== block.name || one.file === block.file),
      )
    const lineage = new Set([block.name])
    for (const name of lineage)
      for (const supertype of declarationsOf(name).flatMap((one) => one.supertypes)) lineage.add(supertype)
    const byClass = [...lineage].map((name) => declarationsOf(name).flatMap(membersOfBlock))
    const members = byClass.flat().filter(({ isConstructor, owner }) => !isConstructor && !owner)
    // Swift inherits initializers, and C++ can with `using`.
    const constructors = (language === 'kotlin' ? byClass.slice(0, 1) : byClass)
      .map((ofClass) => ofClass.filter(({ isConstructor }) => isConstructor))
      .find((ofClass) => ofClass.length > 0)
    const definitions = (language === 'c++' ? files : [])
      .flatMap((file) => topLevelMembers(file))
      .filter(({ owner = '' }) => lineage.has(owner))
    return {
      file: block.file,
      block,
      members,
      constructors: constructors ?? [],
      definitions,
      aliases: new Set(all.filter(({ isAlias }) => isAlias).map(({ name }) => name)),
      foreignSupertypes: [...lineage].filter((name) => declarationsOf(name).every((one) => one.isExtension)),
      files: [...new Set([block, ...members, ...definitions].map(({ file }) => file))],
    }
  }
}
