import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { produceFromSources } from '../../../src/desktop/cache.js'

test('a result whose source was saved during the compile is dropped and made again', async () => {
  const cache = mkdtempSync(path.join(tmpdir(), 'frame-plugin-cache-'))
  vi.stubEnv('FRAME_PLUGIN_CACHE', cache)
  onTestFinished(() => {
    vi.unstubAllEnvs()
    rmSync(cache, { recursive: true })
  })
  let source = 'old'
  const result = await produceFromSources(
    () => source,
    (file) => {
      writeFileSync(file, source)
      source = 'new'
    },
  )
  expect(result).toBe(path.join(cache, 'new'))
  expect(readFileSync(result, 'utf8')).toBe('new')
  expect(existsSync(path.join(cache, 'old'))).toBe(false)
})
