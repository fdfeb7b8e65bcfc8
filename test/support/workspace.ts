import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url))
export const FIXTURES = path.join(REPOSITORY, 'fixtures')

const made: string[] = []
afterAll(() => made.forEach((folder) => rmSync(folder, { recursive: true, force: true })))

export function writeFiles(root: string, files: Record<string, string | Uint8Array>) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true })
    writeFileSync(path.join(root, name), contents)
  }
}

/** A folder outside the checkout, removed after the test file. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'frame-plugin-test-')))
  made.push(root)
  writeFiles(root, files)
  return root
}

/** Runs the built CLI. */
export function cli(args: string[], cwd: string, bin = 'frame-plugin') {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [path.join(REPOSITORY, `bin/${bin}.js`), ...args],
    {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, NO_COLOR: '1' },
      maxBuffer: 2 ** 28,
    },
  )
  return { status, stdout, stderr }
}
