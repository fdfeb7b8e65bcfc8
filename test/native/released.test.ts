// Packages that the released tool made keep working with today's, with no edit to the author's files.
import { spawnSync } from 'node:child_process'
import { cpSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { LOCK_FILE, readLock } from '../../src/sync/lock.js'
import { desktopModules } from '../support/desktop.js'
import { releasedTool } from '../support/released.js'
import { cli, FIXTURES, read, REPOSITORY, scratch, snapshot } from '../support/workspace.js'

const fixture = (name: string) => path.join(FIXTURES, 'released', name)

interface Made {
  flags: string[]
  /** Fixtures that take the place of stubs, by their path in the package. */
  classes?: string[]
  /** For `run`, and what it must give for a grey picture. */
  args?: unknown[]
  result: unknown
}

const GREY = 120
const MEAN = expect.objectContaining({ mean: expect.closeTo(GREY, -0.3) })

const PACKAGES: Record<string, Made> = {
  bright: { flags: [], result: MEAN },
  native: { flags: ['--ios', 'c++', '--android', 'c++'], result: MEAN },
  unions: {
    flags: ['--spec', fixture('Unions.plugin.ts')],
    classes: ['ios/HybridUnions.swift', 'android/src/main/java/com/margelo/nitro/unions/HybridUnions.kt'],
    args: [
      { id: 'seven', weight: 1.5 },
      { kind: 'circle', radius: 2.5 },
      { kind: 'square', side: 3.5 },
    ],
    result: 'seven 1.5 2.5 3.5',
  },
}

async function makeWithRelease(name: string, { flags, classes = [] }: Made) {
  const released = await releasedTool()
  const root = path.join(scratch(), name)
  released(['create', name, ...flags, '--yes', '--no-install', '--no-git'], path.dirname(root))
  symlinkSync(await desktopModules(), path.join(root, 'node_modules'))
  for (const file of classes) cpSync(fixture(path.basename(file)), path.join(root, file))
  released(['generate'], root)
  // It holds each class against the signatures of its day.
  released(['doctor'], root)
  return root
}

function authorsFiles(root: string) {
  const { outputs } = JSON.parse(read(root, LOCK_FILE))
  return Object.entries(snapshot(root)).filter(([file]) => file !== LOCK_FILE && !(file in outputs))
}

async function greyPicture(root: string) {
  const sharp = createRequire(path.join(root, 'package.json'))('sharp')
  const file = path.join(scratch(), 'grey.png')
  const background = { r: GREY, g: GREY, b: GREY }
  await sharp({ create: { width: 64, height: 48, channels: 3, background } }).toFile(file)
  return file
}

describe.each(Object.entries(PACKAGES))('the released package %s', (name, made) => {
  let root: string
  let lock: { written: unknown; opened: unknown }
  let before: unknown
  let generated: unknown

  function diagnosticsOf(...command: string[]) {
    const { status, stdout, stderr } = cli([...command, '--format', 'json'], root)
    expect(status, stdout + stderr).toBe(0)
    return JSON.parse(stdout).diagnostics
  }

  beforeAll(async () => {
    root = await makeWithRelease(name, made)
    lock = { written: JSON.parse(read(root, LOCK_FILE)), opened: readLock(root).lock }
    before = authorsFiles(root)
    generated = diagnosticsOf('generate')
  })

  test('has a lock that opens whole', () => {
    expect(lock.opened).toEqual(lock.written)
  })

  test("generates without a warning, and keeps the author's files as they are", () => {
    expect(generated).toEqual([])
    expect(authorsFiles(root)).toEqual(before)
  })

  test('passes generate --check and doctor', () => {
    expect(diagnosticsOf('generate', '--check')).toEqual([])
    expect(diagnosticsOf('doctor')).toEqual([])
  })

  test.each(['ios', 'android'])('runs as on %s', async (platform) => {
    const flags = ['--platform', platform, '--args', JSON.stringify(made.args ?? []), '--format', 'json']
    const { status, stdout, stderr } = cli(['run', await greyPicture(root), ...flags], root)
    expect(status, stderr).toBe(0)
    expect(JSON.parse(stdout).result).toEqual(made.result)
  })

  if (name !== 'native') return
  test('passes its own npm test', () => {
    const PATH = [path.join(REPOSITORY, 'node_modules/.bin'), process.env.PATH].join(path.delimiter)
    const env = { ...process.env, PATH, NO_COLOR: '1' }
    const { status, stdout, stderr } = spawnSync('npm', ['test'], { cwd: root, env, encoding: 'utf8' })
    expect(status, stdout + stderr).toBe(0)
    expect(stdout).toMatch(/Tests\s+[1-9]\d* passed/)
  })
})
