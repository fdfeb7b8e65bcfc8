import type { FramePlugin } from 'create-frame-plugin'
import type { Frame } from 'react-native-vision-camera'

export interface Face {
  bounds: { x: number; y: number; width: number; height: number }
  /** From 0 to 1. Absent in fast mode. */
  smiling?: number
}

/** Finds faces. */
export interface FaceDetector extends FramePlugin<{
  options: {
    /** @default 'fast' */
    mode?: 'fast' | 'accurate'
  }
}> {
  /** The narrowest face to report, as a fraction of the picture. */
  minSize: number
  detect(frame: Frame): Face[]
}

/** Tells whether a frame is sharp enough to look for faces in. */
export interface Sharpness extends FramePlugin<{ ios: 'c++'; android: 'c++' }> {
  measure(frame: Frame): number
}
