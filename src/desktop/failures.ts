// The ways in which a desktop build ends early, and the errors in what a compiler printed.
import { UserError } from '../diagnostics/user-error.js'

const SHOWN_LINES = 40

export const firstLines = (output: string): string =>
  output.trim().split('\n').slice(0, SHOWN_LINES).join('\n')

/** This computer lacks a compiler or a library. `help` says what to install. */
export class MissingTool extends UserError {}

export interface Place {
  file: string
  line: number
  column: number
}

const HAS_STAND_IN = /^(Vision$|VN[A-Z]|com\.google\.mlkit\.)/
const BUILD_WITH_APP = 'Build it with the app, or keep the parts that need a phone in a class of their own'
const DECLARE =
  'Stand-ins have a part of the barcode, text and face detectors, for a package that declares them under "frame-plugin" in package.json'

/** The code imports something that only a phone has, so nothing is known of its other errors. */
export class MissingSdk extends UserError {
  constructor(
    readonly sdk: string,
    /** The import, with an absolute path. */
    readonly at: Place,
  ) {
    super(
      `The code needs \`${sdk}\`, which this computer does not have`,
      HAS_STAND_IN.test(sdk) ? `${BUILD_WITH_APP}. ${DECLARE}` : BUILD_WITH_APP,
    )
  }
}

/** Swift's dump is of no use to an author, but it names the member that it stopped at. */
const CRASH = /^Please submit a bug report[^]*?^ for '(\w+)[('].* \(at /m
const AFTER_CRASH =
  'The fault is in the compiler. Try a newer one, or spread the parameters of that member over two methods'
const DECLARED = 'Sources, include paths and libraries are declared under "frame-plugin" in package.json'

/** A library's header may give hundreds, which would push the first error out of sight. */
function withoutLeadingWarnings(output: string): string {
  const start = Math.max(0, output.search(/^.*\berror: /m))
  return output.slice(0, start).includes(': warning: ') ? output.slice(start) : output
}

/** A compiler or a linker refused the package. `output` has lines of `file:line:column: error: message`, with absolute paths. */
export class CompileFailure extends UserError {
  /** What to show of the output. */
  readonly excerpt: string

  constructor(
    readonly output: string,
    /** What else to tell about the errors in these files, such as that a phone may not have them. */
    readonly caveat?: { text: string; files: string[] },
  ) {
    const member = CRASH.exec(output)?.[1]
    const excerpt = member
      ? `The compiler crashed on \`${member}\``
      : firstLines(withoutLeadingWarnings(output))
    const help = member ? AFTER_CRASH : (caveat?.text ?? `Mend the code. ${DECLARED}`)
    super(`The plugin does not build:\n${excerpt}`, help, 1)
    this.excerpt = excerpt
  }
}

export interface CompilerError extends Place {
  message: string
  /** The lines that led to it, and the notes after it. In C++ the cause is often at one of these. */
  related: (Place & { message: string })[]
}

/** swiftc, kotlinc, Clang and g++ all write `file:line:column: error: message`. */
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

export const missingHeadersIn = (output: string): { header: string; at: Place }[] =>
  errorsIn(output).flatMap((at) => {
    const header = MISSING_HEADER.exec(at.message)?.slice(1).find(Boolean)
    return header === undefined ? [] : { header, at }
  })

/** Tells C++ that needs a phone from C++ that is wrong. */
export function missingPhoneHeaderIn(output: string): MissingSdk | undefined {
  const found = missingHeadersIn(output).find(
    ({ header }) => OF_ANDROID.test(header) || OF_APPLE.test(header),
  )
  return found && new MissingSdk(found.header, found.at)
}
