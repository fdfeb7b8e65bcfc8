// A phone that looks at a scene, from geometry alone. It shares nothing with the generated helpers, so it can judge them.
// The orientations are those that VisionCamera 5.2.3 reports, and comments name the files there.
import type { Platform } from '../languages.js'
import {
  clockwise,
  FLIP,
  inOrder,
  move,
  moveSize,
  undo,
  type Motion,
  type Point,
  type Size,
} from './motion.js'

export const CAMERAS = ['back', 'front'] as const
export const HOLDS = [0, 90, 180, 270] as const
export const MIRROR_MODES = ['auto', 'on', 'off'] as const
export const ORIENTATIONS = ['up', 'right', 'down', 'left'] as const
export type Orientation = (typeof ORIENTATIONS)[number]

export interface Labels {
  orientation: Orientation
  isMirrored: boolean
}

/** The clockwise turn that the sensor's image needs on an upright phone. */
const SENSOR_TURN = { ios: { back: 90, front: 90 }, android: { back: 90, front: 270 } }
/** A new connection's `videoOrientation`: landscape right at the back, and landscape left at the front. */
const IOS_FIRST_TURN = { back: 270, front: 90 }
/** The long side of the preview's stream over its short side: CameraX's default, which `HybridPreviewOutput.kt` keeps. */
const ANDROID_PREVIEW_SHAPE = 4 / 3

/** `CameraOrientation+degrees.swift` calls a clockwise quarter turn `right`, and `CameraOrientation+degrees.kt` `left`. */
function nameOfTurn(platform: Platform, degrees: number): Orientation {
  const quarters = (platform === 'ios' ? degrees : -degrees) / 90
  return ORIENTATIONS.at(quarters % 4) ?? 'up'
}

/** `outputTurn` is the clockwise turn of the phone that the output was told of. */
function labelsOf({ platform, camera, mirrorMode, rotatesBuffers }: PhoneSetup, outputTurn: number): Labels {
  const isMirrored = mirrorMode === 'on' && !(platform === 'ios' && rotatesBuffers)
  const turns = {
    // `getMediaSampleMetadata` in `HybridCameraFrameOutput.swift`.
    ios: IOS_FIRST_TURN[camera] - outputTurn,
    // `HybridFrameOutput.kt`, over CameraX's `getRelativeImageRotation` and `CameraOrientation+surfaceRotation.kt`.
    android: SENSOR_TURN.android[camera] + (camera === 'back' ? outputTurn : -outputTurn),
  }
  return { orientation: rotatesBuffers ? 'up' : nameOfTurn(platform, turns[platform]), isMirrored }
}

interface PhoneSetup {
  platform: Platform
  camera: (typeof CAMERAS)[number]
  /** How far the phone is turned clockwise, for someone who looks at its screen. */
  held: number
  /** The `held` at which the interface is upright: 0 in an app that is locked to portrait. */
  interfaceTurn?: number
  /** What the outputs follow. By default the device. */
  orientationSource?: 'device' | 'interface'
  mirrorMode: (typeof MIRROR_MODES)[number]
  /** `enablePhysicalBufferRotation`. */
  rotatesBuffers: boolean
}

interface PreviewView extends Size {
  resizeMode: 'cover' | 'contain'
}

/** The scene is what the lens sees, upright and not mirrored. */
export class ModelPhone {
  readonly labels: Labels
  readonly outputOrientation: Orientation
  readonly interfaceOrientation: Orientation
  /** From the scene to a frame's pixels. */
  readonly toStored: Motion
  private readonly toPreview: Motion

  constructor(readonly setup: PhoneSetup) {
    const { platform, camera, held, interfaceTurn = 0, mirrorMode, rotatesBuffers } = setup
    const outputTurn = setup.orientationSource === 'interface' ? interfaceTurn : held
    this.labels = labelsOf(setup, outputTurn)
    this.outputOrientation = nameOfTurn(platform, outputTurn)
    this.interfaceOrientation = nameOfTurn(platform, interfaceTurn)

    // Only on iOS does `enablePhysicalBufferRotation` also apply `mirrorMode` to the pixels.
    const mirrorsBuffers = mirrorMode === 'on' && platform === 'ios'
    this.toStored = rotatesBuffers
      ? inOrder(this.uprightFor(outputTurn), mirrorsBuffers && FLIP)
      : this.toSensor(held)
    const mirrorsPreview = mirrorMode === 'auto' ? camera === 'front' : mirrorMode === 'on'
    this.toPreview = inOrder(this.uprightFor(interfaceTurn), mirrorsPreview && FLIP)
  }

  /** An output's `currentResolution`. */
  sensorSize(scene: Size): Size {
    return moveSize(scene, this.toSensor(this.setup.held))
  }

  /** Where a point of the scene, in its pixels, shows in the preview, in the view's points. */
  inPreview({ x, y }: Point, scene: Size, view: PreviewView): Point {
    const stream = moveSize(this.previewField(scene), this.toPreview)
    const scales = [view.width / stream.width, view.height / stream.height]
    const scale = view.resizeMode === 'cover' ? Math.max(...scales) : Math.min(...scales)
    const shown = move({ x: x - scene.width / 2, y: y - scene.height / 2 }, this.toPreview)
    return { x: view.width / 2 + shown.x * scale, y: view.height / 2 + shown.y * scale }
  }

  /** The front lens looks the other way, so the same turn of the phone turns its image the other way round. */
  private toSensor(held: number): Motion {
    const { platform, camera } = this.setup
    return clockwise((camera === 'back' ? -held : held) - SENSOR_TURN[platform][camera])
  }

  /** The sensor's image, turned by a pipeline that takes the phone to be held like this. */
  private uprightFor(turn: number): Motion {
    return inOrder(this.toSensor(this.setup.held), undo(this.toSensor(turn)))
  }

  /** How much the preview's stream sees. A stream of a longer shape is cut from the sensor's middle, at full length. */
  private previewField({ width, height }: Size): Size {
    if (this.setup.platform === 'ios') return { width, height }
    const shape = ANDROID_PREVIEW_SHAPE
    return width > height ? { width, height: width / shape } : { width: height / shape, height }
  }
}
