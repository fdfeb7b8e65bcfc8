// What is neither JS nor native code: nitro.json, the build files and the README.
import path from 'node:path'
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser'
import { followsOurPackage } from '../../authored/rename/jvm-names.js'
import { NOT_AUTHORS } from '../../authored/rename/native-files.js'
import { refusal, type Revision } from '../../authored/rename/revision.js'
import { findWords, textBefore, type Word } from '../../authored/rename/words.js'
import type { Package } from '../../model/types.js'
import { readPackage, type PackageConfig } from '../../package/config.js'
import type { Consequences } from './consequences.js'
import { authorsFiles } from './project.js'
import type { Request } from './request.js'

const BUILD_FILES = [
  '*.podspec',
  '{android,cpp,ios}/**/{CMakeLists.txt,*.cmake,*.gradle,*.gradle.kts,*.pro,*.xml}',
]
/** `generate` writes this part. */
const REFERENCE = /^<!-- frame-plugin:reference\b[^]*?^<!-- \/frame-plugin:reference/m

/** Each entry keeps its place and its form, and a class with a name of its own keeps that. */
export function renameAutolinking(
  revision: Revision,
  config: PackageConfig,
  { objects, types }: Consequences,
): PackageConfig {
  const { autolinking } = config.pkg
  const isRenamed = (name: string): boolean =>
    objects.has(name) && !Object.hasOwn(autolinking, objects.get(name) ?? '')
  const visit = (node: Node, names: Map<string, string>): void => {
    const renamed = node.type === 'string' ? names.get(String(node.value)) : undefined
    const word = config.nitroText.slice(node.offset, node.offset + node.length)
    if (renamed) revision.replace('nitro.json', { word, offset: node.offset }, JSON.stringify(renamed))
    for (const child of node.children ?? []) visit(child, names)
  }
  const tree = parseTree(config.nitroText)
  const entries = (tree && findNodeAtLocation(tree, ['autolinking'])?.children) ?? []
  for (const { children: [key, entry] = [] } of entries) {
    if (key === undefined || entry === undefined || !isRenamed(String(key.value))) continue
    visit(key, objects)
    visit(entry, types.classes)
  }
  const renamed = readPackage(config.root, revision.revised('nitro.json'))
  if (Array.isArray(renamed)) throw refusal('`package.json` changed during the run', 'Run it again')
  return renamed
}

/** An adopted module may list its sources one by one, and a ProGuard rule names a class. */
export function renameInBuildFiles(revision: Revision, { types }: Consequences, pkg: Package): void {
  const moved = [...revision.moves.keys()].map((file) => path.posix.basename(file))
  for (const file of authorsFiles(revision.root, BUILD_FILES).filter((one) => !NOT_AUTHORS.test(one))) {
    const text = revision.read(file) ?? ''
    for (const use of findWords(text, types.classes.keys())) {
      const isOurs =
        moved.some((name) => text.startsWith(name, use.offset)) || followsOurPackage(text, use, pkg)
      if (isOurs) revision.replace(file, use, types.classes.get(use.word) ?? use.word)
      else revision.leave('code', file, use.offset)
    }
  }
}

function isInCode(text: string, { offset }: Word): boolean {
  const fences = text.slice(0, offset).match(/^\s*(?:```|~~~)/gm) ?? []
  const line = text.slice(text.lastIndexOf('\n', offset) + 1, offset)
  return fences.length % 2 === 1 || line.split('`').length % 2 === 0
}

/**
 * Generated names change wherever they stand. The bare name may be an everyday word, so it changes only as code or as
 * a heading, and a member's only if `isUnique` among all members and fields.
 */
export function renameInReadme(
  revision: Revision,
  request: Request,
  { exports, types }: Consequences,
  isUnique: boolean,
): void {
  const file = 'README.md'
  const text = (revision.read(file) ?? '').replace(REFERENCE, (part) => ' '.repeat(part.length))
  const generated = new Map([
    ...exports,
    ...types.classes,
    ...Object.values(types.generated).flatMap((names) => [...names]),
  ])
  generated.delete(request.from)
  const isSurelyIt = (found: Word): boolean => {
    const before = textBefore(text, found.offset)
    const next = text[found.offset + found.word.length] ?? '\n'
    const isHeading = /(^|\n)#+ $/.test(before) && next === '\n'
    if (request.owner === undefined) return isHeading || isInCode(text, found)
    const isAlone = /[`\n]$/.test(before) && '`('.includes(next)
    const isMember = before.endsWith(`${request.owner}.`) || (isUnique && (isAlone || before.endsWith('.')))
    return isMember && isInCode(text, found)
  }
  for (const found of findWords(text, [request.from, ...generated.keys()])) {
    const renamed = generated.get(found.word) ?? (isSurelyIt(found) ? request.to : undefined)
    if (renamed === undefined) revision.leave('text', file, found.offset)
    else revision.replace(file, found, renamed)
  }

  for (const page of authorsFiles(revision.root, ['docs/**/*.{md,mdx}', 'example/README.md']))
    for (const { offset } of findWords(revision.read(page) ?? '', [request.from, ...generated.keys()]))
      revision.leave('text', page, offset)
}
