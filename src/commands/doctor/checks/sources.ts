// A platform's sources against those that its build takes.
import path from 'node:path'
import { topLevelMembers } from '../../../authored/classes/members.js'
import { USUAL_FOLDERS } from '../../../authored/classes/sources.js'
import { asWarning, diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { cppClassesNotOn } from '../../../model/queries.js'
import { DECLARATION_KEY } from '../../../package/declaration/index.js'
import { filesMatching } from '../../../package/declaration/globs.js'
import { C_SOURCE, isForeign } from '../builds/includes.js'
import type { ProjectWithBuilds } from '../builds/index.js'
import { onePerCause, type Finding } from '../findings.js'
import { inManifest, isGenerated, PLATFORM_NAMES, type Project } from '../project.js'
import { jniEntryOf, reactPackageOf } from './android-loading.js'

type Build = ProjectWithBuilds['builds'][number]

const stemOf = (file: string): string => path.posix.parse(file).name

/** The platform's classes, and the files that load them. */
function essentialFiles(project: ProjectWithBuilds, { platform, excluded }: Build): string[] {
  const ofClasses = project.review.classes
    .filter(({ object, contract }) => object.platforms[platform] === contract.language)
    .flatMap(({ found }) => found?.files ?? [])
  const loaders = platform === 'android' ? [jniEntryOf(project), reactPackageOf(project)?.file] : []
  const ofNitrogen = [...excluded.keys()].filter((file) => /^nitrogen\/generated\/(shared|ios)\//.test(file))
  return [...[...ofClasses, ...loaders].flatMap((file) => file?.path ?? []), ...ofNitrogen]
}

/** Whether built Swift or Kotlin uses a name that only this file declares. */
function isNamedByBuilt({ review }: Project, { sources }: Build, name: string): boolean {
  const all = review.sources.files(name.endsWith('.swift') ? 'swift' : 'kotlin')
  const namesIn = (file: (typeof all)[number]): string[] =>
    [...file.blocks, ...topLevelMembers(file)].map((one) => one.name)
  const built = all.filter((file) => sources.has(file.path))
  const declared = all.filter((file) => file.path === name).flatMap(namesIn)
  return declared.some(
    (one) => !built.flatMap(namesIn).includes(one) && built.some((file) => file.usesOf(one).length > 0),
  )
}

/** Whether built C++ includes this file's header, with nothing else in sight to define what that declares. */
function isDeclaredToBuilt(
  { includes, sources, libraries }: Build,
  file: string,
  isOfDesktop: boolean,
): boolean {
  const headers = includes.flatMap(({ header, isConditional }) => (header && !isConditional ? header : []))
  const built = [...sources].filter((one) => C_SOURCE.test(one))
  const isNamesake = (other: string): boolean => stemOf(other) === stemOf(file)
  const isBeside = (other: string): boolean => path.posix.dirname(other) === path.posix.dirname(file)
  if ((libraries.length > 0 && !USUAL_FOLDERS.test(file)) || built.some(isNamesake)) return false
  return headers.some(isNamesake) || (isOfDesktop && headers.some(isBeside) && !built.some(isBeside))
}

function findUnbuilt(project: ProjectWithBuilds, build: Build): Diagnostic[] {
  const { root, model, pkg, files, desktop } = project
  const { platform, sources, excluded, includes } = build
  const essential = essentialFiles(project, build)
  const ofDesktop = desktop.sources
    .filter((one) => /^[^!]/.test(one))
    .flatMap((one) => filesMatching(root, one))
  const isCandidate = (file: string): boolean =>
    !isForeign(file, build) &&
    !cppClassesNotOn(platform, model, pkg).includes(stemOf(file)) &&
    !/^nitrogen\/|(^|\/)Package\.swift$/.test(file)
  const unbuilt = [...new Set([...essential, ...files.filter(isCandidate)])].filter(
    (file) =>
      build.compiles.test(file) &&
      !sources.has(file) &&
      !build.ofOtherProjects?.includes(file) &&
      !includes.some(({ header }) => header === file),
  )
  const needed = unbuilt.filter(
    (file) =>
      essential.includes(file) ||
      (isGenerated(file) && /Factory\.\w+$/.test(file)) ||
      (C_SOURCE.test(file)
        ? isDeclaredToBuilt(build, file, ofDesktop.includes(file))
        : !/^android\/src\/(?!main\/)/.test(file) && isNamedByBuilt(project, build, file)),
  )
  const describe = (file: string, words: string): Diagnostic => {
    const excluding = excluded.get(file)
    if (ofDesktop.includes(file) && !excluding) {
      const message = `Only the desktop compiles ${words}, which ${PLATFORM_NAMES[platform]} needs too`
      const help = 'Move it to "sources" of "cpp", and run `frame-plugin generate`'
      return diagnostic(
        'desktop-only',
        inManifest(project, DECLARATION_KEY, 'desktop', 'sources'),
        message,
        help,
      )
    }
    const help = excluding
      ? 'Narrow or remove this'
      : `${needed.length > 0 ? 'Add' : 'Delete what is not needed, or add'}:\n${build.lineFor(file)}`
    return diagnostic(
      'unbuilt-source',
      excluding ?? build.at,
      `${path.basename(build.file.name)} does not compile ${words}`,
      help,
    )
  }
  // The fix for a needed file often takes in the others too.
  if (needed.length > 0) return onePerCause(needed, describe)
  const forgotten = unbuilt.filter(
    (file) => USUAL_FOLDERS.test(file) && !excluded.has(file) && !ofDesktop.includes(file),
  )
  return onePerCause(forgotten, describe).map(asWarning)
}

export const checkSources = (project: ProjectWithBuilds): Finding[] =>
  project.builds.flatMap((build): Finding[] =>
    build.isComplete
      ? findUnbuilt(project, build)
      : [
          {
            notChecked: `which sources ${path.basename(build.file.name)} takes, since a step of it could not be followed`,
          },
        ],
  )
