// What a podspec, a Gradle or a CMake file makes of the package.
import { existsSync } from 'node:fs'
import path from 'node:path'
import type { BuildFile } from '../../../authored/wiring.js'
import { diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { INCLUDE_LINES } from '../../../emit/wiring/includes.js'
import { relativeTo } from '../../../files/folders.js'
import type { Position } from '../../../model/types.js'
import { missingLine, type Finding } from '../findings.js'
import type { Platform, Project } from '../project.js'

export type Place = Position | string

/** A path that a build file names. */
export interface Reference {
  written: string
  /** The absolute folder that it starts at. */
  folder: string
  at: Place
  /** The build may never come to this line, or may make the file first. */
  isDoubtful?: boolean
  /** A folder to search, of which a build need not use every file. */
  isOnlySearched?: boolean
  /** The build goes on without it. */
  isOptional?: boolean
}

/** Relative to the package. */
export const pathOf = (
  { root }: Project,
  { folder, written }: Pick<Reference, 'folder' | 'written'>,
): string => relativeTo(root, path.resolve(folder, written))

/** What is known of a build, even where its file could not be run to the end. */
export interface Reading {
  /** What stopped the run, or was passed over in it. */
  findings: Finding[]
  references: Reference[]
}

export interface Build {
  platform: Platform
  file: BuildFile
  /** Where it lists its sources. */
  at: Place
  /** The files that it could take, by their names. */
  compiles: RegExp
  sources: Set<string>
  /** The files in the folders that have build files of their own. */
  ofOtherProjects?: string[]
  /** Those that it leaves out on purpose, each with the place that says so. */
  excluded: Map<string, Place>
  /** False if a real build may take or set more, since a step was passed over. */
  isComplete: boolean
  /** Where it looks for headers. Absent where that is not known. */
  headerFolders?: string[]
  /** The names and paths of the other libraries that it links. */
  libraries: string[]
  /** The line that would make it take a file. */
  lineFor(file: string): string
}

/** A reading that has nothing but a problem, or the reason why there is none. */
export const failure = (...findings: Finding[]): Reading => ({ findings, references: [] })

/** What a build file has that does its own wiring. */
const OWN_WIRING = /autolinking|add_nitrogen_files|add_library|com\.android\.library/i

/** A fault in the line that includes the generated wiring. All else that the file lacks would only follow from it. */
export function includeFault(file: BuildFile, code = file.withoutComments): Diagnostic | undefined {
  const [line, at] = [INCLUDE_LINES[file.kind], /\S*wiring\S*/]
  if (!file.includesOurs)
    return OWN_WIRING.test(code) ? undefined : missingLine(file, 'include the generated wiring', line, at)
  if (existsSync(file.ours)) return undefined
  const message = 'The generated wiring that this file includes is missing'
  return diagnostic('missing-wiring', file.near(at), message, 'Run `frame-plugin generate`')
}
