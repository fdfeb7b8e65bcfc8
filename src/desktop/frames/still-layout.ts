// A picture as a file or a photo stores it.
import { oneOf } from '../../diagnostics/user-error.js'
import type { Platform } from '../languages.js'
import { clockwise, FLIP, inOrder, moveSize, type Size } from '../phone/motion.js'
import { channelsOf, type Pixels } from './frame-layout.js'
import { sourceIndex, Storage, type FrameMetadata } from './layout.js'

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

/** How an upright picture is stored under each tag: flipped if the tag is `MIRRORED`, and then turned clockwise by this. */
const TURNS = { 1: 0, 2: 0, 3: 180, 4: 180, 5: -90, 6: -90, 7: 90, 8: 90 }
const MIRRORED: ExifOrientation[] = [2, 4, 5, 7]

/** On iOS VisionCamera gives Apple's name for the tag. On Android `left` is a clockwise quarter turn, before the mirror. */
const LABELS = {
  ios: { 1: 'up', 2: 'up', 3: 'down', 4: 'down', 5: 'left', 6: 'right', 7: 'right', 8: 'left' },
  android: { 1: 'up', 2: 'up', 3: 'down', 4: 'down', 5: 'left', 6: 'left', 7: 'right', 8: 'right' },
} as const

/** Like a phone's, its colours are multiplied by their alpha. */
function store(pixels: Pixels, tag: ExifOrientation): Rgba {
  const { width, height, data } = pixels
  const channels = channelsOf(pixels)
  const toStored = inOrder(MIRRORED.includes(tag) && FLIP, clockwise(TURNS[tag]))
  const size = moveSize({ width, height }, toStored)
  const sourceOf = sourceIndex(pixels, toStored)
  const bytes = new Uint8ClampedArray(width * height * 4)
  for (let y = 0, target = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) {
      const source = sourceOf(x, y) * channels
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
