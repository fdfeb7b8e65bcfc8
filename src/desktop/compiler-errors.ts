// The errors in what a compiler printed. swiftc, kotlinc, Clang and g++ all write `file:line:column: error: message`.
import { MissingSdk, type Place } from './failures.js'

export interface CompilerError extends Place {
  message: string
  /** The lines that led to it, and the notes after it. In C++ the cause is often at one of these. */
  related: (Place & { message: string })[]
}

const REPORT = /^(\S.*?):(\d+):(?:(\d+):)? +(?:(?:fatal )?(error|warning|note): |(?=required from))(.*)$/gm

export function errorsIn(output: string): CompilerError[] {
  const errors: CompilerError[] = []
  let leadingUp: CompilerError['related'] = []
  let current: CompilerError | undefined
  for (const [, file = '', line, column = '1', kind, message = ''] of output.matchAll(REPORT)) {
    const report = { file, line: Number(line), column: Number(column), message }
    if (kind === undefined) leadingUp.push(report)
    else if (kind === 'note') current?.related.push(report)
    else {
      current = kind === 'error' ? { ...report, related: leadingUp } : undefined
      leadingUp = []
      if (current) errors.push(current)
    }
  }
  return errors
}

/** As g++ and Clang word it. */
const MISSING_HEADER = /^(\S+): No such file or directory$|^'(\S+)' file not found$/
const OF_ANDROID = /^(jni\.h$|(android|camera|fbjni|media|EGL|GLES\d?|vulkan)\/)/
const OF_APPLE =
  /^(TargetConditionals\.h$|(Accelerate|AVFoundation|Core[A-Z]\w+|Foundation|IOSurface|Metal|UIKit|Vision|dispatch|objc|os|simd)\/)/

/** Tells C++ that needs a phone from C++ that is wrong. */
export function missingPhoneHeaderIn(output: string): MissingSdk | undefined {
  for (const error of errorsIn(output)) {
    const header = MISSING_HEADER.exec(error.message)?.slice(1).find(Boolean) ?? ''
    if (OF_ANDROID.test(header) || OF_APPLE.test(header)) return new MissingSdk(header, error)
  }
  return undefined
}
