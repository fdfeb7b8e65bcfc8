// A package's peers as they stand in its package.json, and as they are installed.
import semver from 'semver'
import { PEER_RANGES } from '../emit/scaffold/peers.js'
import { installedVersion } from '../files/json.js'
import type { Model } from '../model/types.js'
import type { Manifest } from './config.js'

/** A Nitro module that `init` took over. Its peers are its author's choice. */
export const isAdopted = ({ objects }: Model): boolean =>
  objects.some(({ position }) => position.file.endsWith('.nitro.ts'))

export function peerMetaOf(manifest: Manifest): Record<string, { optional?: unknown } | null | undefined> {
  const meta = manifest.peerDependenciesMeta
  return typeof meta === 'object' ? { ...meta } : {}
}

/** What is declared or installed of a peer in `folder`, if our range leaves that out. */
export function unsupportedVersion(
  name: string,
  folder: string,
  declared: Record<string, string>,
): string | undefined {
  const range = PEER_RANGES[name] ?? '*'
  return [declared[name], installedVersion(name, folder)].find(
    (version) => version && semver.validRange(version) && !semver.intersects(version, range),
  )
}
