// Only for compiling this package. In an author's, the same import finds the real VisionCamera.
declare module 'react-native-vision-camera' {
  export interface Frame {
    dispose(): void
  }
  export interface Depth {
    dispose(): void
  }
}
