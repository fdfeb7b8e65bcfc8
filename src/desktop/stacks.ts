// The author's own line in a stack trace of the JVM or of AddressSanitizer.
import path from 'node:path'
import { packageOf } from '../authored/classes/source-file.js'
import { sourceFiles } from '../files/folders.js'
import { readSource } from '../syntax/source.js'

interface JvmException {
  /** With a line for each exception that caused it. */
  message: string
  /** Without its package. */
  className: string
  /** As `file:line`, from the package's root. */
  place?: string
}

/** Nitro puts the method's name first, unless a Promise was rejected. */
const JVM_HEAD = /^(\S+\(\.\.\.\): )?(?:[^\s.:]+\.)*([^\s.:]+)(?:: ([^]*?))?\n\tat /
const JVM_CAUSE = /^Caused by: (?:[^\s.:]+\.)*(.*)/gm
const JVM_FRAME = /^\tat (\S+)\.[^.]+\.[^.(]+\(([^():]+):(\d+)\)$/gm
/** Later stacks tell where the memory was allocated or freed. */
const FIRST_STACK = /^ +#0 .*(?:\n +#.*)*/m
const SANITIZER_FRAME = /^(.*?):([1-9]\d*)(?::\d+)?$/gm

const authorsFiles = (root: string): string[] =>
  sourceFiles(root).filter((file) => !file.split('/').includes('generated'))

/** A frame has only its file's bare name, which a library's file may have too. */
function placeInJvmTrace(trace: string, root: string): string | undefined {
  const files = authorsFiles(root)
  for (const [, packageName, name, line] of trace.matchAll(JVM_FRAME)) {
    const holdsFrame = (file: string): boolean => {
      const source = readSource(path.join(root, file))
      // Kotlin numbers the lines that it inlined from beyond the file's end.
      return packageOf(source) === packageName && Number(line) <= source.text.split('\n').length
    }
    const file = files.find((one) => path.basename(one) === name && holdsFrame(one))
    if (file) return `${file}:${line}`
  }
  return undefined
}

/** Undefined if the text is no JVM stack trace, as with an error that Nitro itself throws. */
export function readJvmException(trace: string, root: string): JvmException | undefined {
  const [, method = '', className, message = ''] = JVM_HEAD.exec(trace) ?? []
  if (className === undefined) return undefined
  const causes = [...trace.matchAll(JVM_CAUSE)].map(([, cause]) => `  caused by ${cause}`)
  // No message, or a bare index, says nothing without the class.
  const text = /\p{L}/u.test(message) ? message : [className, message].filter(Boolean).join(': ')
  return {
    message: [method + text, ...causes].join('\n'),
    className,
    place: placeInJvmTrace(trace, root),
  }
}

/** As `file:line`, from the package's root. On a Mac, a frame may have only its file's bare name. */
export function placeInSanitizerReport(report: string, root: string): string | undefined {
  const files = authorsFiles(root)
  for (const [, frame = '', line] of (FIRST_STACK.exec(report)?.[0] ?? '').matchAll(SANITIZER_FRAME)) {
    const file = files.find((one) =>
      [path.join(root, one), path.basename(one)].some((name) => frame.endsWith(` ${name}`)),
    )
    if (file) return `${file}:${line}`
  }
  return undefined
}
