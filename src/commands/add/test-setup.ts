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

const lackingTools = ({
  manifest: { dependencies, devDependencies },
}: PackageConfig): (typeof TEST_TOOLS)[number][] =>
  TEST_TOOLS.filter((name) => (dependencies?.[name] ?? devDependencies?.[name]) === undefined)

/** The text of package.json, with the script and the tools that it lacks. */
export function withTestTools(text: string, config: PackageConfig): string {
  const withScript =
    testScriptOf(config) === undefined ? editJson(text, ['scripts', 'test'], TEST_SCRIPT) : text
  return Object.entries(pinned(lackingTools(config))).reduce(
    (edited, [name, version]) => editJson(edited, ['devDependencies', name], version),
    withScript,
  )
}

/** Undefined if package.json lacks nothing. */
export function completeManifest(config: PackageConfig): { addedPackages: string[] } | undefined {
  const file = path.join(config.root, 'package.json')
  const before = readText(file)
  const text = withTestTools(before, config)
  if (text === before) return undefined
  applySteps(config.root, [{ path: 'package.json', contents: withLineEndsOf(file, text) }])
  return { addedPackages: lackingTools(config) }
}
