// `--local`: a module inside an app.
import path from 'node:path'
import { UserError } from '../../diagnostics/user-error.js'
import { pinned, RUNTIME_PACKAGES } from '../../emit/scaffold/manifest.js'
import { linkTo, type PackageManagerName } from '../../emit/scaffold/package-managers.js'
import { TOOL_NAME } from '../../model/package-names.js'
import { VERSIONS } from '../../model/versions.js'
import { editJson } from '../../files/edit-json.js'
import { folderWith, relativeTo } from '../../files/folders.js'
import { installedVersion, readJsonIfValid, withLineEndsOf } from '../../files/json.js'
import { applySteps } from '../../sync/apply.js'
import { readText } from '../../files/text.js'

export interface App {
  root: string
  /** Its dependencies and dev dependencies. */
  has: Record<string, string>
}

export function findApp(start: string): App {
  const root = folderWith('package.json', start)
  const manifest =
    root &&
    readJsonIfValid<Record<string, Record<string, string> | undefined>>(path.join(root, 'package.json'))
  const has = { ...(manifest && manifest.devDependencies), ...(manifest && manifest.dependencies) } as Record<
    string,
    string
  >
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

export interface Link {
  folder: string
  packageName: string
  imported: Record<string, string>
  /** A range, or a file in the module. */
  tool: string
  packageManager: PackageManagerName
}

/** Adds the module to the app, with whatever it needs that the app lacks. Versions that the app has stay. */
export function linkIntoApp(
  { root, has }: App,
  { folder, packageName, imported, tool, packageManager }: Link,
): void {
  const file = path.join(root, 'package.json')
  const inApp = `./${relativeTo(root, folder)}`
  const nitro =
    installedVersion('react-native-nitro-modules', root) ??
    has['react-native-nitro-modules'] ??
    VERSIONS.nitrogen
  const wanted = {
    dependencies: { ...imported, ...pinned(RUNTIME_PACKAGES), [packageName]: linkTo(inApp, packageManager) },
    devDependencies: { [TOOL_NAME]: tool.replace(/^file:/, `file:${inApp}/`), nitrogen: nitro },
  }
  let text = readText(file)
  for (const [group, ranges] of Object.entries(wanted)) {
    for (const [name, range] of Object.entries(ranges))
      if (!Object.hasOwn(has, name)) text = editJson(text, [group, name], range)
  }
  applySteps(root, [{ path: 'package.json', contents: withLineEndsOf(file, text) }])
}
