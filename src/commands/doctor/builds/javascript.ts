// The JS that an app's bundler and type checker read.
import { statSync } from 'node:fs'
import path from 'node:path'
import { readSource, spanOfMatch } from '../../../syntax/source.js'
import { inManifest, isGenerated, isOutside, type Project } from '../project.js'
import type { Place, Reading, Reference } from './build.js'

const ENDINGS = ['', '.native', '.ios', '.android'].flatMap((platform) =>
  ['ts', 'tsx', 'js', 'jsx', 'json'].map((ending) => `${platform}.${ending}`),
)
const RELATIVE_IMPORT =
  /(?:^(?:import|export)\s+(?!type\b)(?:[^'";]*?\bfrom\s*)?|\brequire\(\s*)['"](\.[^'"]*)['"]/gm

function resolve(root: string, name: string): string | undefined {
  const stem = name.replace(/\.js$/, '')
  const candidates = [
    name,
    ...[stem, `${stem}/index`].flatMap((start) => ENDINGS.map((ending) => start + ending)),
  ]
  return candidates.find(
    (one) => !isOutside(one) && statSync(path.join(root, one), { throwIfNoEntry: false })?.isFile(),
  )
}

function entriesIn(value: unknown, keys: string[]): { name: string; keys: string[] }[] {
  if (typeof value === 'string')
    return value.includes('*') ? [] : [{ name: path.posix.normalize(value), keys }]
  if (typeof value !== 'object' || value === null || keys[0] !== 'exports') return []
  return Object.entries(value).flatMap(([key, inner]) => entriesIn(inner, [...keys, key]))
}

/** The files that package.json names as the package's entries. A build script may have yet to write them. */
export const entriesOf = ({ manifest }: Project): ReturnType<typeof entriesIn> =>
  ['main', 'module', 'types', 'react-native', 'exports'].flatMap((key) => entriesIn(manifest[key], [key]))

export function readJavaScript(project: Project): Reading {
  const { root, files } = project
  const references = new Map<string, Reference>()
  const add = (written: string, at: Place): void =>
    void references.set(written, references.get(written) ?? { written, folder: root, at })
  for (const { name, keys } of entriesOf(project)) {
    const file = resolve(root, name) ?? (name.startsWith('src/') ? name : undefined)
    if (file) add(file, inManifest(project, ...keys))
  }
  for (const module of references.keys()) {
    if (!/^src\/.*\.[jt]sx?$/.test(module)) continue
    const source = readSource(path.join(root, module))
    for (const match of source.withoutComments.matchAll(RELATIVE_IMPORT)) {
      const name = path.posix.join(path.posix.dirname(module), match[1] ?? '')
      const imported = resolve(root, name)
      // An asset or a module may have its file under a scale's or a platform's ending.
      const isGone =
        !imported &&
        name.startsWith('src/') &&
        !files.some((one) => one.startsWith(name.replace(/\.\w+$/, '')))
      if (isGone && !isGenerated(module) && !isGenerated(`${name}/`)) add(name, source.at(spanOfMatch(match)))
      // A spec has only types, and Babel drops such an import. It cannot tell that of an export.
      const isKept = /^export\s*(\*|\{(.*,)?\s*(?!type\s)\w)/s.test(match[0])
      if (imported && (isKept || isGenerated(imported) || !/\.(plugin|nitro)\.ts$/.test(imported)))
        add(imported, source.file)
    }
  }
  return { findings: [], references: [...references.values()] }
}
