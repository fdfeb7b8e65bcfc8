// Which way round a picture is stored, and what the frame says of that.
import { oneOf, UserError } from '../../diagnostics/user-error.js'
import type { Platform } from '../languages.js'
import { CAMERAS, HOLDS, MIRROR_MODES, ModelPhone } from '../phone/index.js'
import type { Orientation } from '../phone/labels.js'
import { FLIP, inOrder } from '../phone/motion.js'

export const ORIENTATIONS = ['up', 'right', 'down', 'left'] as const

export interface PoseLayout {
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
