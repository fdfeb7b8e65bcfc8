import { frameFromPixels } from 'create-frame-plugin/testing'
import { expect, test } from 'vitest'
import { createSharpness } from '../src'

test('Sharpness can be created', async () => {
  expect((await createSharpness()).name).toBe('Sharpness')
})

test('measure takes a frame', async () => {
  const plugin = await createSharpness()
  const frame = frameFromPixels({ width: 64, height: 48, data: new Uint8Array(64 * 48 * 3).fill(128) })
  // Once the method is written, expect its result here.
  await expect(async () => plugin.measure(frame)).rejects.toThrow('not implemented')
  frame.dispose()
})
