// Works out all of a rename in memory, or throws the reason why it cannot be done.
import { compareClass } from '../../authored/classes/compare.js'
import { ClassReview, type ReviewedClass } from '../../authored/classes/review.js'
import type { SourceFile } from '../../authored/classes/source-file.js'
import { findConflict } from '../../authored/conflicts.js'
import { checkPackageAround } from '../../authored/package-problems.js'
import { renameMember } from '../../authored/rename/members.js'
import { nativeFiles } from '../../authored/rename/native-files.js'
import { refusal, Revision } from '../../authored/rename/revision.js'
import { renameStubMessages } from '../../authored/rename/stubs.js'
import { refuseTakenTypes, renameTypes } from '../../authored/rename/types.js'
import { isError, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { relativeTo } from '../../files/folders.js'
import type { Model } from '../../model/types.js'
import type { PackageConfig } from '../../package/config.js'
import type { Reading } from '../../spec/index.js'
import { rewindIfRenamedByHand } from './by-hand.js'
import { consequencesOf, type Consequences } from './consequences.js'
import { moveFiles, renameInDemos, renamePaths, renameRegisteredNames } from './named-after.js'
import { renameAutolinking, renameInBuildFiles, renameInReadme } from './other-files.js'
import { Project } from './project.js'
import { leaveTheRest, renameExport } from './references.js'
import { findObject, locateSubject, type Request } from './request.js'
import { readRevisedSpecs, renameInSpecs } from './specs.js'

export interface RenamePlan {
  revision: Revision
  /** The package and its specs as they will be. */
  config: PackageConfig
  reading: Reading
  consequences: Consequences
}

function refuseErrors({ to }: Request, diagnostics: Diagnostic[]): void {
  const error = diagnostics.find(isError)
  if (error) throw refusal(`\`${to}\` would be refused: ${error.message}`, error.help)
}

function refuseUnreadable(review: ClassReview, affected: string[]): void {
  for (const { object, contract, found } of review.classes.filter((one) =>
    affected.includes(one.object.name),
  )) {
    if (found === undefined)
      throw refusal(
        `No class in ${contract.language} was found that implements \`Hybrid${object.name}Spec\``,
        'Run `frame-plugin generate`, and mend what it reports',
      )
    const { file, block } = found
    const hasConflict = found.files.some(findConflict)
    if (hasConflict || block.body?.isUnclosed)
      throw refusal(
        `\`${block.name}\` in ${file.path} cannot be read: ${hasConflict ? 'it has a merge conflict' : 'its braces do not match'}`,
        'Mend the file first',
      )
  }
}

/** The last guard: each class must fit its spec as well as it did, and have the renamed member. */
function refuseMisfits(before: ClassReview, after: ClassReview, { objects, members }: Consequences): void {
  const differencesOf = ({ found, contract }: ReviewedClass): ReturnType<typeof compareClass> | undefined =>
    found && compareClass(found, contract)
  for (const old of before.classes) {
    const { language } = old.contract
    const name = objects.get(old.object.name) ?? old.object.name
    const renamed = after.classes.find(
      (one) => one.object.name === name && one.contract.language === language,
    )
    const [was, is] = [differencesOf(old), renamed && differencesOf(renamed)]
    if (old.found === undefined || was === undefined) continue
    const lacked = members.find(
      (one) =>
        one.language === language &&
        one.objects.includes(name) &&
        !renamed?.found?.members.some((member) => member.name === one.to),
    )
    const where = `\`${old.found.block.name}\` in ${old.found.file.path}`
    if (lacked)
      throw refusal(
        `${where} has no \`${lacked.signature}\` that can be read`,
        'Run `frame-plugin generate`, and mend what it reports',
      )
    if (is === undefined || is.length > was.length)
      throw refusal(
        `${where} would no longer fit its spec`,
        'Run `frame-plugin doctor` and mend what it reports, or rename it by hand',
      )
  }
}

function renameInScripts(
  project: Project,
  revision: Revision,
  request: Request,
  { exports, objects }: Consequences,
): void {
  for (const pair of exports) renameExport(project, revision, pair)
  renameRegisteredNames(project, revision, objects)
  if (request.owner !== undefined) renameInDemos(project, revision, request.from, request.to)
  leaveTheRest(project, revision, [request.from, ...exports.keys()], request.owner !== undefined)
}

function renameNatively(
  revision: Revision,
  files: SourceFile[],
  { pkg }: PackageConfig,
  request: Request,
  consequences: Consequences,
): void {
  const { objects, affected, members, types } = consequences
  renameTypes(revision, files, types, pkg)
  for (const member of members) renameMember(revision, files, member, pkg)
  renameStubMessages(revision, files, (object, member) => [
    objects.get(object) ?? object,
    request.owner !== undefined && affected.includes(object) && member === request.from ? request.to : member,
  ])
  renameInBuildFiles(revision, consequences, pkg)
}

function usesName({ objects, types }: Model, name: string): boolean {
  const members = objects.flatMap(({ properties, methods }) => [...properties, ...methods])
  const fields = types.flatMap((type) => (type.kind === 'struct' ? type.fields : []))
  return [...members, ...fields].some((one) => one.name === name)
}

export async function planRename(
  config: PackageConfig,
  current: Reading,
  request: Request,
): Promise<RenamePlan> {
  const { root, pkg } = config
  const { owner, from, to } = request
  const revision = new Revision(root)
  const before = rewindIfRenamedByHand(revision, config, current, request)
  const review = new ClassReview(root, before, pkg, revision.overlay())
  const spec = relativeTo(root, locateSubject(before, request))

  const project = new Project(config, before, revision, [from, owner ?? from])
  renameInSpecs(project, revision, spec, request)
  if (owner === undefined && findObject(before, from)) {
    moveFiles(revision, spec, from, to)
    renamePaths(
      project,
      revision,
      new Map([
        [from, to],
        [`${from}Config`, `${to}Config`],
      ]),
    )
  }
  const reading = readRevisedSpecs(revision, config)
  refuseErrors(request, reading.diagnostics)
  const consequences = consequencesOf(request, before, reading.model)
  refuseUnreadable(review, consequences.affected)

  renamePaths(project, revision, consequences.exports)
  renameInScripts(project, revision, request, consequences)
  const files = nativeFiles(revision)
  // After a rename by hand, the new names are the spec's already, and a class may use them.
  if (before === current.model) refuseTakenTypes(revision, files, consequences.types, pkg)
  renameNatively(revision, files, config, request, consequences)
  renameInReadme(revision, request, consequences, !usesName(reading.model, from))
  const renamed = renameAutolinking(revision, config, consequences)

  refuseErrors(request, (await checkPackageAround(renamed, reading.model)).diagnostics)
  refuseMisfits(review, new ClassReview(root, reading.model, renamed.pkg, revision.overlay()), consequences)
  return { revision, config: renamed, reading, consequences }
}
