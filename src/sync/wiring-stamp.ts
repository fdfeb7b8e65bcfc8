// A hash of all that the wiring follows from, besides the specs. Nothing here may load the templates.
import { buildFileOf } from '../authored/wiring.js'
import { BUILD_FILE_KINDS } from '../emit/wiring/includes.js'
import { sourceFiles } from '../files/folders.js'
import { hashOf } from '../files/hash.js'
import { ABI, SOURCE_EXTENSIONS } from '../model/declaration.js'
import { filesMatching, leadsOutside } from '../package/declaration/globs.js'

const OTHER_SOURCE = new RegExp(
  `^cpp/.*\\.(${SOURCE_EXTENSIONS.filter((ending) => ending !== 'cpp').join('|')})$`,
)

/** The sources that the first release's build files leave out. */
export const otherSourcesOf = (root: string): string[] =>
  sourceFiles(root).filter((file) => OTHER_SOURCE.test(file))

function pathsIn(value: unknown, key = ''): string[] {
  if (Array.isArray(value))
    return /^(sources|includes|libraries|repositories|keepRules|assets)$/.test(key) ? value.map(String) : []
  if (typeof value !== 'object' || value === null || key === 'desktop') return []
  return Object.entries(value).flatMap(([name, inner]) => pathsIn(inner, name))
}

export function wiringStamp(root: string, manifest: Record<string, unknown>): string {
  const declared = manifest['frame-plugin']
  const matches = pathsIn(declared)
    .map((written) => written.replace(/^!/, '').replaceAll(ABI, '*'))
    .filter((pattern) => pattern !== '' && !leadsOutside(pattern) && !/\p{Cc}/u.test(pattern))
    .map((pattern) => filesMatching(root, pattern))
  const selfWired = BUILD_FILE_KINDS.flatMap((kind) => buildFileOf(root, kind) ?? []).filter(
    (file) => !file.includesOurs,
  )
  const ofSelfWired =
    selfWired.length > 0
      ? [selfWired.map(({ withoutComments }) => withoutComments), otherSourcesOf(root)]
      : []
  const dependencies = [manifest.dependencies, manifest.peerDependencies].map((group) =>
    Object.keys(group ?? {}),
  )
  return hashOf(JSON.stringify([declared, matches, manifest.files, dependencies, ofSelfWired]))
}
