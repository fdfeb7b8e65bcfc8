// The orientations that VisionCamera 5.2.3 reports, which differ between the platforms. Comments name the files there.

export type Orientation = 'up' | 'right' | 'down' | 'left'
export type CameraPosition = 'back' | 'front'
export type MirrorMode = 'auto' | 'on' | 'off'

export interface Labels {
  orientation: Orientation
  isMirrored: boolean
}

interface Stream {
  camera: CameraPosition
  /** The clockwise turn of the phone that the output was told of. */
  outputTurn: number
  mirrorMode: MirrorMode
  rotatesBuffers: boolean
}

export interface PhoneMake {
  /** The clockwise turn that the sensor's image needs on an upright phone. */
  sensorTurn: Record<CameraPosition, number>
  /** The long side of the preview's stream over its short side. Without it, the stream has the frames' shape. */
  previewShape?: number
  /** Whether `enablePhysicalBufferRotation` also applies `mirrorMode` to the pixels. */
  canMirrorBuffers: boolean
  /** The `outputOrientation`, or the interface's orientation, of a phone that is turned clockwise by so much. */
  nameOfTurn: (degrees: number) => Orientation
  labels: (stream: Stream) => Labels
}

function quarter(names: Record<number, Orientation>, degrees: number): Orientation {
  return names[((degrees % 360) + 360) % 360] ?? 'up'
}

/** `CameraOrientation+degrees.swift`. */
const iosName = (degrees: number): Orientation => quarter({ 90: 'right', 180: 'down', 270: 'left' }, degrees)

/** A new connection's `videoOrientation`: landscape right at the back, and landscape left at the front. */
const IOS_FIRST_TURN = { back: 270, front: 90 }

export const IPHONE: PhoneMake = {
  sensorTurn: { back: 90, front: 90 },
  canMirrorBuffers: true,
  nameOfTurn: iosName,
  // `getMediaSampleMetadata` in `HybridCameraFrameOutput.swift`.
  labels: ({ camera, outputTurn, mirrorMode, rotatesBuffers }) => ({
    orientation: iosName((rotatesBuffers ? outputTurn : IOS_FIRST_TURN[camera]) - outputTurn),
    isMirrored: mirrorMode === 'on' && !rotatesBuffers,
  }),
}

/** `CameraOrientation+degrees.kt`. */
const androidName = (degrees: number): Orientation =>
  quarter({ 90: 'left', 180: 'down', 270: 'right' }, degrees)

/** `CameraOrientation+surfaceRotation.kt`. */
const SURFACE_ROTATION = { up: 0, right: 90, down: 180, left: 270 }
const ANDROID_SENSOR_TURN = { back: 90, front: 270 }

export const ANDROID_PHONE: PhoneMake = {
  sensorTurn: ANDROID_SENSOR_TURN,
  // CameraX's default, which `HybridPreviewOutput.kt` leaves as it is.
  previewShape: 4 / 3,
  canMirrorBuffers: false,
  nameOfTurn: androidName,
  // `HybridFrameOutput.kt`, over CameraX's `getRelativeImageRotation`.
  labels({ camera, outputTurn, mirrorMode, rotatesBuffers }) {
    const target = SURFACE_ROTATION[androidName(outputTurn)]
    const degrees = ANDROID_SENSOR_TURN[camera] + (camera === 'back' ? -target : target)
    return { orientation: androidName(rotatesBuffers ? 0 : degrees), isMirrored: mirrorMode === 'on' }
  },
}
