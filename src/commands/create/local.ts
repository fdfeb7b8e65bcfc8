// `--local`: a module inside an app.
import { appendFileSync } from 'node:fs'
import path from 'node:path'
import semver from 'semver'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { UserError } from '../../diagnostics/user-error.js'
import { PRETTIER_IGNORE } from '../../emit/scaffold/ignores.js'
import { pinned, RUNTIME_PACKAGES } from '../../emit/scaffold/manifest.js'
import { linkTo } from '../../emit/scaffold/package-managers.js'
import { PEER_RANGES } from '../../emit/scaffold/peers.js'
import { folderWith, relativeTo } from '../../files/folders.js'
import { installedVersion, readPackageJson, withLineEndsOf } from '../../files/json.js'
import { readText, readTextIfPresent } from '../../files/text.js'
import { NITRO, TOOL_NAME } from '../../model/package-names.js'
import { VERSIONS, WORKLETS_BY_REACT_NATIVE } from '../../model/versions.js'
import type { App } from '../../package/apps.js'
import { positionOfKey } from '../../package/config.js'
import { unsupportedVersion } from '../../package/peers.js'
import { Edits } from '../edits.js'
import type { Blueprint } from './build.js'
import { addConfigPlugin } from './expo-config.js'

export function findApp(start: string): App {
  const root = folderWith('package.json', start)
  const manifest = root === undefined ? undefined : readPackageJson(root)
  const has = { ...manifest?.devDependencies, ...manifest?.dependencies }
  if (root && ('react-native' in has || 'expo' in has)) return { root, has }
  const cause =
    root && manifest === undefined
      ? `${path.join(root, 'package.json')} is not valid JSON`
      : `${start} is not inside a React Native app`
  throw new UserError(
    `\`--local\` needs an app, and ${cause}`,
    "Run it in the app's folder, or leave out `--local` to make a package",
  )
}

/** The app's versions that lie outside our ranges. The module admits them, or the app would no longer install. */
export function unsupportedIn({ root, has }: App): Map<string, string> {
  const versions = Object.keys(PEER_RANGES).map((name) => [name, unsupportedVersion(name, root, has)])
  return new Map(versions.flatMap(([name, version]) => (name && version ? [[name, version]] : [])))
}

export function warnOfVersions(app: App, unused: string[]): Diagnostic[] {
  const file = path.join(app.root, 'package.json')
  return [...unsupportedIn(app)]
    .filter(([name]) => !unused.includes(name))
    .map(([name, version]) =>
      diagnostic(
        'fragile-wiring',
        positionOfKey(file, readText(file), ['dependencies', name]),
        `The app has \`${name}\` ${version}, which the generated code is not known to work with`,
        `Move it to \`${PEER_RANGES[name]}\``,
      ),
    )
}

/** What a new package depends on, besides the pinned packages. */
export interface Dependencies {
  /** The versions of the packages that its specs import. */
  imported: Record<string, string>
  /** The peers that it does not need. */
  optional: string[]
  /** This tool, as a range or as a file in the package. */
  tool: string
}

/** The pinned react-native-worklets does not install beside a newer React Native. */
export function workletsFor({ root, has }: App): string {
  const version = semver.coerce(installedVersion('react-native', root) ?? has['react-native'])
  const fitting = WORKLETS_BY_REACT_NATIVE.findLast(
    ({ first }) => version && semver.satisfies(version, `>=${first}`),
  )
  return fitting?.worklets ?? VERSIONS['react-native-worklets']
}

/** Prettier reads only the ignore file of the folder that it is run in. */
function ignoreInApp(root: string, folder: string): void {
  const file = path.join(root, PRETTIER_IGNORE)
  const before = readTextIfPresent(file) ?? ''
  const pattern = `/${relativeTo(root, folder).replace(/[\\*?[\]]/g, '\\$&')}/**/generated/\n`
  const line = before === '' || before.endsWith('\n') ? pattern : `\n${pattern}`
  appendFileSync(file, before === '' ? line : withLineEndsOf(file, line))
}

/** Adds the module to the app, with whatever it needs that the app lacks. Versions that the app has stay. */
export function linkIntoApp(
  { root, has }: App,
  { root: folder, pkg, packageManager }: Blueprint,
  { imported, optional, tool }: Dependencies,
): void {
  const inApp = `./${relativeTo(root, folder)}`
  const nitro = installedVersion(NITRO, root) ?? has[NITRO] ?? VERSIONS.nitrogen
  const peers = pinned(RUNTIME_PACKAGES.filter((name) => !optional.includes(name)))
  if ('react-native-worklets' in peers) peers['react-native-worklets'] = workletsFor({ root, has })
  const wanted = {
    dependencies: { ...imported, ...peers, [pkg.packageName]: linkTo(inApp, packageManager) },
    devDependencies: { [TOOL_NAME]: tool.replace(/^file:/, `file:${inApp}/`), nitrogen: nitro },
  }
  const edits = new Edits(root)
  for (const [group, ranges] of Object.entries(wanted)) {
    for (const [name, range] of Object.entries(ranges))
      if (!Object.hasOwn(has, name)) edits.setField([group, name], range)
  }
  addConfigPlugin(edits, pkg.packageName)
  edits.apply()
  ignoreInApp(root, folder)
}
