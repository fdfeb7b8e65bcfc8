// The rename in the specs themselves, and the specs as they are after it.
import path from 'node:path'
import { refusal, type Revision } from '../../authored/rename/revision.js'
import { analyze } from '../../package/analyze.js'
import type { PackageConfig } from '../../package/config.js'
import { findSpecs } from '../../package/find-specs.js'
import { relativeTo } from '../../files/folders.js'
import type { Reading } from '../../spec/index.js'
import type { Project } from './project.js'
import { declarationsIn, renameExport, renameProperty } from './references.js'
import type { Request } from './request.js'

/** `spec` declares the object or the type. All other JS that refers to it changes too. */
export function renameInSpecs(project: Project, spec: string, { owner, from, to }: Request): void {
  const file = project.fileAt(spec)
  const declarations = file ? declarationsIn(file, owner ?? from) : []
  if (file === undefined || declarations.length === 0)
    throw refusal(
      `\`${owner ?? from}\` is called after the place where it is written`,
      'Rename the plugin or the member that holds it',
    )
  if (owner === undefined) renameExport(project, from, to, declarations)
  else renameProperty(project, file, { owner, from, to })
}

export function readRevisedSpecs(revision: Revision, { root, pkg }: PackageConfig): Reading {
  const specs = findSpecs(root).map((file) => relativeTo(root, file))
  const moved = specs.map((file) => revision.moves.get(file) ?? file).sort()
  const overlay = new Map(revision.files().map((file) => [path.join(root, file.path), file.after ?? '']))
  return analyze(
    moved.map((file) => path.join(root, file)),
    { root, pkg, overlay },
  )
}
