import { beforeAll, describe, expect, test, vi } from 'vitest'
import { bootPhone, examplePackage, native } from './phone.js'

let root: string
beforeAll(async () => void (root = await examplePackage()))

test('importing the package creates nothing native', () => {
  const create = vi.fn()
  const { api, outputs } = bootPhone(root, { FaceDetectorFactory: create, Counter: create, Overlay: create })
  expect(api.useFaceDetector).toBeTypeOf('function')
  expect(create).not.toHaveBeenCalled()
  expect(outputs).toEqual([])
})

describe('useX', () => {
  function boot() {
    const createFaceDetector = vi.fn(() => native({ dispose: vi.fn() }))
    return { ...bootPhone(root, { FaceDetectorFactory: () => ({ createFaceDetector }) }), createFaceDetector }
  }

  test('creates one plugin for equal options under StrictMode, and leaves it usable', async () => {
    const { api, renderHook, createFaceDetector } = boot()
    const hook = await renderHook((mode) => api.useFaceDetector({ mode }), 'accurate')
    await hook.rerender()
    expect(createFaceDetector.mock.calls).toEqual([[{ mode: 'accurate' }]])
    expect(new Set(hook.values).size).toBe(1)
    expect(hook.current()).toBe(createFaceDetector.mock.results[0].value)
    expect(hook.current().dispose).not.toHaveBeenCalled()
  })

  const buffer = new ArrayBuffer(1)
  test.each([
    ['keys in another order', { a: 1, b: [{ c: 2 }] }, { b: [{ c: 2 }], a: 1 }, 1],
    ['an explicit undefined', {}, { a: undefined }, 1],
    ['NaN, bigints and dates', { a: NaN, b: 1n, c: new Date(5) }, { a: NaN, b: 1n, c: new Date(5) }, 1],
    ['the same buffer', { buffer }, { buffer }, 1],
    ['another buffer', { buffer }, { buffer: new ArrayBuffer(1) }, 2],
    ['another HybridObject', { a: native({}) }, { a: native({}) }, 2],
    ['another date', { a: new Date(5) }, { a: new Date(6) }, 2],
    ['a longer array', { a: [1] }, { a: [1, 2] }, 2],
    ['a deep change', { a: [{ b: 1 }] }, { a: [{ b: 2 }] }, 2],
    ['an added key', {}, { a: null }, 2],
    ['a removed callback', { a: () => {} }, {}, 2],
  ])('compares by value: %s', async (_, before, after, creations) => {
    const { api, renderHook, createFaceDetector } = boot()
    const hook = await renderHook(api.useFaceDetector, before)
    await hook.rerender(after)
    expect(createFaceDetector).toHaveBeenCalledTimes(creations)
  })

  test('keeps the plugin for a new inline callback, and calls the newest', async () => {
    const { api, renderHook, createFaceDetector } = boot()
    const hook = await renderHook((base) => api.useFaceDetector({ on: [(n) => base + n] }), 10)
    await hook.rerender(20)
    expect(createFaceDetector).toHaveBeenCalledOnce()
    expect(createFaceDetector.mock.calls[0][0].on[0](1)).toBe(21)
  })

  test('throws where the plugin is not linked', async () => {
    const { api, renderHook } = bootPhone(root, {})
    await expect(renderHook(api.useRanger)).rejects.toThrow(/supports only iOS.*build the app again/)
  })
})

describe("useX with create: 'async'", () => {
  function boot() {
    const loads = []
    const createReader = () => new Promise((resolve, reject) => loads.push({ resolve, reject }))
    return { ...bootPhone(root, { ReaderFactory: () => ({ createReader }) }), loads }
  }

  test('loads once, and again for new options', async () => {
    const { api, renderHook, loads, React } = boot()
    const hook = await renderHook((limit) => api.useReader({ limit }), 1)
    expect(hook.current()).toEqual({ status: 'loading' })
    const plugin = native({})
    await React.act(async () => loads[0].resolve(plugin))
    await hook.rerender(1)
    expect(hook.current().status).toBe('ready')
    expect(hook.current().plugin).toBe(plugin)
    expect(loads).toHaveLength(1)

    hook.values.length = 0
    await hook.rerender(2)
    expect(new Set(hook.values.map(({ status }) => status))).toEqual(new Set(['loading']))
    await React.act(async () => loads[1].reject(new Error('No model')))
    expect(hook.current()).toEqual({ status: 'error', error: new Error('No model') })
  })

  test('ignores a load that newer options overtook', async () => {
    const { api, renderHook, loads, React } = boot()
    const hook = await renderHook((limit) => api.useReader({ limit }), 1)
    await hook.rerender(2)
    await React.act(async () => loads[1].resolve(native({ limit: 2 })))
    await React.act(async () => loads[0].resolve(native({ limit: 1 })))
    expect(hook.current().plugin.limit).toBe(2)
  })
})
