// Names that break code which only Xcode and the NDK can compile. Read from nitrogen's output, not compiled.
import type { Group } from './group.js'

/** `Hybrid<Name>` would be one of Nitro's own classes, which the registration code uses. */
export const REGISTRATION: Group[] = [
  { clash: 'builtin', places: ['object'], names: `Object ObjectRegistry` },
]

export const SWIFT_GLUE: Group[] = [
  { clash: 'builtin', places: ['object'], names: `View` },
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
