// What depends on the version of react-native-worklets, at both ends of the peer range.
import path from 'node:path'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { PEERS, WORKLETS_BY_REACT_NATIVE } from '../../../src/model/versions.js'
import { newest, oldest } from '../../support/packages.js'
import { releasedFile } from '../../support/released.js'
import { IS_SLOW } from '../../support/slow.js'
import { read, REPOSITORY, writeFiles } from '../../support/workspace.js'
import { messagesOf, mountOutput, phoneWith, startOutput } from './output.js'
import { examplePackage, native } from './phone.js'
import { LentBuffer } from './runtimes/nitro.js'

const WORKLETS = 'react-native-worklets'
const { range } = PEERS[WORKLETS]
/** CI takes the newest that a README names, and does not ask npm. */
const ENDS = {
  oldest: oldest(WORKLETS, range),
  newest: IS_SLOW ? newest(WORKLETS, range) : WORKLETS_BY_REACT_NATIVE.at(-1).worklets,
}
const FRAME_INTERVAL = 33

const IMPORTS = "import { useFaceDetectorOutput, useReaderOutput } from './src/generated/index'\n"

const APP = `${IMPORTS}
export function chained(plugin, frame) {
  'worklet'
  return plugin.read(frame).then((first) => plugin.read(frame).then((second) => [first, second]))
}
export async function awaiting(plugin, frame) {
  'worklet'
  return [await plugin.read(frame), await plugin.read(frame)]
}
export function usePlain(props) {
  return useFaceDetectorOutput({ ...props, process: (plugin, frame) => { 'worklet'; return [plugin.detect(frame)[0].bounds] } })
}
export function useCapturing({ key = 'bounds', ...props }) {
  return useFaceDetectorOutput({ ...props, process(plugin, frame) { 'worklet'; return plugin.detect(frame).map((face) => face[key]) } })
}
export function useLifted(props) {
  return useFaceDetectorOutput({ ...props, process(plugin, frame) { 'worklet'; return plugin.detect(frame).map((face) => face.bounds) } })
}
export function useOptedOut(props) {
  'use no memo'
  return useFaceDetectorOutput({ ...props, process(plugin, frame) { 'worklet'; return plugin.detect(frame).map((face) => face.bounds) } })
}`

function sampleInDocs(hookName: string) {
  const samples = read(REPOSITORY, 'docs/react.md').match(/(?<=^```tsx\n)[^]*?(?=^```)/gm)!
  return IMPORTS + samples.find((code) => code.includes(`function ${hookName}`))
}

async function appWith(version: string) {
  const root = await examplePackage(version)
  writeFiles(root, {
    'app.ts': APP,
    'bounds.ts': sampleInDocs('useBounds'),
    'lines.ts': sampleInDocs('useLines'),
  })
  return root
}

/** A phone whose plugin answers on another thread, `duration` ms after each call. */
function slowPhone(
  root: string,
  duration: number,
  answer: (count: number) => unknown = (count) => count,
  options = {},
) {
  let count = 0
  const method = (frame) =>
    new Promise<void>((resolve) => phone.clock.after(duration, resolve)).then(() => {
      if (frame.disposals > 0) throw new Error('This Frame has already been disposed!')
      return answer(++count)
    })
  const phone = phoneWith(root, method, options)
  return phone
}

/** Films for 100 frames, then stops. CameraX sends no frame while the last one is held. */
async function film({ next, settle }: Awaited<ReturnType<typeof mountOutput>>, camera = 'AVFoundation') {
  const frames = []
  for (let tick = 0; tick < 100; tick++) {
    if (camera !== 'CameraX' || frames.at(-1)?.disposals !== 0) frames.push(next())
    await settle(FRAME_INTERVAL)
  }
  await settle()
  return frames.map(({ disposals }) => disposals)
}

const countTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1)

afterEach(() => vi.restoreAllMocks())

describe.each(Object.entries(ENDS))('with the %s worklets', (end, version) => {
  let root: string
  beforeAll(async () => void (root = await appWith(version)))

  const startReader = (phone: ReturnType<typeof phoneWith>, props = {}) =>
    mountOutput(phone, phone.api.useReaderOutput, props)

  test.each([
    ['AVFoundation', 10, 100, 100],
    ['CameraX', 10, 100, 100],
    ['AVFoundation', 45, 100, 50],
    ['CameraX', 45, 50, 50],
  ])('100 frames of %s through a call of %d ms leave none held', async (camera, duration, sent, results) => {
    const app = await startReader(slowPhone(root, duration))
    expect(await film(app, camera)).toEqual(Array(sent).fill(1))
    expect(app.onResult.mock.calls.flat()).toEqual(countTo(results))
    expect(app.onError).not.toHaveBeenCalled()
    expect(app.clock.timers).toEqual([])
  })

  test('100 rejections are reported, and leave no frame held', async () => {
    const app = await startReader(slowPhone(root, 10, (count) => Promise.reject(new Error(`${count}`))))
    expect(await film(app, 'CameraX')).toEqual(Array(100).fill(1))
    expect(messagesOf(app.onError)).toEqual(countTo(100).map(String))
  })

  // V8's async functions cannot use the Promise that stands in for that of a Hermes without a microtask queue.
  test.each(end === 'newest' ? ['chained', 'awaiting'] : ['chained'])(
    'a %s `process` settles',
    async (name) => {
      const phone = slowPhone(root, 5)
      const app = await startReader(phone, { process: phone.load('app')[name] })
      expect(await film(app, 'CameraX')).toEqual(Array(100).fill(1))
      expect(app.onResult).toHaveBeenCalledTimes(100)
      expect(app.onResult).toHaveBeenLastCalledWith([199, 200])
    },
  )

  test.each([
    ['stops', {}, 1],
    ['stops, and nobody listens', { onResult: undefined }, 0],
    ['is unmounted', {}, 0],
  ])('a pending call frees its frame when the camera %s', async (event, props, results) => {
    const app = await startReader(slowPhone(root, 800), props)
    const frame = app.next()
    if (event === 'is unmounted') await app.hook.unmount()
    await app.settle(799)
    expect(frame.disposals).toBe(0)
    await app.settle(110)
    expect(frame.disposals).toBe(1)
    expect(app.onResult).toHaveBeenCalledTimes(results)
  })

  test('a call that never ends wakes the thread four times a second', async () => {
    const app = await startReader(slowPhone(root, Infinity))
    app.next()
    await app.elapse(5000)
    const after = vi.spyOn(app.clock, 'after')
    await app.elapse(1000)
    expect(after).toHaveBeenCalledTimes(4)
  })

  test('a synchronous plugin sets no timer', async () => {
    const app = await startOutput(root, 'useFaceDetectorOutput', () => 1)
    app.next()
    expect(app.clock.timers).toEqual([])
  })

  describe.each([
    ['useFaceDetectorOutput', (answer: () => unknown) => answer()],
    ['useReaderOutput', async (answer: () => unknown) => answer()],
  ])('%s', (hookName, give) => {
    /** Runs a frame for each outcome while the React thread is busy, and gives what then arrives, in order. */
    async function afterBusyReact(outcomes: unknown[]) {
      const arrived = []
      const left = [...outcomes]
      const answer = () => {
        if (left[0] instanceof Error) throw left.shift()
        return left.shift()
      }
      const listeners = {
        onResult: (result) => arrived.push(result),
        onError: (error) => arrived.push(`${error}`),
      }
      const app = await startOutput(root, hookName, () => give(answer), listeners)
      while (left.length > 0) {
        app.next()
        await app.elapse(FRAME_INTERVAL)
      }
      expect(app.reactJobs).toHaveLength(1)
      await app.settle()
      return arrived
    }

    test.each([
      ['results', countTo(100), [100]],
      ['errors', countTo(100).map((count) => new Error(`${count}`)), ['Error: 100']],
      ['a recovery', [1, new Error('a'), 2, new Error('b'), 3], ['Error: b', 3]],
      ['a failure', [1, new Error('a')], ['Error: a']],
      ['an empty result', [1, undefined], [undefined]],
      ['null', [1, null], [null]],
    ])('only the newest waits for a busy React thread: %s', async (_, outcomes, arrived) => {
      expect(await afterBusyReact(outcomes)).toEqual(arrived)
    })

    test('buffers, errors, dates and HybridObjects cross, and pixels are copied before disposal', async () => {
      const pixels = new LentBuffer([1, 2, 3])
      const tracker = native({})
      const result = { pixels, problems: [new Error('dim')], seen: new Date(5), id: 2n ** 63n, tracker }
      const app = await startOutput(root, hookName, (frame) => {
        frame.dispose = vi.fn(() => pixels.overwrite())
        return give(() => result)
      })
      const frame = app.next()
      await app.elapse(FRAME_INTERVAL)
      expect(frame.dispose).toHaveBeenCalledOnce()
      await app.settle()
      const [arrived] = app.onResult.mock.lastCall
      expect(arrived.pixels).toBeInstanceOf(ArrayBuffer)
      expect([...new Uint8Array(arrived.pixels)]).toEqual([1, 2, 3])
      expect(arrived.problems[0]).toBeInstanceOf(Error)
      expect(arrived).toMatchObject({ problems: [{ message: 'dim' }], seen: result.seen, id: result.id })
      expect(arrived.tracker).toBe(tracker)
    })
  })

  // It compiles the package's hooks too, as it does those of a module inside an app.
  describe('under React Compiler', () => {
    async function runOnce(hookIn: (load) => (props) => unknown) {
      const phone = phoneWith(root, () => [{ bounds: 7 }], { reactCompiler: true })
      const app = await mountOutput(phone, hookIn(phone.load))
      expect(app.next().disposals).toBe(1)
      await app.settle()
      return { results: app.onResult.mock.calls.flat(), errors: messagesOf(app.onError) }
    }

    test.each(['usePlain', 'useCapturing', 'useOptedOut'])(
      'the inline `process` of %s works',
      async (name) => {
        expect(await runOnce((load) => load('app')[name])).toEqual({ results: [[7]], errors: [] })
      },
    )

    test('a lifted callback gives an error with the cure, and the cure in the docs works', async () => {
      const advice = expect.stringMatching(/React Compiler.*outside the component.*'use no memo'/)
      expect(await runOnce((load) => load('app').useLifted)).toEqual({ results: [], errors: [advice] })
      const cured = (load) => (props) => load('bounds').useBounds(props.onResult)
      expect(await runOnce(cured)).toEqual({ results: [[7]], errors: [] })
    })

    test('an async plugin works', async () => {
      const app = await startReader(slowPhone(root, 10, undefined, { reactCompiler: true }))
      expect(await film(app, 'CameraX')).toEqual(Array(100).fill(1))
      expect(app.onResult).toHaveBeenCalledTimes(100)
    })

    test("so does the docs' own worklet, also after a rejection", async () => {
      const log = vi.spyOn(console, 'error').mockImplementation(() => {})
      const answer = (count: number) => (count === 1 ? Promise.reject(new Error('blurred')) : count)
      const phone = slowPhone(root, 45, answer, { reactCompiler: true })
      const reader = await phone.api.createReader()
      const { useLines } = phone.load('lines')
      const app = await mountOutput(phone, ({ onResult }) => useLines(reader, onResult))
      expect(await film(app)).toEqual(Array(100).fill(1))
      expect(app.onResult.mock.calls.flat()).toEqual(countTo(50).slice(1))
      expect(log).toHaveBeenCalledWith(expect.objectContaining({ message: 'blurred' }))
      expect(app.clock.timers).toEqual([])
    })
  })
})

test.each([
  ['oldest', { calls: 100, results: 100, held: 0 }],
  ['newest', { calls: 1, results: 0, held: 1 }],
])("the first release's hook hangs only where microtasks wait: %s worklets", async (end, expected) => {
  const root = await appWith(ENDS[end])
  for (const name of ['useFrameWorklet.ts', 'useDelivery.ts']) {
    writeFiles(path.join(root, 'src/generated/runtime'), {
      [name]: releasedFile(`templates/js/runtime/${name}`),
    })
  }
  const phone = slowPhone(root, 10)
  const disposals = await film(await mountOutput(phone, phone.api.useReaderOutput))
  expect({
    calls: phone.call.mock.calls.length,
    results: phone.onResult.mock.calls.length,
    held: disposals.filter((count) => count === 0).length,
  }).toEqual(expected)
})
