// What to tell an author whose plugin threw or crashed.
import type { Failure } from '../../desktop/native-process.js'
import { placeInSanitizerReport, readJvmException } from '../../desktop/stacks.js'
import { UserError } from '../../diagnostics/user-error.js'
import type { Language } from '../../model/types.js'

interface FailedCall {
  root: string
  language: Language
  /** The picture's name. */
  picture: string
  /** AddressSanitizer's, if it was watching. */
  report?: string
}

function helpWithCrash({ root, language, report }: FailedCall): string {
  if (language === 'kotlin') return 'What the JVM printed above names the place, or a log that does'
  if (report === undefined) return 'Run it again with `--sanitize` to find the line'
  if (report === '') return 'AddressSanitizer reported nothing. Look at what the plugin printed above'
  const place = placeInSanitizerReport(report, root)
  return place
    ? `Look at ${place}, the first line of yours in AddressSanitizer's report above`
    : "AddressSanitizer's report above has the stack, with no line of yours in it"
}

export function describeFailure(answer: Failure, call: FailedCall): UserError {
  const { root, language, picture } = call
  if (answer.kind === 'crashed') {
    const message = `The plugin crashed on ${picture} (${answer.how}): ${answer.meaning}`
    return new UserError(message, helpWithCrash(call), 1)
  }
  if (answer.help) return new UserError(answer.message, answer.help, 1)
  const jvm = language === 'kotlin' ? readJvmException(answer.message, root) : undefined
  const help = jvm
    ? `The ${jvm.className} came from ${jvm.place ?? "outside the package's own files"}`
    : 'The message is that of the native code, or of Nitro for a wrong argument'
  return new UserError(`The plugin threw on ${picture}: ${(jvm ?? answer).message}`, help, 1)
}
