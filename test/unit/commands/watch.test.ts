import { existsSync, rmSync } from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { watch } from '../../../src/commands/generate/watch.js'
import { smallPackage, SPEC, withMember } from '../../support/small-package.js'
import { plugin } from '../../support/spec-text.js'
import { edit, read, writeFiles } from '../../support/workspace.js'

const fresh = smallPackage()
const soon = (check: () => void) => vi.waitFor(check, { timeout: 60_000, interval: 20 })

test('watch survives errors, and follows new, imported and deleted files', async () => {
  const root = fresh('package')
  let codes: string[]
  const onFailure = vi.fn()
  const onChecked = (diagnostics) => (codes = diagnostics.map(({ code }) => code))
  onTestFinished(await watch({ cwd: root }, { onChecked, onDone: () => undefined, onFailure }))
  await soon(() => expect(codes).toEqual([]))
  const nitroSpec = () => read(root, 'src/generated/ProbeKit.nitro.ts')

  writeFiles(root, { '../common/box.ts': 'export interface Box { class: string }' })
  edit(root, SPEC, withMember("box: import('../../common/box').Box"))
  await soon(() => expect(codes).toEqual(['reserved-name']))
  // Chokidar takes a moment to start on a file that it has just been given.
  await vi.waitFor(
    () => {
      writeFiles(root, { '../common/box.ts': 'export interface Box { label: string }' })
      expect(codes).toEqual([])
    },
    { timeout: 60_000, interval: 500 },
  )
  await soon(() => expect(nitroSpec()).toContain('label: string'))

  writeFiles(root, { 'src/more/Other.plugin.ts': plugin('').replace('Probe', 'Other') })
  await soon(() => expect(existsSync(path.join(root, 'ios/HybridOther.swift'))).toBe(true))
  rmSync(path.join(root, 'src/more'), { recursive: true })
  await soon(() => expect(read(root, 'nitro.json')).not.toContain('Other'))
  expect(existsSync(path.join(root, 'ios/HybridOther.swift'))).toBe(true)
  expect(onFailure).not.toHaveBeenCalled()
})
