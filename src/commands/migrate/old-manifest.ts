// The old package.json. Any of its values may be of the wrong kind.
import semver from 'semver'

export type OldManifest = Record<string, unknown>

const recordOf = (value: unknown): Record<string, unknown> =>
  typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {}

/** The VisionCamera that it was written against. */
export function cameraMajorOf({ devDependencies, peerDependencies }: OldManifest): 3 | 4 {
  const range = { ...recordOf(peerDependencies), ...recordOf(devDependencies) }['react-native-vision-camera']
  return typeof range === 'string' && semver.validRange(range) && !semver.intersects(range, '>=4.0.0') ? 3 : 4
}

const pathsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(recordOf(value)).flatMap(pathsIn)

/** The files that it names for each path that users import, such as `.` and `./utils`. */
export function entryPointsOf(manifest: OldManifest): Map<string, string[]> {
  const subpaths = Object.entries(recordOf(manifest.exports)).filter(([key]) => key.startsWith('.'))
  const main = [
    ...['source', 'react-native', 'types', 'typings', 'module', 'main'].map((key) => manifest[key]),
    subpaths.length > 0 ? recordOf(manifest.exports)['.'] : manifest.exports,
  ]
  return new Map([
    ['.', pathsIn(main)],
    ...subpaths
      .filter(([key]) => key !== '.' && key !== './package.json')
      .map(([key, value]) => [key, pathsIn(value)] as const),
  ])
}

const SUPPLIED = /^(react|react-native|react-native-vision-camera|react-native-worklets(-core)?)$/
const CARRIED = 'description keywords author contributors license homepage repository bugs funding'.split(' ')

export const carriedEntries = (manifest: OldManifest): OldManifest =>
  Object.fromEntries(CARRIED.filter((key) => key in manifest).map((key) => [key, manifest[key]]))

/** What the new package.json lacks, and may need. */
export function droppedEntries(manifest: OldManifest): string[] {
  const namesIn = (...keys: string[]): string[] =>
    keys.flatMap((key) => Object.keys(recordOf(manifest[key]))).filter((name) => !SUPPLIED.test(name))
  const scripts = namesIn('scripts').filter((name) => /^(pre|post)?install$/.test(name))
  return [
    ...namesIn('dependencies', 'optionalDependencies').map((name) => `the dependency \`${name}\``),
    ...namesIn('peerDependencies').map((name) => `the peer dependency \`${name}\``),
    ...scripts.map((name) => `the \`${name}\` script`),
    ...(manifest.bin ? ['`bin`'] : []),
  ]
}
