// What frames and depth maps share: how a phone stores an upright picture.
import { UserError } from '../../diagnostics/user-error.js'

export const PLATFORMS = ['ios', 'android'] as const
export const PIXEL_FORMATS = ['yuv', 'yuv-video', 'rgb'] as const
/** With the clockwise turn that makes each upright. */
export const ORIENTATIONS = { up: 0, right: 270, down: 180, left: 90 }

export interface Layout {
  /** The phone to imitate. By default the one that the tests are running for. */
  platform?: (typeof PLATFORMS)[number]
  /** The picture that you give is the upright one, and is stored turned like this. By default `up`. */
  orientation?: keyof typeof ORIENTATIONS
  mirrored?: boolean
  /** Bytes after each row. By default there are some, up to a multiple of 64. */
  rowPadding?: number
  /** In seconds. An Android frame reports it in nanoseconds. */
  timestamp?: number
}

export interface LaidPlane {
  block: number
  offset: number
  size: number
  width: number
  height: number
  bytesPerRow: number
}

/** What the addon makes a frame of. */
export interface Laid {
  width: number
  height: number
  bytesPerRow: number
  pixelFormat: string
  orientation: string
  isMirrored: boolean
  isAndroid: boolean
  timestamp: number
  blocks: ArrayBufferLike[]
  planes: LaidPlane[]
}

export function oneOf<T>(name: string, value: T, allowed: readonly T[]): T {
  if (allowed.includes(value)) return value
  throw new UserError(`\`${name}\` cannot be \`${String(value)}\``, `Choose one of ${allowed.join(', ')}`)
}

/** Padding is not black, so that code which reads it gets a wrong result. */
const PADDING = 0xcd

export class Storage {
  readonly width: number
  readonly height: number
  readonly header: Pick<Laid, 'width' | 'height' | 'orientation' | 'isMirrored' | 'isAndroid' | 'timestamp'>
  private readonly degrees: number

  constructor(
    private readonly upright: { width: number; height: number },
    private readonly layout: Layout,
  ) {
    const { platform = 'ios', orientation = 'up', mirrored = false, timestamp = 0, rowPadding = 0 } = layout
    if (
      ![upright.width, upright.height, rowPadding + 1].every((size) => Number.isInteger(size) && size > 0)
    ) {
      throw new UserError(
        `A frame cannot be ${upright.width} by ${upright.height} with a padding of ${rowPadding}`,
        'Give whole, positive numbers',
      )
    }
    oneOf('orientation', orientation as string, Object.keys(ORIENTATIONS))
    this.degrees = ORIENTATIONS[orientation]
    ;[this.width, this.height] =
      this.degrees % 180 === 0 ? [upright.width, upright.height] : [upright.height, upright.width]
    const isAndroid = oneOf('platform', platform, PLATFORMS) === 'android'
    this.header = {
      width: this.width,
      height: this.height,
      orientation,
      isMirrored: mirrored,
      isAndroid,
      timestamp: timestamp * (isAndroid ? 1e9 : 1),
    }
  }

  /** The index, in the upright picture, of the pixel that is stored here. */
  sourceOf(x: number, y: number): number {
    const { width, height } = this.upright
    const { degrees } = this
    const column = degrees === 90 ? width - 1 - y : degrees === 180 ? width - 1 - x : degrees === 270 ? y : x
    const row = degrees === 90 ? x : degrees === 180 ? height - 1 - y : degrees === 270 ? height - 1 - x : y
    return row * width + (this.header.isMirrored ? width - 1 - column : column)
  }

  /** Memory for rows of this many bytes. On Android the last row has no padding. */
  allocate(rowBytes: number, rows: number): { bytes: Uint8Array; stride: number } {
    const stride = rowBytes + (this.layout.rowPadding ?? 64 - (rowBytes % 64))
    const size = this.header.isAndroid ? stride * (rows - 1) + rowBytes : stride * rows
    return { bytes: new Uint8Array(size).fill(PADDING), stride }
  }
}
