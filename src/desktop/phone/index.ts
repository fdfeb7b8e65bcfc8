// A phone that looks at a scene, from geometry alone. It shares nothing with the generated helpers, so it can judge them.
import type { Platform } from '../languages.js'
import {
  ANDROID_PHONE,
  IPHONE,
  type CameraPosition,
  type Labels,
  type MirrorMode,
  type Orientation,
  type PhoneMake,
} from './labels.js'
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

interface PhoneSetup {
  platform: Platform
  camera: CameraPosition
  /** How far the phone is turned clockwise, for someone who looks at its screen. */
  held: number
  /** The `held` at which the interface is upright: 0 in an app that is locked to portrait. */
  interfaceTurn?: number
  /** What the outputs follow. By default the device. */
  orientationSource?: 'device' | 'interface'
  mirrorMode: MirrorMode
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
  private readonly make: PhoneMake

  constructor(readonly setup: PhoneSetup) {
    const { camera, held, interfaceTurn = 0, mirrorMode, rotatesBuffers } = setup
    const outputTurn = setup.orientationSource === 'interface' ? interfaceTurn : held
    this.make = setup.platform === 'ios' ? IPHONE : ANDROID_PHONE
    this.labels = this.make.labels({ camera, outputTurn, mirrorMode, rotatesBuffers })
    this.outputOrientation = this.make.nameOfTurn(outputTurn)
    this.interfaceOrientation = this.make.nameOfTurn(interfaceTurn)

    const mirrorsBuffers = mirrorMode === 'on' && this.make.canMirrorBuffers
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
    const { camera } = this.setup
    return clockwise((camera === 'back' ? -held : held) - this.make.sensorTurn[camera])
  }

  /** The sensor's image, turned by a pipeline that takes the phone to be held like this. */
  private uprightFor(turn: number): Motion {
    return inOrder(this.toSensor(this.setup.held), undo(this.toSensor(turn)))
  }

  /** How much the preview's stream sees. A stream of a longer shape is cut from the sensor's middle, at full length. */
  private previewField({ width, height }: Size): Size {
    const shape = this.make.previewShape
    if (shape === undefined) return { width, height }
    return width > height ? { width, height: width / shape } : { width: height / shape, height }
  }
}
