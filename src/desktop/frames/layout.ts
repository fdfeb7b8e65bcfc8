// What frames and depth maps share: how a phone stores an upright picture.
import { oneOf, UserError } from '../../diagnostics/user-error.js'
import { PLATFORMS, type Platform } from '../languages.js'
import {
  CAMERAS,
  HOLDS,
  MIRROR_MODES,
  ModelPhone,
  ORIENTATIONS,
  type Labels,
  type Orientation,
} from '../phone/index.js'
import { FLIP, inOrder, move, moveSize, undo, type Motion, type Size } from '../phone/motion.js'

interface PoseLayout {
  /** The picture that you give is the scene before this camera. By default `back`. */
  camera?: (typeof CAMERAS)[number]
  /** How far the phone is turned clockwise. By default it is upright. */
  held?: (typeof HOLDS)[number]
  /** The `<Camera>`'s. With `on`, the upright picture is the scene's mirror image. By default `auto`. */
  mirrorMode?: (typeof MIRROR_MODES)[number]
  /** The output's. By default as in `useXOutput`: on for iOS, and off for Android. */
  enablePhysicalBufferRotation?: boolean
  /** In place of those four: the frame's label. The picture that you give is then the upright one. By default `up`. */
  orientation?: Orientation
  mirrored?: boolean
}

type Pose = Pick<ModelPhone, 'labels' | 'toStored'>

/** On iOS, two ways to hold the phone give each sideways label. The one that is not upside down is taken. */
function poseWithLabels(platform: Platform, orientation: Orientation, isMirrored: boolean): Pose {
  const phones = HOLDS.flatMap((held) =>
    CAMERAS.map(
      (camera) => new ModelPhone({ platform, camera, held, mirrorMode: 'off', rotatesBuffers: false }),
    ),
  )
  const [{ toStored }] = phones.filter(({ labels }) => labels.orientation === orientation) as [ModelPhone]
  return { labels: { orientation, isMirrored }, toStored: inOrder(isMirrored && FLIP, toStored) }
}

export function poseOf(platform: Platform, layout: PoseLayout): Pose {
  const { camera, held, mirrorMode, enablePhysicalBufferRotation, orientation, mirrored } = layout
  if ((camera ?? held ?? mirrorMode ?? enablePhysicalBufferRotation) === undefined)
    return poseWithLabels(
      platform,
      oneOf('orientation', orientation ?? 'up', ORIENTATIONS),
      mirrored ?? false,
    )
  if ((orientation ?? mirrored) !== undefined) {
    throw new UserError(
      '`orientation` and `mirrored` follow from the camera and the way it is held',
      'Give either those two, or `camera`, `held` and `mirrorMode`',
    )
  }
  return new ModelPhone({
    platform,
    camera: oneOf('camera', camera ?? 'back', CAMERAS),
    held: oneOf('held', held ?? 0, HOLDS),
    mirrorMode: oneOf('mirrorMode', mirrorMode ?? 'auto', MIRROR_MODES),
    rotatesBuffers: enablePhysicalBufferRotation ?? platform === 'ios',
  })
}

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

/** Gives the index, in the upright picture, of the pixel that is stored at `x` and `y`. */
export function sourceIndex(upright: Size, toStored: Motion): (x: number, y: number) => number {
  const { width, height } = moveSize(upright, toStored)
  const indexOf = (x: number, y: number): number => {
    const from = move({ x: x - (width - 1) / 2, y: y - (height - 1) / 2 }, undo(toStored))
    return (from.y + (upright.height - 1) / 2) * upright.width + from.x + (upright.width - 1) / 2
  }
  const first = indexOf(0, 0)
  const [across, down] = [indexOf(1, 0) - first, indexOf(0, 1) - first]
  return (x, y) => first + x * across + y * down
}

/** Where the pixels of an upright picture lie in a frame's memory. */
export class Storage {
  readonly header: Size & FrameMetadata
  readonly sourceOf: (x: number, y: number) => number

  constructor(
    upright: Size,
    private readonly layout: Layout,
  ) {
    const { platform = 'ios', timestamp = 0, rowPadding = 0 } = layout
    if (![upright.width, upright.height, rowPadding + 1].every((size) => Number.isInteger(size) && size > 0))
      throw new UserError(
        `A frame cannot be ${upright.width} by ${upright.height} with a padding of ${rowPadding}`,
        'Give whole, positive numbers',
      )
    const isAndroid = oneOf('platform', platform, PLATFORMS) === 'android'
    const { labels, toStored } = poseOf(platform, layout)
    const { width, height } = moveSize(upright, toStored)
    this.header = { width, height, ...labels, isAndroid, timestamp: timestamp * (isAndroid ? 1e9 : 1) }
    this.sourceOf = sourceIndex(upright, toStored)
  }

  /** Memory for rows of this many bytes. On Android the last row has no padding. */
  allocate(rowBytes: number, rows: number): { bytes: Uint8Array; stride: number } {
    const stride = rowBytes + (this.layout.rowPadding ?? 64 - (rowBytes % 64))
    const size = this.header.isAndroid ? stride * (rows - 1) + rowBytes : stride * rows
    return { bytes: new Uint8Array(size).fill(PADDING), stride }
  }
}
