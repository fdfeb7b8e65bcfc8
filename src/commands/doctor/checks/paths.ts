// Each path that a build file names, held against the disk.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { asWarning, diagnostic } from '../../../diagnostics/diagnostic.js'
import { nearest } from '../../../diagnostics/suggest.js'
import { relativeTo } from '../../../files/folders.js'
import { NITROGEN_FOLDER } from '../../../sync/tool-files.js'
import { pathOf, type Reference } from '../builds/build.js'
import type { ProjectWithBuilds } from '../builds/index.js'
import type { Finding } from '../findings.js'
import { isOutside, isPrivate, type Project } from '../project.js'

const PREBUILT = /\.(a|so|jar|aar|(xc)?framework)$/

/** The file or folder of the package that was probably meant. */
function meantBy({ files }: Project, name: string): string | undefined {
  const places = [...files, ...new Set(files.map((file) => path.posix.dirname(file)))]
  const tail = name.replace(/^(\.\.\/)+/, '')
  if (isOutside(name)) return places.find((place) => place === tail || place === `android/${tail}`)
  return (
    places.find((place) => path.posix.basename(place) === path.posix.basename(name)) ??
    nearest(name, places, 2)
  )
}

function checkPath(project: Project, reference: Reference): Finding | undefined {
  const { root, manifest, files } = project
  const { written, folder, isDoubtful, isOptional } = reference
  const name = pathOf(project, reference)
  const isThere = existsSync(path.resolve(root, name))
  if (isThere && !isOutside(name)) return undefined
  // That it is missing as a whole is reported once.
  if (name.startsWith(`${NITROGEN_FOLDER}/`) && !files.some((file) => file.startsWith(NITROGEN_FOLDER)))
    return undefined
  const meant = meantBy(project, name)
  const isOfThisComputer =
    isOutside(name) && (isThere || (/^\/(Users|home|opt|usr)\//.test(written) && !written.startsWith(root)))
  // In an app, the package's neighbours are other packages.
  const isOfTheApp =
    written.replace(root, '').includes('node_modules') || (isOutside(name) && !meant && !isOfThisComputer)
  if (isOfTheApp || isDoubtful)
    return isThere
      ? undefined
      : { notChecked: `the path \`${path.basename(name)}\`, which may be there only in an app's build` }
  if (isThere && isPrivate(project)) return undefined
  if (isOfThisComputer) {
    const message = `\`${name}\` is outside the package, so no app that installs it has that`
    return diagnostic(
      'unpublished-file',
      reference.at,
      message,
      'Copy it into the package, and name it there',
    )
  }
  const help = meant
    ? `Did you mean \`${relativeTo(folder, path.join(root, meant))}\`?`
    : 'Restore it, or mend or remove this path'
  const problem = diagnostic('missing-path', reference.at, `There is no \`${name}\` in the package`, help)
  const mayBeDownloaded =
    PREBUILT.test(name) &&
    Object.keys(manifest.scripts ?? {}).some((script) => /^(pre|post)?install$/.test(script))
  return isOptional || mayBeDownloaded ? asWarning(problem) : problem
}

export const checkPaths = (project: ProjectWithBuilds): Finding[] =>
  project.readings
    .flatMap(({ references }) => references)
    .flatMap((reference) => checkPath(project, reference) ?? [])
