// The spec may have the new name already, with the classes still at the old one.
import path from 'node:path'
import { ClassReview, type ReviewedClass } from '../../authored/classes/review.js'
import { Revision } from '../../authored/rename/revision.js'
import { removeClassStub, removeMemberStub, stubTexts } from '../../authored/rename/stubs.js'
import { isError } from '../../diagnostics/diagnostic.js'
import { cppGetterName } from '../../model/native-names.js'
import type { Model } from '../../model/types.js'
import type { PackageConfig } from '../../package/config.js'
import type { Reading } from '../../spec/index.js'
import { Project } from './project.js'
import { findObject, memberNamesOf, type Request } from './request.js'
import { readRevisedSpecs, renameInSpecs } from './specs.js'

/** Whether the spec of this class has the new name in place of the old, and native code still has the old. */
function lagsBehind({ model, sources }: ClassReview, reviewed: ReviewedClass, request: Request): boolean {
  const { object, contract, found } = reviewed
  const { owner, from, to } = request
  if (owner === undefined) {
    const old = { object: from, language: contract.language, className: `Hybrid${from}` }
    return object.name === to && findObject(model, from) === undefined && sources.classFor(old) !== undefined
  }
  const names = memberNamesOf(object, model)
  const hasOld = found?.members.some(({ name }) => [from, cppGetterName(from)].includes(name)) ?? false
  return names.includes(to) && !names.includes(from) && hasOld
}

/**
 * Gives the model to rename from. After a rename by hand, the revision starts from specs with the old name, and
 * without the stubs that `generate` has written for the new one.
 */
export function rewindIfRenamedByHand(
  revision: Revision,
  config: PackageConfig,
  { model, inputs }: Reading,
  request: Request,
): Model {
  const { root, pkg } = config
  const { owner, from, to } = request
  const object = findObject(model, owner ?? to)
  const review = new ClassReview(root, model, pkg)
  const lagging = review.classes.filter((one) => lagsBehind(review, one, request))
  if (object === undefined || !lagging.some((one) => one.object === object)) return model

  const back = new Revision(root)
  const project = new Project(config, model, back, [to, object.name])
  renameInSpecs(project, object.position.file, { owner, from: to, to: from })
  const before = readRevisedSpecs(back, config)
  if (before.diagnostics.some(isError)) return model
  for (const file of back.files())
    if (inputs.has(path.join(root, file.path))) revision.startFrom(file.path, file.after)

  for (const reviewed of lagging) {
    const old = findObject(before.model, reviewed.object.name)
    if (owner === undefined) removeClassStub(revision, review, reviewed)
    else if (old && memberNamesOf(old, before.model).includes(from))
      removeMemberStub(revision, stubTexts(review, reviewed, to), reviewed)
  }
  return before.model
}
