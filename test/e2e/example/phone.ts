// Real React and VisionCamera's real output hooks, over a camera and plugins that the test controls.
import { symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { scratch } from '../../support/workspace.js'
import { fakeWorklets, Native } from './fake-worklets.js'
import { createLoader } from './loader.js'
import { appModules, exampleModel, jsFilesOf } from './package.js'

Object.assign(globalThis, {
  IS_REACT_ACT_ENVIRONMENT: true,
  IS_REACT_NATIVE_TEST_ENVIRONMENT: true,
  __DEV__: true,
})

export class FakeFrame extends Native {
  disposals = 0
  width = 200
  height = 100
  dispose() {
    this.disposals++
  }
  convertFramePointToCameraPoint({ x, y }) {
    if (this.disposals > 0) throw new Error('This Frame has already been disposed!')
    return { x: x / this.width, y: y / this.height }
  }
}

class FakeOutput extends Native {
  thread = {}
  onFrame?: (frame: FakeFrame) => void
  constructor(
    readonly mediaType: string,
    readonly options: object,
  ) {
    super()
  }
  setOnFrameDroppedCallback() {}
  setOnDepthFrameDroppedCallback() {}
}

export const native = (members: object) => Object.assign(new Native(), members)

/** The package of `fixtures/example`, written to disk. */
export async function examplePackage() {
  const root = scratch(jsFilesOf(exampleModel()))
  symlinkSync(await appModules(), path.join(root, 'node_modules'))
  return root
}

/** `registry` makes each HybridObject, by the name under which Nitro knows it. */
export function bootPhone(root: string, registry: Record<string, () => object>) {
  const require = createRequire(path.join(root, 'index.js'))
  const React = require('react')
  const worklets = fakeWorklets()
  const outputs: FakeOutput[] = []
  const addOutput = (mediaType: string) => (options: object) =>
    outputs[outputs.push(new FakeOutput(mediaType, options)) - 1]
  const setCallback = (output: FakeOutput, worklet: unknown) => (output.onFrame = worklets.copy(worklet))
  const runtime = { setOnFrameCallback: setCallback, setOnDepthFrameCallback: setCallback }
  const camera = {}
  const standIns: Record<string, unknown> = {
    'react-native-worklets': worklets.module,
    'react-native-vision-camera': camera,
    'react-native-nitro-modules': {
      NitroModules: {
        hasHybridObject: (name) => name in registry,
        createHybridObject: (name) => registry[name](),
      },
      getHostComponent: (name: string) => name,
      callback: (f: unknown) => ({ f }),
    },
    '../VisionCamera': {
      VisionCamera: { createFrameOutput: addOutput('video'), createDepthFrameOutput: addOutput('depth') },
    },
    '../third-party/VisionCameraWorkletsProxy': {
      VisionCameraWorkletsProxy: { createRuntimeForThread: () => runtime },
    },
  }
  const load = createLoader(root, standIns)
  for (const hook of ['useFrameOutput', 'useDepthOutput']) {
    Object.assign(camera, load(`node_modules/react-native-vision-camera/src/hooks/${hook}`))
  }

  /** Lets Promises settle, then runs what the frame thread scheduled for React. */
  const settle = () => React.act(() => new Promise(setImmediate).then(worklets.flush))

  async function mount(element: unknown) {
    const strict = (child: unknown) => React.createElement(React.StrictMode, null, child)
    const tree = await React.act(async () => require('react-test-renderer').create(strict(element)))
    return {
      tree,
      update: (next: unknown) => React.act(async () => tree.update(strict(next))),
      unmount: () => React.act(async () => tree.unmount()),
    }
  }

  /** Mounts a hook under StrictMode. `values` holds what each render returned. */
  async function renderHook(hook: (props) => unknown, props?: unknown) {
    const values = []
    const Probe = ({ given }) => void values.push(hook(given))
    const { update, unmount } = await mount(React.createElement(Probe, { given: props }))
    const rerender = (next = props) => update(React.createElement(Probe, { given: next }))
    return { values, current: () => values.at(-1), rerender, unmount }
  }

  function capture(output: FakeOutput) {
    const frame = new FakeFrame()
    output.onFrame!(frame)
    return frame
  }

  return {
    React,
    standIns,
    camera,
    outputs,
    load,
    api: load('src/generated/index'),
    mount,
    renderHook,
    capture,
    settle,
  }
}
