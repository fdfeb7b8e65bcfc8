// What package.json tells an app about the versions to install.
import semver from 'semver'
import { asWarning, diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { isFirstRange, needsWorklets, PEER_RANGES, WORKLET_PEERS } from '../../../emit/scaffold/peers.js'
import { NITRO } from '../../../model/package-names.js'
import { namedModules } from '../../../model/queries.js'
import { isAdopted, peerMetaOf, unsupportedVersion } from '../../../package/peers.js'
import { inManifest, isPrivate, type Project } from '../project.js'

/** A range such as `workspace:*` has no oldest version to compare. */
function startsBefore(range: string, supported: string): boolean {
  const oldest = semver.validRange(range) === null ? null : semver.minVersion(range)
  return oldest !== null && semver.ltr(oldest, supported)
}

export function* checkPeers(project: Project): Generator<Diagnostic> {
  const { manifest, model } = project
  const worklets = needsWorklets(model) && !isAdopted(model) ? WORKLET_PEERS : []
  for (const name of new Set([
    NITRO,
    ...namedModules(model).map(({ packageName }) => packageName),
    ...worklets,
  ])) {
    const need = worklets.includes(name)
      ? `The specs use frames, which need \`${name}\``
      : `The specs need \`${name}\``
    if (peerMetaOf(manifest)[name]?.optional === true && !isAdopted(model)) {
      const at = inManifest(project, 'peerDependenciesMeta', name)
      const help = `Remove "${name}" from "peerDependenciesMeta", and have apps install it`
      const problem = diagnostic(
        'missing-dependency',
        at,
        `${need}, and apps are told that it is optional`,
        help,
      )
      // An app with a camera has Nitro and VisionCamera anyway.
      yield worklets.includes(name) ? problem : asWarning(problem)
    } else if (!(name in { ...manifest.dependencies, ...manifest.peerDependencies })) {
      const help = `Add to "peerDependencies":\n"${name}": "${PEER_RANGES[name] ?? '*'}"`
      yield diagnostic(
        'missing-dependency',
        inManifest(project, 'peerDependencies'),
        `${need}, and apps are not told to install it`,
        help,
      )
    }
  }
  for (const group of ['dependencies', 'optionalDependencies']) {
    const names = Object.keys(project.manifest[group] ?? {})
    for (const name of names.filter((one) => Object.hasOwn(PEER_RANGES, one))) {
      const problem = diagnostic(
        'misplaced-dependency',
        inManifest(project, group, name),
        `Under "${group}", an app can get a second copy of \`${name}\`, and only one is linked`,
        `Move it to "devDependencies", and have in "peerDependencies":\n"${name}": "${PEER_RANGES[name]}"`,
      )
      // The only app of a private package is its author's.
      yield isPrivate(project) ? asWarning(problem) : problem
    }
  }
}

function* wrongRanges(project: Project): Generator<Diagnostic> {
  const { root, manifest } = project
  const peers = Object.entries(manifest.peerDependencies ?? {}).filter(([name]) =>
    Object.hasOwn(PEER_RANGES, name),
  )
  // `upgrade` narrows the ranges that an older tool wrote. In a newer package, the same range is its author's doing.
  const isOfFirstRelease =
    peers.filter(([name, range]) => isFirstRange(name, range)).length > peers.length / 2
  for (const [name, written] of peers) {
    const supported = PEER_RANGES[name] ?? '*'
    // A tag stands for whatever is published next.
    const range = /^(latest|next|beta)$/.test(written) ? '*' : written
    if (semver.validRange(range) === null || semver.subset(range, supported)) continue
    const isOurs =
      isOfFirstRelease || isPrivate(project) || unsupportedVersion(name, root, manifest.devDependencies ?? {})
    if (isFirstRange(name, range) && isOurs) continue
    const [at, help] = [inManifest(project, 'peerDependencies', name), `Write:\n"${name}": "${supported}"`]
    const side = startsBefore(range, supported) ? 'older' : 'newer'
    yield semver.intersects(range, supported)
      ? diagnostic(
          'fragile-wiring',
          at,
          `\`${written}\` admits ${side} versions of \`${name}\` than the generated code supports`,
          help,
        )
      : diagnostic(
          'version-mismatch',
          at,
          `\`${range}\` admits no version of \`${name}\` that the generated code supports`,
          help,
        )
  }
}

/** Of an adopted module only Nitro's range is judged, and `*` makes no promise. */
function* wrongAdoptedRange(project: Project): Generator<Diagnostic> {
  const { peerDependencies, devDependencies } = project.manifest
  const range = peerDependencies?.[NITRO] ?? '*'
  const nitrogen = semver.coerce(devDependencies?.nitrogen)
  const supported = nitrogen && `^${nitrogen.major}.${nitrogen.minor}.0`
  if (range === '*' || supported === null || !startsBefore(range, supported)) return
  yield diagnostic(
    'fragile-wiring',
    inManifest(project, 'peerDependencies', NITRO),
    `\`${range}\` admits an older Nitro than the nitrogen that writes the bindings`,
    `Write:\n"${NITRO}": "${supported}"`,
  )
}

export const checkPeerRanges = (project: Project): Iterable<Diagnostic> =>
  isAdopted(project.model) ? wrongAdoptedRange(project) : wrongRanges(project)
