import { execFileSync } from 'node:child_process'
import { statSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { tarball } from '../../../src/files/tarball.js'
import { scratch, snapshot } from '../../support/workspace.js'

test("the system's tar unpacks files of every length, with long and non-ASCII paths", () => {
  const files = {
    empty: '',
    'bin/block': 'x'.repeat(512),
    'größe/more': 'y'.repeat(513),
    [`${'deep/'.repeat(30)}file`]: 'split path',
    ['n'.repeat(120)]: 'long name',
  }
  const entries = Object.entries(files).map(([path, text]) => ({
    path,
    contents: Buffer.from(text),
    isExecutable: path.startsWith('bin/'),
  }))
  const folder = scratch()
  execFileSync('tar', ['-xzf', '-'], { cwd: folder, input: tarball(entries) })
  expect(snapshot(folder)).toEqual(files)
  const isExecutable = (name) => (statSync(path.join(folder, name)).mode & 0o100) !== 0
  expect(['bin/block', 'empty'].map(isExecutable)).toEqual([true, false])
})
