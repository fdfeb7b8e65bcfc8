// A picture as a file or a photo stores it.
import { oneOf } from '../../diagnostics/user-error.js'
import type { Platform } from '../languages.js'
import type { Size } from '../phone/motion.js'
import { channelsOf, type Pixels } from './frame-layout.js'
import { Storage, type FrameMetadata } from './layout.js'

const EXIF_ORIENTATIONS = [1, 2, 3, 4, 5, 6, 7, 8] as const
type ExifOrientation = (typeof EXIF_ORIENTATIONS)[number]

export interface StillLayout {
  /** The picture that you give is the upright one, and is stored as this tag says. By default 1. An upright phone's photo has 6. */
  exifOrientation?: ExifOrientation
  /** Of a photo, in seconds. */
  timestamp?: number
}

interface Rgba extends Size {
  bytes: ArrayBufferLike
}

/** What the addon makes an `Image` or a `Photo` of. Its `orientation` is what VisionCamera reports for such a photo. */
export interface RawStill extends FrameMetadata {
  stored: Rgba
  upright: Rgba
}

/** The sides of the upright picture at which the stored one has its first row and its first column, as EXIF defines them. */
const SIDES: Record<ExifOrientation, [row: string, column: string]> = {
  1: ['top', 'left'],
  2: ['top', 'right'],
  3: ['bottom', 'right'],
  4: ['bottom', 'left'],
  5: ['left', 'top'],
  6: ['right', 'top'],
  7: ['right', 'bottom'],
  8: ['left', 'bottom'],
}

/** On iOS VisionCamera gives Apple's name for the tag. On Android `left` is a clockwise quarter turn, before the mirror. */
const LABELS = {
  ios: { 1: 'up', 2: 'up', 3: 'down', 4: 'down', 5: 'left', 6: 'right', 7: 'right', 8: 'left' },
  android: { 1: 'up', 2: 'up', 3: 'down', 4: 'down', 5: 'left', 6: 'left', 7: 'right', 8: 'right' },
} as const
const MIRRORED: ExifOrientation[] = [2, 4, 5, 7]

/** Like a phone's, its colours are multiplied by their alpha. */
function store(pixels: Pixels, tag: ExifOrientation): Rgba {
  const { width, height, data } = pixels
  const channels = channelsOf(pixels)
  const steps: Record<string, number> = { left: 1, right: -1, top: width, bottom: -width }
  const [down = 0, across = 0] = SIDES[tag].map((side) => steps[side])
  const first =
    (SIDES[tag].includes('right') ? width - 1 : 0) +
    (SIDES[tag].includes('bottom') ? width * (height - 1) : 0)
  const size = tag < 5 ? { width, height } : { width: height, height: width }
  const bytes = new Uint8ClampedArray(width * height * 4)
  for (let y = 0, target = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) {
      const source = (first + x * across + y * down) * channels
      const alpha = channels === 4 ? (data[source + 3] ?? 0) : 255
      for (let channel = 0; channel < 3; channel++)
        bytes[target++] = ((data[source + (channels === 1 ? 0 : channel)] ?? 0) * alpha) / 255
      bytes[target++] = alpha
    }
  }
  return { ...size, bytes: bytes.buffer }
}

export function layOutStill(pixels: Pixels, platform: Platform, layout: StillLayout): RawStill {
  const { isAndroid } = new Storage(pixels, { platform }).header
  const tag = oneOf('exifOrientation', layout.exifOrientation ?? 1, EXIF_ORIENTATIONS)
  const upright = store(pixels, 1)
  return {
    stored: tag === 1 ? upright : store(pixels, tag),
    upright,
    orientation: LABELS[platform][tag],
    isMirrored: MIRRORED.includes(tag),
    isAndroid,
    timestamp: layout.timestamp ?? 0,
  }
}
