// Distances as the map that iOS or CameraX would deliver.
import { oneOf, UserError } from '../../diagnostics/user-error.js'
import { Storage, type RawFrame, type Layout } from './layout.js'

const FORMATS = ['depth-16-bit', 'depth-32-bit', 'disparity-16-bit', 'disparity-32-bit'] as const

export interface DepthMap {
  width: number
  height: number
  /** Row after row. NaN is a pixel that the camera could not measure. */
  meters: ArrayLike<number>
}

export interface DepthLayout extends Layout {
  /** By default `depth-16-bit`: half floats on iOS, and DEPTH16, the only choice, on Android. */
  pixelFormat?: (typeof FORMATS)[number]
}

const LARGEST_HALF = 0x7bff

function halfOf(value: number): number {
  if (!(value > 0)) return Number.isNaN(value) ? 0x7e00 : 0
  // Scaled like this, a float's upper bits are those of the half.
  const [bits = 0] = new Uint32Array(Float32Array.of(value * 2 ** -112).buffer)
  return Math.min(LARGEST_HALF, (bits + 0x1000) >>> 13)
}

/** 13 bits of millimeters, where 0 is unknown, below 3 bits of confidence. */
const depth16Of = (meters: number): number =>
  meters > 0 && meters < 8.1915 ? 0xe000 | Math.round(meters * 1000) : 0

export function layOutDepth(map: DepthMap, layout: DepthLayout = {}): RawFrame {
  const storage = new Storage(map, layout)
  const { width, height, isAndroid } = storage.header
  if (map.meters.length !== width * height) {
    throw new UserError(
      `${map.meters.length} values are no map of ${map.width} by ${map.height}`,
      'Give one for each pixel',
    )
  }
  const pixelFormat = oneOf(
    'pixelFormat',
    layout.pixelFormat ?? FORMATS[0],
    isAndroid ? [FORMATS[0]] : FORMATS,
  )
  const size = pixelFormat.includes('32') ? 4 : 2
  const { bytes, stride } = storage.allocate(width * size, height)
  const view = new DataView(bytes.buffer)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const meters = map.meters[storage.sourceOf(x, y)] ?? NaN
      const value = pixelFormat.startsWith('disparity') ? 1 / meters : meters
      if (size === 4) view.setFloat32(y * stride + x * 4, value, true)
      else view.setUint16(y * stride + x * 2, isAndroid ? depth16Of(value) : halfOf(value), true)
    }
  }
  return { ...storage.header, pixelFormat, bytesPerRow: stride, blocks: [bytes.buffer], planes: [] }
}
