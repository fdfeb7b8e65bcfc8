// Works out all of a rename in memory, or throws the reason why it cannot be done.
import { compareClass } from '../../authored/classes/compare.js'
import { ClassReview } from '../../authored/classes/review.js'
import { findConflict } from '../../authored/conflicts.js'
import { checkPackageAround } from '../../authored/package-problems.js'
import { renameMember } from '../../authored/rename/members.js'
import { readNativeCode } from '../../authored/rename/native-files.js'
import { MEND_FIRST, refusal, Revision } from '../../authored/rename/revision.js'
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
  for (const { object, contract, found } of review.classes) {
    if (!affected.includes(object.name)) continue
    if (found === undefined) {
      const cause = `No class in ${contract.language} was found that implements \`Hybrid${object.name}Spec\``
      throw refusal(cause, MEND_FIRST)
    }
    const unreadable = (reason: string): Error =>
      refusal(
        `\`${found.block.name}\` in ${found.file.path} cannot be read: ${reason}`,
        'Mend the file first',
      )
    if (found.files.some(findConflict)) throw unreadable('it has a merge conflict')
    if (found.block.body?.isUnclosed) throw unreadable('its braces do not match')
  }
}

/** The last guard: each class must fit its spec as well as it did, and have the renamed member. */
function refuseMisfits(before: ClassReview, after: ClassReview, { objects, members }: Consequences): void {
  for (const { object, contract, found } of before.classes) {
    if (found === undefined) continue
    const { language } = contract
    const name = objects.get(object.name) ?? object.name
    const now = after.classes.find((one) => one.object.name === name && one.contract.language === language)
    const lacked = members
      .filter((one) => one.language === language && one.objects.includes(name))
      .find(({ to }) => !now?.found?.members.some((member) => member.name === to))
    const where = `\`${found.block.name}\` in ${found.file.path}`
    if (lacked) throw refusal(`${where} has no \`${lacked.signature}\` that can be read`, MEND_FIRST)
    if (!now?.found || compareClass(now.found, now.contract).length > compareClass(found, contract).length) {
      const fix = 'Run `frame-plugin doctor` and mend what it reports, or rename it by hand'
      throw refusal(`${where} would no longer fit its spec`, fix)
    }
  }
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
  renameInSpecs(project, spec, request)
  if (owner === undefined && findObject(before, from)) {
    moveFiles(revision, spec, from, to)
    renamePaths(project, new Map(['', 'Config'].map((suffix) => [from + suffix, to + suffix])))
  }
  const reading = readRevisedSpecs(revision, config)
  refuseErrors(request, reading.diagnostics)
  const consequences = consequencesOf(request, before, reading.model)
  const { objects, exports, types, members, affected } = consequences
  refuseUnreadable(review, affected)

  renamePaths(project, exports)
  for (const [old, name] of exports) renameExport(project, old, name)
  renameRegisteredNames(project, objects)
  if (owner !== undefined) renameInDemos(project, from, to)
  leaveTheRest(project, [from, ...exports.keys()], owner !== undefined)

  const code = readNativeCode(revision, pkg)
  // After a rename by hand, the new names are the spec's already, and a class may use them.
  if (before === current.model) refuseTakenTypes(code, types)
  renameTypes(code, types)
  for (const member of members) renameMember(code, member)
  const qualified = new Map(affected.map((name) => [`${name}.${from}`, `${name}.${to}`]))
  renameStubMessages(code, owner === undefined ? objects : qualified)

  renameInBuildFiles(revision, consequences, pkg)
  renameInReadme(revision, request, consequences, !usesName(reading.model, from))
  const renamed = renameAutolinking(revision, config, consequences)

  refuseErrors(request, (await checkPackageAround(renamed, reading.model)).diagnostics)
  refuseMisfits(review, new ClassReview(root, reading.model, renamed.pkg, revision.overlay()), consequences)
  return { revision, config: renamed, reading, consequences }
}
