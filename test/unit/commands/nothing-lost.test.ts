import { execFile } from 'node:child_process'
import { renameSync, rmSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { beforeAll, describe, expect, test } from 'vitest'
import { generate } from '../../../src/index.js'
import { LOCK, smallPackage, SPEC, withMember } from '../../support/small-package.js'
import { cli, edit, read, REPOSITORY, scratch, snapshot, writeFiles } from '../../support/workspace.js'

const fresh = smallPackage()
const HELPER = 'ios/generated/FrameImage.swift'
const errorsOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code)

function edited() {
  const root = fresh()
  edit(root, SPEC, (text) => withMember("mode: 'a' | 'b'")(text.replace('{ mean: number }', 'number')))
  return root
}

let healthy: Record<string, string>
beforeAll(async () => {
  const root = edited()
  await generate({ cwd: root })
  healthy = snapshot(root)
})

/** Runs `generate` with the given code in place of the nth call of an `fs` function on the package's staging folder. */
function interrupted(root: string, name: string, nth: number, code: string) {
  const preload = `const fs = require('node:fs'), real = fs.${name}; let calls = 0
    fs.${name} = (...args) => { if (String(args[0]).includes('-staging') && ++calls === ${nth}) { ${code} } return real(...args) }
    require('node:module').syncBuiltinESMExports()`
  return cli(['generate'], root, 'frame-plugin', [
    '--require',
    path.join(scratch({ 'preload.cjs': preload }), 'preload.cjs'),
  ])
}

describe('nothing is written', () => {
  const fakeNitrogen = (source) => (root) =>
    writeFiles(root, {
      'node_modules/nitrogen/package.json': '{ "version": "9.0.0", "bin": "cli.js" }',
      'node_modules/nitrogen/cli.js': source,
    })

  test.each([
    ['an error in a spec', 'untyped-value', (root) => edit(root, SPEC, withMember('bad: any'))],
    [
      'a nitrogen that fails halfway',
      'nitrogen-failed',
      fakeNitrogen(
        "require('fs').mkdirSync('nitrogen/generated/shared', { recursive: true }); throw new Error('broken')",
      ),
    ],
    ['a nitrogen that finds no spec', 'nitrogen-failed', fakeNitrogen('')],
    [
      'a generated file that was edited',
      'edited-generated-file',
      (root) => edit(root, HELPER, (text) => `${text}// mine\n`),
    ],
    [
      'a stale file that was edited',
      'edited-generated-file',
      (root) => edit(root, 'nitrogen/generated/shared/c++/ProbeRunResult.hpp', (text) => `${text}// mine\n`),
    ],
    [
      "an author's file in the way",
      'file-in-the-way',
      (root) => writeFiles(root, { 'nitrogen/generated/shared/c++/ProbeMode.hpp': '// mine' }),
    ],
  ])('with %s', async (_, code, plant) => {
    const root = edited()
    plant(root)
    const before = snapshot(root)
    expect(errorsOf(await generate({ cwd: root }))).toEqual([code])
    expect(snapshot(root)).toEqual(before)
  })

  test('with a full disk', () => {
    const root = edited()
    const before = snapshot(root)
    const { status, stderr } = interrupted(root, 'writeFileSync', 4, "return real('/dev/full', 'x')")
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^error: ENOSPC.*\n {2}help: .*disk space.*\n$/),
    ])
    expect(snapshot(root)).toEqual(before)
  })

  test('with a lock file from a newer version', async () => {
    const root = edited()
    edit(root, LOCK, (text) => text.replace('"version": 1', '"version": 2'))
    const before = snapshot(root)
    await expect(generate({ cwd: root, force: true })).rejects.toThrow('newer version')
    expect(snapshot(root)).toEqual(before)
  })

  test('through a link that leaves the package', async () => {
    const [root, outside] = [edited(), scratch()]
    rmSync(path.join(root, 'ios/generated'), { recursive: true })
    symlinkSync(outside, path.join(root, 'ios/generated'))
    await expect(generate({ cwd: root })).rejects.toThrow('leads out of the package')
    expect(snapshot(outside)).toEqual({})
  })
})

test('--force replaces an edited file and one in the way', async () => {
  const root = edited()
  writeFiles(root, { [HELPER]: '// mine', 'nitrogen/generated/shared/c++/ProbeMode.hpp': '// mine' })
  await generate({ cwd: root, force: true })
  expect(snapshot(root)).toEqual(healthy)
})

describe('after a kill, the next run heals the rest', () => {
  const kill = "process.kill(process.pid, 'SIGKILL')"
  // The killed run's lock is keyed by its path, and moving the package spares the test the wait for it to go stale.
  const moved = (root) => (renameSync(root, `${root}-moved`), `${root}-moved`)

  test.each([
    ['writeFileSync', 3],
    ['renameSync', 2],
    ['renameSync', 12],
  ])('in call %s number %i', async (name, nth) => {
    const killed = edited()
    expect(interrupted(killed, name, nth, kill).status).toBeNull()
    const root = nth === 12 ? killed : moved(killed)
    await generate({ cwd: root })
    expect(snapshot(root)).toEqual(healthy)
    if (root !== killed) renameSync(root, killed)
  })

  test('even if the spec has changed again', async () => {
    const killed = edited()
    const spec = read(killed, SPEC)
    edit(killed, SPEC, withMember('other(size: { w: number }): void'))
    interrupted(killed, 'renameSync', 20, kill)
    const root = moved(killed)
    writeFiles(root, { [SPEC]: spec })
    await generate({ cwd: root })
    expect(snapshot(root)).toEqual(healthy)
    renameSync(root, killed)
  })
})

test('two runs at once end as one does', async () => {
  const root = edited()
  const start = () =>
    promisify(execFile)(process.execPath, [path.join(REPOSITORY, 'bin/frame-plugin.js'), 'generate'], {
      cwd: root,
    })
  await Promise.all([start(), start()])
  expect(snapshot(root)).toEqual(healthy)
})

describe('the lock file', () => {
  test.each([
    ['is missing', (root) => rmSync(path.join(root, LOCK))],
    [
      'has a merge conflict',
      (root) =>
        edit(root, LOCK, (text) =>
          text.replace(/.*"config".*\n/, '<<<<<<< ours\n$&=======\n  "config": "",\n>>>>>>> theirs\n'),
        ),
    ],
    ['is nonsense', (root) => writeFiles(root, { [LOCK]: '{ "version": 1, "outputs": 5 }' })],
  ])('is rebuilt if it %s', async (_, plant) => {
    const root = edited()
    plant(root)
    expect(errorsOf(await generate({ cwd: root }))).toEqual([])
    expect(snapshot(root)).toEqual(healthy)
  })

  test('is not needed to keep an edit: it is reported, or else copied aside', async () => {
    const [same, changed] = [fresh(), edited()]
    for (const root of [same, changed]) {
      rmSync(path.join(root, LOCK))
      edit(root, HELPER, (text) => `${text}// mine\n`)
    }
    expect(errorsOf(await generate({ cwd: same }))).toEqual(['edited-generated-file'])
    const { help } = (await generate({ cwd: changed })).diagnostics.find(
      ({ code }) => code === 'replaced-unlisted-files',
    )
    expect(read(help.replace(/.* is in /, ''), HELPER)).toContain('// mine')
  })

  test("cannot point us at an author's file, or outside the package", async () => {
    const root = fresh('package')
    writeFiles(root, { '../outside.txt': '', 'ios/Empty.swift': '' })
    const lock = JSON.parse(read(root, LOCK))
    for (const file of [
      '../outside.txt',
      path.join(root, '../outside.txt'),
      'ios/Empty.swift',
      'src/generated/../../ios/Empty.swift',
      '..\\outside.txt',
    ]) {
      lock.outputs[file] = 'e3b0c44298fc1c14'
    }
    const before = snapshot(path.dirname(root))
    writeFiles(root, { [LOCK]: JSON.stringify(lock) })
    await generate({ cwd: root, force: true })
    expect(snapshot(path.dirname(root))).toEqual(before)
  })
})
