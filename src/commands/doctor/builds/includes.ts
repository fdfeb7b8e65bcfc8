// The headers that a build's C and C++ sources reach.
import { statSync } from 'node:fs'
import path from 'node:path'
import type { Position } from '../../../model/types.js'
import { includeLinesOf } from '../../../syntax/includes.js'
import { readSource } from '../../../syntax/source.js'
import type { Project } from '../project.js'
import type { Build } from './build.js'

export const C_SOURCE = /\.(c|cc|cpp|cxx|m|mm)$/

export interface Include {
  written: string
  isQuoted: boolean
  /** Under an `#if`, or in a file that is only included under one. */
  isConditional: boolean
  from: string
  at: Position
  /** The file of the package that it names. */
  header?: string
  /** Whether that is beside `from` or in one of the build's folders, and not just anywhere. */
  isOnPath: boolean
}

/** In a folder of the other platform, or of tests. */
export function isForeign(file: string, { platform }: Build): boolean {
  const other = platform === 'ios' ? 'android' : 'ios'
  const folders = file.replace(/\/(java|kotlin)\/.*/, '/')
  return new RegExp(`(^|/)(${other}|_*tests?_*|androidTest|examples?)/`, 'i').test(folders)
}

function includesIn({ root, files }: Project, build: Build, from: string): Include[] {
  const source = readSource(path.join(root, from))
  return includeLinesOf(source).map(({ header: token, isQuoted, isConditional }) => {
    const written = token.text
    const onPath = [...(isQuoted ? [path.posix.dirname(from)] : []), ...(build.headerFolders ?? [])]
      .map((folder) => path.posix.join(folder, written))
      .find((name) => statSync(path.join(root, name), { throwIfNoEntry: false })?.isFile())
    // `<math.h>` is the system's, even if a vendored library has one.
    const mayBeOurs = isQuoted || written.includes('/')
    const anywhere = mayBeOurs
      ? files.filter((name) => name.endsWith(`/${written}`) && !isForeign(name, build))
      : []
    const header = onPath ?? anywhere.find((name) => build.sources.has(name)) ?? anywhere[0]
    return {
      written,
      isQuoted,
      isConditional,
      from,
      at: source.at(token),
      header,
      isOnPath: onPath !== undefined,
    }
  })
}

export function includesOf(project: Project, build: Build): Include[] {
  const all: Include[] = []
  const certain = new Set([...build.sources].filter((file) => C_SOURCE.test(file)))
  const doubtful = new Set<string>()
  // A set's loop takes in what is added to it meanwhile.
  for (const files of [certain, doubtful]) {
    for (const file of files) {
      if (files === doubtful && certain.has(file)) continue
      for (const include of includesIn(project, build, file)) {
        const isConditional = include.isConditional || files === doubtful
        all.push({ ...include, isConditional })
        if (include.header) (isConditional ? doubtful : certain).add(include.header)
      }
    }
  }
  return all
}
