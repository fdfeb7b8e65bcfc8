import type { Depth, Frame, Point } from 'react-native-vision-camera'
import { isPlain } from './describe'

/** Opposite corners in the camera's coordinates, which the preview turns into its own. */
export interface Box {
  from: Point
  to: Point
  label?: string
}

const MOST_BOXES = 32

/** Left, top, right and bottom, if the fields are those of a rectangle. */
function edgesOf(fields: Record<string, unknown>) {
  'worklet'
  const read = (...names: string[]) => {
    const found = names.map((name) => fields[name]).find((value) => typeof value === 'number')
    return found ?? NaN
  }
  const left = read('x', 'left')
  const top = read('y', 'top')
  const right = Number.isNaN(read('right')) ? left + read('width', 'w') : read('right')
  const bottom = Number.isNaN(read('bottom')) ? top + read('height', 'h') : read('bottom')
  const edges = [left, top, right, bottom] as const
  return edges.every(Number.isFinite) ? edges : undefined
}

/**
 * The rectangles anywhere in a result. They are taken to be in the pixels of the frame as it lies
 * in memory, or in fractions of it when they are too small to be pixels.
 */
export function findBoxes(result: unknown, frame: Frame | Depth): Box[] {
  'worklet'
  const toCamera = (x: number, y: number) =>
    'convertFramePointToCameraPoint' in frame
      ? frame.convertFramePointToCameraPoint({ x, y })
      : frame.convertDepthPointToCameraPoint({ x, y })

  const boxes: Box[] = []
  const visit = (value: unknown, outerLabel?: string) => {
    if (boxes.length === MOST_BOXES) return
    if (Array.isArray(value)) value.forEach((item) => visit(item, outerLabel))
    if (!isPlain(value)) return
    const fields = Object.values(value)
    const label = fields.find((field) => typeof field === 'string') ?? outerLabel
    const edges = edgesOf(value)
    if (edges === undefined) return fields.forEach((field) => visit(field, label))
    const [left, top, right, bottom] = edges
    const isFraction = edges.every((edge) => Math.abs(edge) < 2)
    const width = isFraction ? frame.width : 1
    const height = isFraction ? frame.height : 1
    boxes.push({
      from: toCamera(left * width, top * height),
      to: toCamera(right * width, bottom * height),
      label,
    })
  }
  visit(result)
  return boxes
}
