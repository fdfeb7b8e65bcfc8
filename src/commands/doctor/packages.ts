// Versions, dependencies and `nitro.json`.
import path from 'node:path'
import semver from 'semver'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { PEER_RANGES } from '../../emit/scaffold/peers.js'
import { NITRO } from '../../model/package-names.js'
import { allObjects } from '../../model/queries.js'
import { OLDEST_SAFE_NITRO, VERSIONS } from '../../model/versions.js'
import { installedVersion } from '../../files/json.js'
import { positionOfKey } from '../../package/config.js'
import { readText } from '../../files/text.js'
import { nitrogenVersion } from '../../package/tool.js'
import type { Patient } from './patient.js'
import { examinePeers } from './peers.js'

function* examineManifest({ root, manifest, linked }: Patient): Generator<Diagnostic> {
  const file = path.join(root, 'package.json')
  const at = (...keys: string[]): ReturnType<typeof positionOfKey> =>
    positionOfKey(file, readText(file), keys)
  const declared = (name: string): string | undefined =>
    semver.valid({ ...manifest.dependencies, ...manifest.devDependencies }[name]) ?? undefined
  const runtime = installedVersion(NITRO, root) ?? declared(NITRO)
  const pairs = [
    [installedVersion('nitrogen', root) ?? declared('nitrogen') ?? nitrogenVersion(root), runtime],
    [declared('nitrogen'), declared(NITRO)],
  ]
  // Where the package's own nitrogen is not installed, a runtime that a workspace hoisted says nothing about it.
  const relevant =
    installedVersion('nitrogen', root) === undefined && declared('nitrogen') && declared(NITRO)
      ? pairs.slice(1)
      : pairs
  const [generator, nitro] = relevant.find(([a, b]) => a && b && a !== b) ?? []
  if (generator) {
    const message = `Nitrogen is ${generator} and the Nitro runtime is ${nitro}, and their code must match`
    yield diagnostic(
      'version-mismatch',
      at('devDependencies', 'nitrogen'),
      message,
      `Set, and install:\n"nitrogen": "${nitro}"`,
    )
  }
  const old = [runtime, declared(NITRO)].find(
    (version) => semver.valid(version) && semver.lt(version ?? '', OLDEST_SAFE_NITRO),
  )
  if (old) {
    const message = `Nitro ${old} overflows JNI's reference table with objects returned on each frame`
    const help = `Set, and install:\n"${NITRO}": "${VERSIONS[NITRO]}",\n"nitrogen": "${VERSIONS.nitrogen}"`
    yield diagnostic('version-mismatch', at('devDependencies', NITRO), message, help)
  }
  for (const name of new Set([NITRO, ...linked.map(({ packageName }) => packageName)])) {
    if (name in { ...manifest.dependencies, ...manifest.peerDependencies }) continue
    const message = `The specs need \`${name}\`, and apps are not told to install it`
    yield diagnostic(
      'missing-dependency',
      at('peerDependencies'),
      message,
      `Add to "peerDependencies":\n"${name}": "${PEER_RANGES[name] ?? '*'}"`,
    )
  }
}

function* examineNitroJson({ root, nitroText, pkg, ignorePaths, review }: Patient): Generator<Diagnostic> {
  const file = path.join(root, 'nitro.json')
  const objects = allObjects(review.model)
  for (const [name, entry] of Object.entries(pkg.autolinking)) {
    const at = positionOfKey(file, nitroText, ['autolinking', name])
    const object = objects.find((one) => one.name === name)
    // A C++ class may register itself by hand, without a spec.
    if (!object && [entry.ios, entry.android].some((one) => one && one.language !== 'c++')) {
      yield diagnostic(
        'name-mismatch',
        at,
        `\`${name}\` is autolinked, and no spec declares it`,
        'Remove the entry, or run `frame-plugin generate`',
      )
    }
    for (const { object: owner, contract, found } of review.classes) {
      const isListed = [entry.ios, entry.android].some((one) => one?.language === contract.language)
      if (owner !== object || !isListed || !found || found.block.name === contract.className) continue
      const message = `\`${name}\` is autolinked to \`${contract.className}\`, and its class is \`${found.block.name}\``
      yield diagnostic(
        'name-mismatch',
        at,
        message,
        `Write:\n"implementationClassName": "${found.block.name}"`,
      )
    }
  }
  if (!ignorePaths.some((glob) => glob.includes('node_modules'))) {
    const message = 'Run by hand, nitrogen would read the specs of installed packages too'
    yield diagnostic(
      'fragile-wiring',
      positionOfKey(file, nitroText, ['ignorePaths']),
      message,
      'Add:\n"ignorePaths": ["**/node_modules", "example"]',
    )
  }
}

export const examinePackages = (patient: Patient): Diagnostic[] => [
  ...examineManifest(patient),
  ...examinePeers(patient),
  ...examineNitroJson(patient),
]
