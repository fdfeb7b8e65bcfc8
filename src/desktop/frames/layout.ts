// What frames and depth maps share: how a phone stores an upright picture.
import { oneOf, UserError } from '../../diagnostics/user-error.js'
import { PLATFORMS, type Platform } from '../languages.js'
import type { Labels } from '../phone/labels.js'
import { move, moveSize, undo, type Size } from '../phone/motion.js'
import { poseOf, type PoseLayout } from './pose.js'

export const PIXEL_FORMATS = ['yuv', 'yuv-video', 'rgb'] as const

export interface Layout extends PoseLayout {
  /** The phone to imitate. By default the one that the tests are running for. */
  platform?: Platform
  /** Bytes after each row. By default there are some, up to a multiple of 64. */
  rowPadding?: number
  /** In seconds. An Android frame reports it in nanoseconds. */
  timestamp?: number
}

export interface RawPlane extends Size {
  /** An index into the frame's `blocks`. */
  block: number
  offset: number
  size: number
  bytesPerRow: number
}

export interface FrameMetadata extends Labels {
  isAndroid: boolean
  timestamp: number
}

/** The plain data from which the addon makes a `Frame` or a `Depth`. */
export interface RawFrame extends Size, FrameMetadata {
  bytesPerRow: number
  pixelFormat: string
  blocks: ArrayBufferLike[]
  planes: RawPlane[]
}

/** Padding is not black, so that code which reads it gets a wrong result. */
const PADDING = 0xcd

/** Where the pixels of an upright picture lie in a frame's memory. */
export class Storage {
  readonly header: Size & FrameMetadata
  private readonly source: { first: number; across: number; down: number }

  constructor(
    upright: Size,
    private readonly layout: Layout,
  ) {
    const { platform = 'ios', timestamp = 0, rowPadding = 0 } = layout
    if (
      ![upright.width, upright.height, rowPadding + 1].every((size) => Number.isInteger(size) && size > 0)
    ) {
      throw new UserError(
        `A frame cannot be ${upright.width} by ${upright.height} with a padding of ${rowPadding}`,
        'Give whole, positive numbers',
      )
    }
    const isAndroid = oneOf('platform', platform, PLATFORMS) === 'android'
    const { labels, toStored } = poseOf(platform, layout)
    const { width, height } = moveSize(upright, toStored)
    this.header = { width, height, ...labels, isAndroid, timestamp: timestamp * (isAndroid ? 1e9 : 1) }

    const indexOf = (x: number, y: number): number => {
      const from = move({ x: x - (width - 1) / 2, y: y - (height - 1) / 2 }, undo(toStored))
      return (from.y + (upright.height - 1) / 2) * upright.width + from.x + (upright.width - 1) / 2
    }
    const first = indexOf(0, 0)
    this.source = { first, across: indexOf(1, 0) - first, down: indexOf(0, 1) - first }
  }

  /** The index, in the given picture, of the pixel that is stored here. */
  sourceOf(x: number, y: number): number {
    const { first, across, down } = this.source
    return first + x * across + y * down
  }

  /** Memory for rows of this many bytes. On Android the last row has no padding. */
  allocate(rowBytes: number, rows: number): { bytes: Uint8Array; stride: number } {
    const stride = rowBytes + (this.layout.rowPadding ?? 64 - (rowBytes % 64))
    const size = this.header.isAndroid ? stride * (rows - 1) + rowBytes : stride * rows
    return { bytes: new Uint8Array(size).fill(PADDING), stride }
  }
}
