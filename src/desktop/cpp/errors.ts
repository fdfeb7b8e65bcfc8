// Tells C++ that needs a phone from C++ that is wrong.
import { errorsIn } from '../compiler-errors.js'
import { MissingSdk } from '../failures.js'

/** As g++ and Clang word it. */
const MISSING_HEADER = /^(\S+): No such file or directory$|^'(\S+)' file not found$/
const OF_ANDROID = /^(jni\.h$|(android|camera|fbjni|media|EGL|GLES\d?|vulkan)\/)/
const OF_APPLE =
  /^(TargetConditionals\.h$|(Accelerate|AVFoundation|Core[A-Z]\w+|Foundation|IOSurface|Metal|UIKit|Vision|dispatch|objc|os|simd)\/)/

export function missingPhoneHeaderIn(output: string): MissingSdk | undefined {
  for (const error of errorsIn(output)) {
    const header = MISSING_HEADER.exec(error.message)?.slice(1).find(Boolean) ?? ''
    if (OF_ANDROID.test(header) || OF_APPLE.test(header)) return new MissingSdk(header, error)
  }
  return undefined
}
