// The commands that add a package to an app.
import semver from 'semver'
import { linkedModules } from '../../model/queries.js'
import type { Model, Package } from '../../model/types.js'
import { WORKLETS_BY_REACT_NATIVE } from '../../model/versions.js'
import { CAMERA_PEERS } from '../example/config.js'
import { EXECUTE, type PackageManagerName } from '../scaffold/package-managers.js'
import { needsWorklets, optionalPeers, PEER_RANGES } from '../scaffold/peers.js'
import { code, table } from './markdown.js'

const WORKLETS = 'react-native-worklets'

/** Such as `name@5` or `name@0.37`: the compatible versions, in a form that no shell needs quoted. */
function withSeries(name: string, range: string | undefined): string {
  const version = range && semver.minVersion(range)
  if (!version) return name
  return `${name}@${version.major > 0 ? version.major : `0.${version.minor}`}`
}

/** The command, and a table of the one that adds worklets to each kind of app, if the package needs them. */
export function installationOf(model: Model, pkg: Package, packageManager: PackageManagerName): object {
  const add = `${packageManager} ${packageManager === 'npm' ? 'install' : 'add'}`
  const linked = linkedModules(model).map(({ packageName }) => packageName)
  const peers = [...new Set([...linked, ...CAMERA_PEERS])]
    .filter((name) => name !== WORKLETS && !optionalPeers(model).includes(name))
    .map((name) => withSeries(name, PEER_RANGES[name]))
  const rows = [
    ['Expo', code(`${EXECUTE[packageManager]} expo install ${WORKLETS}`)],
    ...WORKLETS_BY_REACT_NATIVE.map(({ first, last, worklets }) => [
      `Bare, React Native ${first} to ${last}`,
      code(`${add} ${withSeries(WORKLETS, worklets)}`),
    ]),
  ]
  return {
    worklets: needsWorklets(model) ? table(['App', 'Command'], rows) : '',
    command: [add, pkg.packageName, ...peers].join(' '),
  }
}
