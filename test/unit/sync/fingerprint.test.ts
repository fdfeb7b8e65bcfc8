// A copy of the tool is changed without a new version, and run on a package that the original generated.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, readdirSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { VENDORED_TOOL } from '../../../src/commands/create/self.js'
import { generate } from '../../../src/index.js'
import { fingerprintOf, toolFingerprint } from '../../../src/sync/fingerprint.js'
import { LOCK, smallPackage } from '../../support/small-package.js'
import { edit, read, REPOSITORY, scratch, snapshot, writeFiles } from '../../support/workspace.js'

const fresh = smallPackage()

function copyOfTool() {
  const tool = scratch()
  for (const part of ['bin', 'dist', 'templates', 'package.json'])
    cpSync(path.join(REPOSITORY, part), path.join(tool, part), { recursive: true })
  symlinkSync(path.join(REPOSITORY, 'node_modules'), path.join(tool, 'node_modules'), 'junction')
  return tool
}

function generateWith(tool, cwd, ...flags) {
  const command = [path.join(tool, 'bin/frame-plugin.js'), 'generate', ...flags]
  return spawnSync(process.execPath, command, { cwd, encoding: 'utf8' })
}

function unpacked(tarball) {
  const folder = scratch()
  execFileSync('tar', ['-xzf', tarball], { cwd: folder })
  return path.join(folder, 'package')
}

test('a changed template makes the bindings stale', () => {
  const [tool, root] = [copyOfTool(), fresh()]
  edit(tool, 'templates/js/create.hbs', (text) => `// Newer.\n${text}`)
  expect(generateWith(tool, root, '--check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('+// Newer.'),
  })
})

test("changed patches are applied to a new run of nitrogen's", () => {
  const [tool, root] = [copyOfTool(), fresh()]
  writeFiles(tool, {
    'dist/sync/nitrogen/patches/index.js':
      'export const applyPatches = (files) => files.map((file) => ({ ...file, contents: `${file.contents}// Newer.` }))',
  })
  expect(generateWith(tool, root).status).toBe(0)
  expect(read(root, 'nitrogen/generated/shared/c++/HybridProbeSpec.hpp')).toContain('// Newer.')
})

test.each([
  ['another tool with the same output', (lock) => ({ ...lock, fingerprint: '0123456789abcdef' })],
  ['a tool from before fingerprints', (lock) => ({ ...lock, fingerprint: undefined })],
])('the lock of %s passes the check, and is all that generate changes', async (_, change) => {
  const root = fresh()
  const current = snapshot(root)
  edit(root, LOCK, (text) => JSON.stringify(change(JSON.parse(text))))
  expect((await generate({ cwd: root, check: true })).diagnostics).toEqual([])
  expect(await generate({ cwd: root })).toMatchObject({ diagnostics: [], changes: [] })
  expect(snapshot(root)).toEqual(current)
})

test('the packed tool and the vendored copy have the fingerprint of the checkout', () => {
  const [tool, packs] = [copyOfTool(), scratch()]
  // Some versions of npm would build again, even with --ignore-scripts.
  edit(tool, 'package.json', (text) => JSON.stringify({ ...JSON.parse(text), scripts: undefined }))
  execFileSync('npm', ['pack', '--pack-destination', packs], { cwd: tool, stdio: 'pipe' })
  expect(fingerprintOf(unpacked(path.join(packs, readdirSync(packs)[0])))).toBe(toolFingerprint())
  expect(fingerprintOf(unpacked(path.join(fresh(), VENDORED_TOOL)))).toBe(toolFingerprint())
})

test("line ends and a file manager's litter do not count", () => {
  const tool = copyOfTool()
  for (const file of ['templates/js/create.hbs', 'dist/emit/render.js'])
    edit(tool, file, (text) => text.replaceAll('\n', '\r\n'))
  writeFiles(tool, { 'templates/.DS_Store': 'x', 'templates/js/Thumbs.db': 'x' })
  expect(fingerprintOf(tool)).toBe(toolFingerprint())
})
