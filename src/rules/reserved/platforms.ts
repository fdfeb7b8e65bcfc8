// Macros of headers and build flags that only Xcode and the NDK have. From their documentation, not compiled.
import type { Group } from './group.js'

const places = ['field', 'method', 'property', 'parameter', 'type', 'enum-case'] as const

export const IOS: Group[] = [{ clash: 'macro', places, names: `FALSE NO Nil TRUE YES nil` }]
export const ANDROID: Group[] = [{ clash: 'macro', places, names: `ANDROID JNI_ERR JNI_OK` }]
