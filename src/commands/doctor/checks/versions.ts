// The versions that the package and its example app develop against.
import path from 'node:path'
import semver from 'semver'
import { asWarning, diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { needsWorklets, PEER_RANGES, WORKLET_PEERS } from '../../../emit/scaffold/peers.js'
import { installedFolder } from '../../../files/folders.js'
import { installedVersion, readJsonIfValid } from '../../../files/json.js'
import { readTextIfPresent } from '../../../files/text.js'
import { NITRO } from '../../../model/package-names.js'
import { VISION_CAMERA } from '../../../model/queries.js'
import type { Position } from '../../../model/types.js'
import {
  OLDEST_SAFE_NITRO,
  REACT_NATIVE_BY_WORKLETS,
  VERSIONS,
  WORKLETS_BY_REACT_NATIVE,
} from '../../../model/versions.js'
import { positionOfKey, type Manifest } from '../../../package/config.js'
import { isAdopted, unsupportedVersion } from '../../../package/peers.js'
import { nitrogenVersion } from '../../../package/tool.js'
import { inManifest, type Project } from '../project.js'

const WORKLETS = 'react-native-worklets'
const CAMERA_WORKLETS = 'react-native-vision-camera-worklets'

/** Those of the package, or of its example app. */
interface Dependencies {
  folder: string
  declared: Record<string, string>
  at: (name: string) => Position
}

function dependenciesIn(folder: string): Dependencies[] {
  const file = path.join(folder, 'package.json')
  const manifest = readJsonIfValid<Manifest | null>(file)
  if (!manifest) return []
  const groupOf = (name: string): string =>
    ['devDependencies', 'dependencies'].find((group) => Object.hasOwn(manifest[group] ?? {}, name)) ??
    'peerDependencies'
  const at = (name: string): Position =>
    positionOfKey(file, readTextIfPresent(file) ?? '', [groupOf(name), name])
  return [{ folder, declared: { ...manifest.dependencies, ...manifest.devDependencies }, at }]
}

/** The React Native that a version or a range of worklets takes, if that is known. */
function reactNativeFor(worklets: string, { folder }: Dependencies): string | undefined {
  const home = installedFolder(WORKLETS, folder)
  const installed = home ? readJsonIfValid<Manifest>(path.join(home, 'package.json')) : undefined
  if (installed?.version === worklets) return installed.peerDependencies?.['react-native']
  const rows = Object.entries(REACT_NATIVE_BY_WORKLETS).filter(([minor]) =>
    semver.intersects(minor, worklets),
  )
  return rows.length > 0 ? rows.map(([, range]) => range).join(' || ') : undefined
}

/** Two packages' versions as they are declared, and as they are installed. */
function pairsOf({ folder, declared }: Dependencies, first: string, second: string): [string, string][] {
  return [
    [declared[first], declared[second]],
    [installedVersion(first, folder), installedVersion(second, folder)],
  ].filter((pair): pair is [string, string] => pair.every((one) => one && semver.validRange(one)))
}

function* wrongWorklets(app: Dependencies): Generator<Diagnostic> {
  for (const [worklets, reactNative] of pairsOf(app, WORKLETS, 'react-native')) {
    const taken = semver.validRange(reactNativeFor(worklets, app)) && reactNativeFor(worklets, app)
    if (!taken || semver.intersects(reactNative, taken, { includePrerelease: true })) continue
    const fit = WORKLETS_BY_REACT_NATIVE.find(({ first, last }) =>
      semver.intersects(reactNative, `${first} - ${last}`),
    )
    yield diagnostic(
      'version-mismatch',
      app.at(WORKLETS),
      `${WORKLETS} ${worklets} takes React Native ${taken}, and this is ${reactNative}`,
      fit ? `Set, and install:\n"${WORKLETS}": "${fit.worklets}"` : `Install a React Native in ${taken}`,
    )
    break
  }
  const [ours, camera] =
    pairsOf(app, CAMERA_WORKLETS, VISION_CAMERA.packageName).find(([a, b]) => !semver.intersects(a, b)) ?? []
  if (ours === undefined) return
  const message = `${CAMERA_WORKLETS} is released with VisionCamera, and is ${ours} beside ${camera}`
  const help = `Set, and install:\n"${CAMERA_WORKLETS}": "${camera}"`
  yield asWarning(diagnostic('version-mismatch', app.at(CAMERA_WORKLETS), message, help))
}

function* unsupported({ model }: Project, { folder, declared, at }: Dependencies): Generator<Diagnostic> {
  for (const [name, range] of Object.entries(PEER_RANGES)) {
    const version = unsupportedVersion(name, folder, declared)
    if (version === undefined || (WORKLET_PEERS.includes(name) && !needsWorklets(model))) continue
    const message = `This is ${name} ${version}, and the generated code supports ${range}`
    const problem = diagnostic('version-mismatch', at(name), message, `Install a version in ${range}`)
    // A newer one is only untested, and so is an older React or React Native.
    const isTooOld = semver.ltr(semver.minVersion(version) ?? '0.0.0', range)
    yield isTooOld && !/^react(-native)?$/.test(name) ? problem : asWarning(problem)
  }
}

export function* checkNitroVersion(project: Project): Generator<Diagnostic> {
  const { root, manifest } = project
  const declared = { ...manifest.dependencies, ...manifest.devDependencies }
  const [ofNitrogen, ofNitro] = [declared.nitrogen, declared[NITRO]].map((range) =>
    semver.validRange(range ?? '-') ? range : undefined,
  )
  const runtime = installedVersion(NITRO, root) ?? semver.valid(ofNitro)
  const generator = installedVersion('nitrogen', root)
  // Where the package's own nitrogen is not installed, a runtime that a workspace hoisted says nothing about it.
  const inUse =
    generator ??
    (semver.valid(ofNitrogen) && semver.valid(ofNitro)
      ? undefined
      : (semver.valid(ofNitrogen) ?? nitrogenVersion(root)))
  const pairs = [
    [inUse, runtime],
    [ofNitrogen, ofNitro],
  ]
  const [nitrogen, nitro] =
    pairs.find(
      ([a, b]) => a && b && semver.validRange(a) && semver.validRange(b) && !semver.intersects(a, b),
    ) ?? []
  if (nitrogen) {
    const message = `Nitrogen is ${nitrogen} and the Nitro runtime is ${nitro}, and their code must match`
    yield diagnostic(
      'version-mismatch',
      inManifest(project, 'devDependencies', 'nitrogen'),
      message,
      `Set, and install:\n"nitrogen": "${nitro}"`,
    )
  }
  const old = [runtime, ofNitro].find(
    (version) => semver.valid(version) && semver.lt(version ?? '', OLDEST_SAFE_NITRO),
  )
  if (old) {
    const message = `Nitro ${old} overflows JNI's reference table with objects returned on each frame`
    const help = `Set, and install:\n"${NITRO}": "${VERSIONS[NITRO]}",\n"nitrogen": "${VERSIONS.nitrogen}"`
    yield diagnostic('version-mismatch', inManifest(project, 'devDependencies', NITRO), message, help)
  }
}

export function* checkVersionsInUse(project: Project): Generator<Diagnostic> {
  const problems = [project.root, path.join(project.root, 'example')]
    .flatMap(dependenciesIn)
    .flatMap((app) => [...wrongWorklets(app), ...(isAdopted(project.model) ? [] : unsupported(project, app))])
  // The example sees the package's own `node_modules` too.
  yield* problems.filter(
    ({ message }, index) => problems.findIndex((one) => one.message === message) === index,
  )
}
