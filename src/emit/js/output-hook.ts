import { hookName, IS_STREAMED, type OutputHook, type Stream } from '../../model/js-names.js'
import { jsString } from '../../model/js-spelling.js'
import { capitalize } from '../../model/native-names.js'
import { holdsFrame, membersOf, reachableTypes, VISION_CAMERA, withoutOptional } from '../../model/queries.js'
import type { HybridObject, Method, Model, Type } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'
import { Imports } from './imports.js'
import { memberAccess } from './literals.js'
import { needsOptions } from './options.js'

const OUTPUT_TYPES: Record<Stream, string> = { frame: 'CameraFrameOutput', depth: 'CameraDepthFrameOutput' }

/** A frame is disposed of before React sees it, and functions and Promises cannot leave their runtime. */
function canReachReact(result: Type): boolean {
  const parts = reachableTypes([result.kind === 'promise' ? result.inner : result])
  return !holdsFrame(parts) && !parts.some(({ kind }) => kind === 'callback' || kind === 'promise')
}

/** Whether a method can be called with a frame of this stream, and nothing else. */
export function needsOnly({ parameters: [first, ...rest] }: Method, stream: Stream): boolean {
  if (first === undefined || !IS_STREAMED[stream](withoutOptional(first.type))) return false
  return rest.every(({ type }) => type.kind === 'optional')
}

/** The method that the output hook calls without `process`: the only one that needs just the frame. */
export function defaultMethodOf(object: HybridObject, stream: Stream, model: Model): Method | undefined {
  const { methods } = membersOf(object, model)
  const fitting = methods.filter((method) => needsOnly(method, stream) && canReachReact(method.result))
  return fitting.length === 1 ? fitting[0] : undefined
}

/** A parameter declared as `T | undefined`, without `?`, cannot be left out. */
export function callOf({ name, parameters }: Method, stream: Stream): string {
  const values = parameters.map((_, index) => (index === 0 ? stream : 'undefined'))
  return `${memberAccess('plugin', name)}(${values.join(', ')})`
}

/** `useXOutput()`. */
export function emitOutputHook(object: HybridObject, { name, stream }: OutputHook, model: Model): OutputFile {
  const imports = new Imports([name, 'Props', 'Process', 'Result', 'MethodResult', 'callMethod'])
  const method = defaultMethodOf(object, stream, model)
  const Frame = capitalize(stream)
  const runtime = `./runtime/usePlugin${Frame}Output`
  const state = object.create === 'async' ? 'plugin, error' : 'plugin'
  const taken = [
    object.options && 'options',
    method && 'process = callMethod',
    stream === 'frame' && `pixelFormat = ${jsString(object.pixelFormat)}`,
    '...rest',
  ]
  const passed = ['...rest', state, method && 'process', stream === 'frame' && 'pixelFormat']
  const needsProps = needsOptions(object)
  const view = {
    name,
    stream,
    needsProps,
    noun: stream === 'frame' ? 'frame' : 'depth frame',
    frameType: imports.type(Frame, VISION_CAMERA.packageName),
    output: imports.type(OUTPUT_TYPES[stream], VISION_CAMERA.packageName),
    type: imports.type(object.name, './types'),
    options:
      object.options &&
      `options${needsProps ? '' : '?'}: ${imports.type(object.options.publicName, './types')}`,
    baseProps: imports.type(`${Frame}OutputProps`, runtime),
    usePlugin: imports.value(hookName(object), `./${hookName(object)}`),
    useOutput: imports.value(`usePlugin${Frame}Output`, runtime),
    method: method && { name: method.name, call: callOf(method, stream) },
    state: object.create === 'async' ? `{ ${state} }` : state,
    taken: taken.filter(Boolean).join(', '),
    passed: passed.filter(Boolean).join(', '),
  }
  const body = render('js/output-hook', { ...view, imports: imports.statements() })
  return toolFile(`src/generated/${name}.ts`, body)
}
