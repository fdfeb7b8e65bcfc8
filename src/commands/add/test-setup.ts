// What a package needs before it can run a plugin's tests.
import { readdirSync } from 'node:fs'
import path from 'node:path'
import { pinned } from '../../emit/scaffold/manifest.js'
import { TEST_SCRIPT, TEST_TOOLS } from '../../emit/tests/index.js'
import { readText } from '../../files/text.js'
import { TOOL_NAME } from '../../model/package-names.js'
import type { PackageConfig } from '../../package/config.js'
import type { Edits } from '../edits.js'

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

/** Adds the test script and the tools that package.json lacks, and gives the names of those tools. */
export function addTestTools(edits: Edits, config: PackageConfig): string[] {
  const { dependencies, devDependencies } = config.manifest
  const missing = TEST_TOOLS.filter((name) => (dependencies?.[name] ?? devDependencies?.[name]) === undefined)
  if (testScriptOf(config) === undefined) edits.setField(['scripts', 'test'], TEST_SCRIPT)
  for (const [name, version] of Object.entries(pinned(missing)))
    edits.setField(['devDependencies', name], version)
  return missing
}
