// A picture as the planes that iOS or CameraX would deliver.
import { oneOf, UserError } from '../../diagnostics/user-error.js'
import { PIXEL_FORMATS, Storage, type Layout, type RawFrame, type RawPlane } from './layout.js'

export interface Pixels {
  width: number
  height: number
  /** Row after row of grey, RGB or RGBA bytes. */
  data: Uint8Array | Uint8ClampedArray
}

export interface FrameLayout extends Layout {
  /** `yuv` is full range and the default. `rgb` is BGRA on iOS and RGBA on Android. */
  pixelFormat?: (typeof PIXEL_FORMATS)[number]
  /** On Android: 2, the default, where U and V are interleaved as on most devices, or 1. */
  chromaPixelStride?: 1 | 2
}

type Sample = (x: number, y: number, channel: number) => number
type Body = Pick<RawFrame, 'bytesPerRow' | 'pixelFormat' | 'blocks' | 'planes'>

/** Android reports a plane's size from its strides, so that its width includes the padding. */
function asOnAndroid(plane: RawPlane, pixelStride: number): RawPlane {
  return { ...plane, width: plane.bytesPerRow / pixelStride, height: plane.size / plane.bytesPerRow }
}

function layOutRgb(storage: Storage, sample: Sample): Body {
  const { width, height, isAndroid } = storage.header
  const { bytes, stride } = storage.allocate(width * 4, height)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      for (let channel = 0; channel < 3; channel++)
        bytes[y * stride + x * 4 + channel] = sample(x, y, isAndroid ? channel : 2 - channel)
      bytes[y * stride + x * 4 + 3] = 255
    }
  }
  const plane = { block: 0, offset: 0, size: bytes.length, bytesPerRow: stride, width, height }
  return {
    pixelFormat: isAndroid ? 'rgb-rgba-8-bit' : 'rgb-bgra-8-bit',
    bytesPerRow: stride,
    blocks: [bytes.buffer],
    planes: isAndroid ? [asOnAndroid(plane, 4)] : [],
  }
}

/** BT.601, with each chroma sample the mean of four pixels. */
function layOutYuv(storage: Storage, sample: Sample, isFullRange: boolean, pixelStride: number): Body {
  const { width, height, isAndroid } = storage.header
  const [columns, rows] = [Math.ceil(width / 2), Math.ceil(height / 2)]
  const lumaOf = (red: number, green: number, blue: number): number =>
    0.299 * red + 0.587 * green + 0.114 * blue
  const luma = storage.allocate(width, height)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const value = lumaOf(sample(x, y, 0), sample(x, y, 1), sample(x, y, 2))
      luma.bytes[y * luma.stride + x] = Math.round(isFullRange ? value : 16 + (value * 219) / 255)
    }
  }

  const first = storage.allocate(columns * pixelStride, rows)
  const second = pixelStride === 2 ? first : storage.allocate(columns, rows)
  // Interleaved, iOS has U first and Android mostly V.
  const [uOffset, vOffset] = pixelStride === 1 ? [0, 0] : isAndroid ? [1, 0] : [0, 1]
  const encode = (difference: number): number =>
    Math.min(255, Math.round(128 + difference * (isFullRange ? 1 : 224 / 255)))
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      const [right, below] = [Math.min(2 * x + 1, width - 1), Math.min(2 * y + 1, height - 1)]
      const mean = (channel: number): number =>
        (sample(2 * x, 2 * y, channel) +
          sample(right, 2 * y, channel) +
          sample(2 * x, below, channel) +
          sample(right, below, channel)) /
        4
      const [red, blue] = [mean(0), mean(2)]
      const value = lumaOf(red, mean(1), blue)
      first.bytes[y * first.stride + x * pixelStride + uOffset] = encode((blue - value) / 1.772)
      second.bytes[y * first.stride + x * pixelStride + vOffset] = encode((red - value) / 1.402)
    }
  }

  const lumaPlane = { block: 0, offset: 0, size: luma.bytes.length, bytesPerRow: luma.stride, width, height }
  const size = first.bytes.length - (isAndroid ? pixelStride - 1 : 0)
  const chroma = { block: 1, offset: 0, size, bytesPerRow: first.stride, width: columns, height: rows }
  const u = asOnAndroid({ ...chroma, offset: uOffset }, pixelStride)
  const v = { ...u, block: first === second ? 1 : 2, offset: vOffset }
  return {
    pixelFormat: `yuv-420-8-bit-${isFullRange ? 'full' : 'video'}`,
    bytesPerRow: isAndroid ? 0 : luma.stride,
    blocks: [...new Set([luma, first, second])].map(({ bytes }) => bytes.buffer),
    planes: isAndroid ? [asOnAndroid(lumaPlane, 1), u, v] : [lumaPlane, chroma],
  }
}

export function channelsOf({ width, height, data }: Pixels): number {
  const channels = data.length / (width * height)
  if (![1, 3, 4].includes(channels)) {
    throw new UserError(
      `${data.length} bytes are no picture of ${width} by ${height}`,
      'Give 1, 3 or 4 bytes for each pixel, without padding',
    )
  }
  return channels
}

export function layOutFrame(pixels: Pixels, layout: FrameLayout = {}): RawFrame {
  const storage = new Storage(pixels, layout)
  const { data } = pixels
  const channels = channelsOf(pixels)
  const sample: Sample = (x, y, channel) =>
    data[storage.sourceOf(x, y) * channels + (channels === 1 ? 0 : channel)] ?? 0
  const format = oneOf('pixelFormat', layout.pixelFormat ?? 'yuv', PIXEL_FORMATS)
  const wanted = storage.header.isAndroid ? layout.chromaPixelStride : undefined
  const pixelStride = oneOf('chromaPixelStride', wanted ?? 2, [1, 2])
  if (format === 'rgb') return { ...storage.header, ...layOutRgb(storage, sample) }
  return { ...storage.header, ...layOutYuv(storage, sample, format === 'yuv', pixelStride) }
}
