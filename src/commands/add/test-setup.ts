// What a package needs before it can run a plugin's tests.
import { readdirSync } from 'node:fs'
import path from 'node:path'
import { pinned } from '../../emit/scaffold/manifest.js'
import { TEST_SCRIPT, TEST_TOOLS } from '../../emit/tests/index.js'
import { editJson } from '../../files/edit-json.js'
import { withLineEndsOf } from '../../files/json.js'
import { readText } from '../../files/text.js'
import { TOOL_NAME } from '../../model/package-names.js'
import type { PackageConfig } from '../../package/config.js'
import { applySteps } from '../../sync/apply.js'

const ANY_VITEST_CONFIG = /^vite(st)?\.config\.[cm]?[jt]s$/
const PLACEHOLDER_SCRIPT = 'no test specified'

const testScriptOf = ({ manifest }: PackageConfig): string | undefined => {
  const script = (manifest.scripts as Record<string, unknown> | undefined)?.test
  return typeof script === 'string' && !script.includes(PLACEHOLDER_SCRIPT) ? script : undefined
}

export const vitestConfigOf = (root: string): string | undefined =>
  readdirSync(root).find((name) => ANY_VITEST_CONFIG.test(name))

/** A module inside an app has no tools of its own, and another test runner would fail on our tests. */
export function takesTests(config: PackageConfig): boolean {
  const present = vitestConfigOf(config.root)
  if (present !== undefined) return readText(path.join(config.root, present)).includes('framePlugin')
  return config.manifest.devDependencies?.[TOOL_NAME] !== undefined && testScriptOf(config) === undefined
}

/** Adds the script and the tools that package.json lacks. Undefined if it lacks none. */
export function completeManifest(config: PackageConfig): { addedPackages: string[] } | undefined {
  const { dependencies, devDependencies } = config.manifest
  const file = path.join(config.root, 'package.json')
  const lacking = TEST_TOOLS.filter((name) => (dependencies?.[name] ?? devDependencies?.[name]) === undefined)
  const before = readText(file)
  let text = testScriptOf(config) === undefined ? editJson(before, ['scripts', 'test'], TEST_SCRIPT) : before
  for (const [name, version] of Object.entries(pinned(lacking)))
    text = editJson(text, ['devDependencies', name], version)
  if (text === before) return undefined
  applySteps(config.root, [{ path: 'package.json', contents: withLineEndsOf(file, text) }])
  return { addedPackages: lacking }
}
