// The ways in which a desktop build ends early.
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

const CRASH = /^Please submit a bug report/m
const CRASHED_MEMBER = /^ for '(\w+)[('].* \(at /m
const AFTER_CRASH =
  'The fault is in the compiler. Try a newer one, or spread the parameters of that member over two methods'
const DECLARED = 'Sources, include paths and libraries are declared under "frame-plugin" in package.json'

/** Swift's dump is of no use to an author, but it names the member that it stopped at. */
function describeCrash(output: string): string | undefined {
  const member = CRASH.test(output) ? CRASHED_MEMBER.exec(output)?.[1] : undefined
  return member && `The compiler crashed on \`${member}\``
}

/** A compiler or a linker refused the package. `output` has lines of `file:line:column: error: message`, with absolute paths. */
export class CompileFailure extends UserError {
  /** What to show of the output. */
  readonly excerpt: string

  constructor(
    readonly output: string,
    /** Why the errors in these files may not occur on a phone. */
    readonly caveat?: { text: string; files: string[] },
  ) {
    const crash = describeCrash(output)
    const excerpt = crash ?? firstLines(output)
    const help = crash ? AFTER_CRASH : `Mend the code. ${caveat?.text ?? DECLARED}`
    super(`The plugin does not build:\n${excerpt}`, help, 1)
    this.excerpt = excerpt
  }
}
