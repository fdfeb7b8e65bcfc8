// What package.json tells an app about the versions to install.
import path from 'node:path'
import semver from 'semver'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { isFirstRange, needsWorklets, PEER_RANGES, WORKLET_PEERS } from '../../emit/scaffold/peers.js'
import type { Position } from '../../model/types.js'
import { positionOfKey } from '../../package/config.js'
import { isAdopted, peerMetaOf } from '../../package/peers.js'
import type { Patient } from './patient.js'

/** A range such as `workspace:*` has no oldest version to compare. */
function startsBefore(range: string, supported: string): boolean {
  const oldest = semver.validRange(range) === null ? null : semver.minVersion(range)
  return oldest !== null && semver.ltr(oldest, supported)
}

export function* examinePeers({ root, manifest, manifestText, review }: Patient): Generator<Diagnostic> {
  if (isAdopted(review.model)) return
  const at = (...keys: string[]): Position =>
    positionOfKey(path.join(root, 'package.json'), manifestText, keys)
  for (const [name, supported] of Object.entries(PEER_RANGES)) {
    const range = manifest.peerDependencies?.[name]
    if (range === undefined || isFirstRange(name, range) || !startsBefore(range, supported)) continue
    yield diagnostic(
      'fragile-wiring',
      at('peerDependencies', name),
      `\`${range}\` admits older versions of \`${name}\` than the generated code supports`,
      `Write:\n"${name}": "${supported}"`,
    )
  }
  for (const name of needsWorklets(review.model) ? WORKLET_PEERS : []) {
    if (peerMetaOf(manifest)[name]?.optional !== true) continue
    yield diagnostic(
      'missing-dependency',
      at('peerDependenciesMeta', name),
      `The specs use frames, which need \`${name}\`, and apps are told that it is optional`,
      `Remove "${name}" from "peerDependenciesMeta", and have apps install it`,
    )
  }
}
