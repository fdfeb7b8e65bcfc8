import { beforeAll, expect, test, vi } from 'vitest'
import { TEST_PACKAGE } from '../../support/model.js'
import { bootPhone, examplePackage, FakeFrame, native } from './phone.js'

let root: string
beforeAll(async () => void (root = await examplePackage()))

const DEVICES = [
  { position: 'back', mediaTypes: ['video'] },
  { position: 'front', mediaTypes: ['video', 'depth'] },
]

/** Opens a tab of the example app. The preview is 400 by 800, and shows the sensor turned by a quarter. */
async function open(title: string, registry = {}, permission = { hasPermission: true }) {
  const phone = bootPhone(root, registry)
  const { React, standIns, camera, api, load } = phone
  const hosts = ['View', 'Text', 'Pressable', 'ScrollView', 'StatusBar', 'Switch']
  standIns[TEST_PACKAGE.packageName] = api
  standIns['react-native'] = {
    ...Object.fromEntries(hosts.map((name) => [name, name])),
    Platform: { OS: 'ios' },
    StyleSheet: { create: (styles: object) => styles },
    AppState: { currentState: 'active', addEventListener: () => ({ remove() {} }) },
  }
  const preview = { convertCameraPointToViewPoint: ({ x, y }) => ({ x: (1 - y) * 400, y: x * 800 }) }
  Object.assign(camera, {
    useCameraPermission: () => permission,
    useCameraDevices: () => DEVICES,
    useCameraDevice: (position: string) => DEVICES.find((device) => device.position === position),
    Camera({ ref, ...props }) {
      React.useImperativeHandle(ref, () => preview, [])
      return React.createElement('Camera', props)
    },
  })
  const { tree, unmount } = await phone.mount(React.createElement(load('example/src/App').App))
  const textOf = (node) => (typeof node === 'string' ? node : node.children.map(textOf).join(' '))
  const press = (label: string) => {
    const buttons = tree.root.findAllByType('Pressable')
    const button = buttons.find((one) => one.props['aria-label'] === label || textOf(one) === label)
    return React.act(async () => button.props.onPress())
  }
  await press(title)
  async function shoot() {
    const frame = phone.capture(tree.root.findByType('Camera').props.outputs[0])
    await phone.settle()
    return frame
  }
  const boxes = () =>
    tree.root.findAllByType('View').flatMap(({ props }) => (props.style[1]?.width ? props.style[1] : []))
  return { tree, press, shoot, boxes, unmount, text: () => textOf(tree.root) }
}

// The first tab opens before the one under test, and its plugin is not linked.
vi.spyOn(console, 'error').mockImplementation(() => {})

test.each([
  ['pixels', { x: 50, y: 25, width: 100, height: 25 }],
  ['fractions', { x: 0.25, y: 0.25, w: 0.5, h: 0.25 }],
  ['edges', { left: 50, top: 25, right: 150, bottom: 50 }],
])('a box in %s lands where the preview shows it', async (_, bounds) => {
  const createFaceDetector = () => native({ detect: () => [{ bounds, smiling: 0.912 }] })
  const app = await open('FaceDetector', { FaceDetectorFactory: () => ({ createFaceDetector }) })
  const frame = await app.shoot()
  expect(app.boxes()).toEqual([{ left: 200, top: 200, width: 100, height: 400 }])
  expect(app.text()).toMatch(/1 found.*smiling 0\.91/)
  expect(frame.disposals).toBe(1)
  await app.unmount()
})

test('controls rebuild the plugin, and an async result gets its boxes', async () => {
  const read = async () => [{ text: 'Exit', box: { left: 0, top: 0, right: 100, bottom: 50 } }]
  const createReader = vi.fn(async () => native({ read }))
  const app = await open('Reader', { ReaderFactory: () => ({ createReader }) })
  await app.press('latin')
  await app.press('Increase minConfidence')
  await app.press('High')
  await app.press('256')
  expect(createReader.mock.lastCall[0]).toMatchObject({
    script: 'latin',
    minConfidence: 0.65,
    effort: 2,
    side: 256,
  })
  await app.shoot()
  expect(app.boxes()).toEqual([{ left: 200, top: 0, width: 200, height: 400 }])
  await app.unmount()
})

test('methods can be chosen, errors show, and a frame that the plugin made is disposed of', async () => {
  const made = new FakeFrame()
  const count = () => {
    throw new Error('count is not implemented')
  }
  const createMatcher = () => native({ count, measure: (_, frame) => ({ made, frame }) })
  const app = await open('Matcher', { MatcherFactory: () => ({ createMatcher }) })
  await app.shoot()
  expect(app.text()).toContain('count is not implemented')
  expect(app.text()).toContain('compare() needs reference (ArrayBuffer), which this app cannot make up')
  await app.press('measure')
  const frame = await app.shoot()
  expect(app.text()).not.toContain('not implemented')
  expect([frame.disposals, made.disposals]).toEqual([1, 1])
  await app.unmount()
})

test('a Depth plugin runs on the side that has depth', async () => {
  const app = await open('Ranger', { Ranger: () => native({ nearest: () => 1.25 }) })
  expect(app.text()).toContain('No back camera with depth')
  await app.press('Flip camera')
  await app.shoot()
  expect(app.text()).toContain('1.25')
  await app.unmount()
})

test('a plain HybridObject gets a button for each method', async () => {
  const app = await open('Counter', { Counter: () => native({ add: (amount: number) => 41 + amount }) })
  await app.press('Run add()')
  expect(app.text()).toContain('42')
  await app.unmount()
})

test('a view gets its props and the frames', async () => {
  const app = await open('Overlay')
  const view = native({ draw: vi.fn() })
  app.tree.root.findByType('Overlay').props.hybridRef.f(view)
  await app.press('round')
  const frame = await app.shoot()
  expect(app.tree.root.findByType('Overlay').props.shape).toBe('round')
  expect(view.draw).toHaveBeenCalledExactlyOnceWith(frame)
  expect(frame.disposals).toBe(1)
  await app.unmount()
})

test.each([
  ['Model', { hasPermission: true }, 'Android only'],
  ['Thumbnail', { hasPermission: true }, 'Thumbnail needs picture (Frame)'],
  ['Finder', { hasPermission: true }, 'find() needs query (Query)'],
  ['Counter', { hasPermission: true }, 'Counter is not part of this app'],
  ['Finder', { hasPermission: false, canRequestPermission: true }, 'Allow camera'],
  ['Finder', { hasPermission: false, canRequestPermission: false }, 'Open Settings'],
])('%s with %j says "%s"', async (title, permission, text) => {
  const app = await open(title, {}, permission)
  expect(app.text()).toContain(text)
  await app.unmount()
})
