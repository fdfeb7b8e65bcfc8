import { frameFromPixels } from 'create-frame-plugin/testing'
import { expect, test } from 'vitest'
import { createFaceDetector } from '../src'

test('FaceDetector can be created', async () => {
  expect((await createFaceDetector()).name).toBe('FaceDetector')
})

test('detect takes a frame', async () => {
  const plugin = await createFaceDetector()
  const frame = frameFromPixels({ width: 64, height: 48, data: new Uint8Array(64 * 48 * 3).fill(128) })
  // Once the method is written, expect its result here.
  await expect(async () => plugin.detect(frame)).rejects.toThrow('not implemented')
  frame.dispose()
})
