// Gives an older package the peers of a new one, where they are as the first release wrote them.
import { isFirstRange, needsWorklets, PEER_RANGES, WORKLET_PEERS } from '../../emit/scaffold/peers.js'
import type { Model } from '../../model/types.js'
import type { PackageConfig } from '../../package/config.js'
import { isAdopted, peerMetaOf, unsupportedVersion } from '../../package/peers.js'
import type { Edits } from '../edits.js'

const META = 'peerDependenciesMeta'

function upgradeRanges(edits: Edits, { root, manifest }: PackageConfig): void {
  for (const [name, range] of Object.entries(manifest.peerDependencies ?? {})) {
    const current = PEER_RANGES[name]
    if (current === undefined || !isFirstRange(name, range)) continue
    // A range that leaves out the version in use would fail the next install.
    const inUse = unsupportedVersion(name, root, manifest.devDependencies ?? {})
    if (inUse === undefined) edits.setField(['peerDependencies', name], current)
    else edits.notes.push(`\`${name}\` is at ${inUse}. Move it to \`${current}\`, and upgrade again.`)
  }
}

function upgradeWorklets(edits: Edits, { manifest }: PackageConfig, model: Model): void {
  const meta = peerMetaOf(manifest)
  const peers = WORKLET_PEERS.filter((name) => manifest.peerDependencies?.[name] !== undefined)
  if (!needsWorklets(model)) {
    for (const name of peers) if (meta[name] === undefined) edits.setField([META, name], { optional: true })
    return
  }
  const optional = peers.filter((name) => meta[name]?.optional === true)
  if (optional.length > 0 && optional.length === Object.keys(meta).length) edits.setField([META], undefined)
  else for (const name of optional) edits.setField([META, name], undefined)
}

export function upgradePeers(edits: Edits, config: PackageConfig, model: Model): void {
  if (isAdopted(model)) return
  upgradeRanges(edits, config)
  upgradeWorklets(edits, config, model)
}
