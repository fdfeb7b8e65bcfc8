import type { Depth, Frame } from 'react-native-vision-camera'
import { describe, isPlain, type Row } from './describe'
import { findBoxes, type Box } from './findBoxes'

export interface Sample {
  milliseconds: number
  rows: Row[]
  boxes: Box[]
}

/** A frame that the plugin made holds a buffer until it is disposed of. */
function disposeNewFrames(value: unknown, input: Frame | Depth | undefined): void {
  'worklet'
  if (typeof value !== 'object' || value === null || value === input) return
  if (Array.isArray(value) || isPlain(value)) {
    Object.values(value).forEach((item) => disposeNewFrames(item, input))
  } else if ('convertFramePointToCameraPoint' in value || 'convertDepthPointToCameraPoint' in value) {
    ;(value as Frame | Depth).dispose()
  }
}

/** Times one call of the plugin, and turns its result into what the screen shows. */
export function sample(call: () => unknown, frame?: Frame | Depth): Sample | Promise<Sample> {
  'worklet'
  const start = performance.now()
  const finish = (result: unknown) => {
    const milliseconds = performance.now() - start
    const shown = { milliseconds, rows: describe(result), boxes: frame ? findBoxes(result, frame) : [] }
    disposeNewFrames(result, frame)
    return shown
  }
  const result = call()
  return result instanceof Promise ? result.then(finish) : finish(result)
}
