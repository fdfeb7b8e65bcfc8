// Names that break the code around the specs. Found by reading it: most of it only Xcode and the NDK can compile.
import type { Group } from './group.js'

/** `Hybrid<Name>` would be one of Nitro's own classes, which the registration code uses. */
export const REGISTRATION: Group[] = [
  { clash: 'builtin', places: ['object'], names: `Object ObjectRegistry` },
]

export const SWIFT_GLUE: Group[] = [
  { clash: 'builtin', places: ['object'], names: `View` },
  // What the frame helpers and a view's class name without its module.
  {
    clash: 'builtin',
    places: ['type'],
    names: `AVDepthData CGImagePropertyOrientation CMSampleBuffer CVPixelBuffer NativeDepth NativeFrame Swift UIImage
      ArrayBufferHolder PromiseHolder UIView UInt16 UInt32 UInt8 UnsafeMutablePointer UnsafePointer UnsafeRawPointer`,
  },
  {
    clash: 'builtin',
    places: ['method'],
    names: `fromUnsafe getCxxPart getCxxWrapper getMemorySize getSwiftPart toUnsafe`,
  },
  { clash: 'builtin', places: ['property'], names: `swiftPart` },
  { clash: 'builtin', places: ['method', 'property', 'parameter'], names: `RuntimeError _swiftPart` },
  { clash: 'builtin', places: ['callback-parameter'], names: `_function swiftClosure` },
]

export const JNI_GLUE: Group[] = [
  { clash: 'builtin', places: ['parameter', 'property', 'callback-parameter'], names: `method` },
  { clash: 'builtin', places: ['parameter', 'property', 'method'], names: `_javaPart` },
  { clash: 'builtin', places: ['callback-parameter'], names: `_func javaClassStatic self` },
  { clash: 'builtin', places: ['field'], names: `clazz javaClassStatic` },
  { clash: 'builtin', places: ['method'], names: `CxxPart JavaPart getJavaPart getMemorySize` },
  { clash: 'builtin', places: ['property'], names: `javaPart` },
  { clash: 'builtin', places: ['type'], names: `CxxPart JavaPart Signature` },
]
