import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { globSync } from 'tinyglobby'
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

export const read = (root: string, name: string) => readFileSync(path.join(root, name), 'utf8')

/** Rewrites a file, and fails if that changes nothing. */
export function edit(root: string, name: string, change: (text: string) => string) {
  const before = read(root, name)
  const after = change(before)
  if (after === before) throw new Error(`The edit left ${name} as it was`)
  writeFileSync(path.join(root, name), after)
}

/** Every file of a folder with its bytes, to show that a command changed nothing. */
export function snapshot(root: string) {
  const files = globSync('**', {
    cwd: root,
    dot: true,
    ignore: ['node_modules', '.git'],
    followSymbolicLinks: false,
  })
  return Object.fromEntries(files.sort().map((name) => [name, readFileSync(path.join(root, name), 'latin1')]))
}

/** A folder outside the checkout, removed after the test file. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'frame-plugin-test-')))
  made.push(root)
  writeFiles(root, files)
  return root
}

/** Runs the built CLI. */
export function cli(args: string[], cwd: string, bin = 'frame-plugin', nodeFlags: string[] = []) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...nodeFlags, path.join(REPOSITORY, `bin/${bin}.js`), ...args],
    {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, NO_COLOR: '1' },
      maxBuffer: 2 ** 28,
      timeout: 15 * 60_000,
    },
  )
  return { status, stdout, stderr }
}
