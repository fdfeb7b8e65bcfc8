// The files that an app's build uses, against those that npm would publish.
import { existsSync, realpathSync } from 'node:fs'
import path from 'node:path'
import { diagnostic } from '../../../diagnostics/diagnostic.js'
import { relativeTo } from '../../../files/folders.js'
import { readTextIfPresent } from '../../../files/text.js'
import type { Position } from '../../../model/types.js'
import { filesMatching, leadsOutside } from '../../../package/declaration/globs.js'
import type { ProjectWithBuilds } from '../builds/index.js'
import { usedFiles } from '../builds/used-files.js'
import { onePerCause, type Finding } from '../findings.js'
import { packedOf } from '../npm.js'
import { inManifest, isPrivate, type Project } from '../project.js'

/** In a folder that has both, npm reads only the first. */
const IGNORE_FILES = ['.npmignore', '.gitignore']

interface Cause {
  at: Position
  help: string
}

/** `a/b/c.h` gives `a/b`, `a` and '', which is the package's. */
function foldersAbove(file: string): string[] {
  const parts = file.split('/').slice(0, -1)
  return [...parts.map((_, index) => parts.slice(0, parts.length - index).join('/')), '']
}

function ignoreFileIn(root: string, folder: string): string | undefined {
  return IGNORE_FILES.map((name) => path.posix.join(folder, name)).find((name) =>
    existsSync(path.join(root, name)),
  )
}

function isBehindLink(root: string, file: string): boolean {
  return (
    existsSync(path.join(root, file)) &&
    relativeTo(realpathSync(root), realpathSync(path.join(root, file))).toLowerCase() !== file.toLowerCase()
  )
}

/** All that decides what npm takes of these files, which are themselves left empty. */
function sketchOf({ root, manifest: { files, main } }: Project, names: string[]): Record<string, string> {
  const ignoreFiles = [...new Set(names.flatMap(foldersAbove))].flatMap(
    (folder) => ignoreFileIn(root, folder) ?? [],
  )
  return {
    ...Object.fromEntries(names.map((name) => [name, ''])),
    ...Object.fromEntries(ignoreFiles.map((name) => [name, readTextIfPresent(path.join(root, name)) ?? ''])),
    'package.json': JSON.stringify({ name: 'sketch', version: '0.0.0', files, main }),
  }
}

/** Npm says what it leaves out, and not why. This finds the line for the message. */
class Causes {
  private readonly matches = new Map<string, string[]>()

  constructor(private readonly project: Project) {}

  private isMatch(folder: string, rule: string, file: string): boolean {
    const pattern = rule.trim().replace(/\/$/, '')
    if (pattern === '' || /^[#!]/.test(pattern) || leadsOutside(pattern.replace(/^\//, ''))) return false
    const glob = path.posix.join(folder, pattern.includes('/') ? `./${pattern}` : `**/${pattern}`)
    const files = this.matches.get(glob) ?? filesMatching(this.project.root, glob)
    this.matches.set(glob, files)
    return files.includes(file) || file.startsWith(`${path.posix.join(folder, `./${pattern}`)}/`)
  }

  of(file: string): Cause {
    const { root, manifest } = this.project
    const inFiles = inManifest(this.project, 'files')
    if (isBehindLink(root, file))
      return {
        at: inFiles,
        help: 'It is behind a link, and npm publishes no links. Put the file itself there',
      }
    const entries = Array.isArray(manifest.files) ? manifest.files.map(String) : undefined
    // `files` takes the place of the ignore files beside it, and not of those in folders.
    for (const folder of foldersAbove(file).filter((one) => one !== '' || entries === undefined)) {
      const name = ignoreFileIn(root, folder)
      const rules = (name && readTextIfPresent(path.join(root, name)))?.split('\n') ?? []
      const index = rules.findLastIndex((rule) => this.isMatch(folder, rule, file))
      if (name === undefined || index < 0) continue
      const at = {
        file: path.join(root, name),
        line: index + 1,
        column: 1,
        length: rules[index]?.length ?? 0,
      }
      const other = name.endsWith('.gitignore') ? ', or put an `.npmignore` beside this file' : ''
      return { at, help: `Narrow or remove this rule${other}` }
    }
    const index =
      entries?.findLastIndex((entry) => entry.startsWith('!') && this.isMatch('', entry.slice(1), file)) ?? -1
    if (index >= 0)
      return { at: inManifest(this.project, 'files', index), help: 'Narrow or remove this entry' }
    const entry =
      /^(android\/(src|generated)|nitrogen\/generated|(?!android\/)[^/]+)(?=\/)/.exec(file)?.[0] ?? file
    return { at: inFiles, help: `Add to "files":\n"${entry}"` }
  }
}

export function checkPublished(project: ProjectWithBuilds): Finding[] {
  const { root, manifest } = project
  if (isPrivate(project)) return []
  if (Object.hasOwn(manifest.publishConfig ?? {}, 'directory'))
    return [{ notChecked: 'what is published, since that is another folder' }]
  const names = usedFiles(project)
  const packed = packedOf(sketchOf(project, names))
  if (packed === undefined) return [{ notChecked: 'what is published, since `npm pack` gave no answer' }]
  const causes = new Causes(project)
  const leftOut = names.filter((name) => !packed.includes(name) || isBehindLink(root, name))
  return onePerCause(leftOut, (file, words) => {
    const { at, help } = causes.of(file)
    return diagnostic(
      'unpublished-file',
      at,
      `\`npm pack\` leaves out ${words}, which an app's build uses`,
      help,
    )
  })
}
