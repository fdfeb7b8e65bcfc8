// What ended a build, as diagnostics in the author's files.
import path from 'node:path'
import {
  CompileFailure,
  errorsIn,
  MissingSdk,
  MissingTool,
  type CompilerError,
  type Place,
} from '../../desktop/failures.js'
import { LANGUAGE_NAMES } from '../../desktop/languages.js'
import { filesIn } from '../../desktop/modules.js'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { relativeTo } from '../../files/folders.js'
import { readTextIfPresent } from '../../files/text.js'
import type { Language, Position } from '../../model/types.js'

const NOT_THE_AUTHORS = /^\.\.\/|(^|\/)(generated|node_modules)\//
const MOST_NOTES = 3

/** Compilers give only where an error starts, so it spans the word there. */
function positionOf({ file, line, column }: Place): Position {
  const lines = readTextIfPresent(file)?.split('\n') ?? []
  const rest = lines[line - 1]?.slice(column - 1) ?? ''
  return { file, line, column, length: /^\w+/.exec(rest)?.[0].length ?? 1 }
}

function describeError(error: CompilerError, root: string, { caveat }: CompileFailure): Diagnostic {
  const isAuthors = ({ file }: Place): boolean => !NOT_THE_AUTHORS.test(relativeTo(root, file))
  const place = [error, ...error.related].find(isAuthors)
  const notes = error.related
    .filter(({ message }) => !message.startsWith('required from'))
    .slice(0, MOST_NOTES)
    .map(({ file, line, message }) => `${path.basename(file)}:${line}: ${message.trim()}`)
  const advice = place
    ? 'Mend the code'
    : 'This code is generated. `frame-plugin doctor` tells whether a class differs from its spec'
  const help = [caveat?.files.includes(error.file) ? caveat.text : advice, ...notes]
  return diagnostic('compile-error', positionOf(place ?? error), error.message, help.join('\n'))
}

export interface BuildStatus {
  /** The last two mean that some or all of the code was not checked. */
  status: 'passed' | 'failed' | 'needs-phone' | 'needs-tool'
  diagnostics: Diagnostic[]
}

/** Throws again what is no failure of a build. */
export function describeFailure(thrown: unknown, language: Language, root: string): BuildStatus {
  const name = LANGUAGE_NAMES[language]
  const manifest = path.join(root, 'package.json')
  if (thrown instanceof CompileFailure) {
    const errors = errorsIn(thrown.output).map((error) => describeError(error, root, thrown))
    if (errors.length > 0) return { status: 'failed', diagnostics: errors }
    const message = `The ${name} classes do not build:\n${thrown.excerpt}`
    return { status: 'failed', diagnostics: [diagnostic('compile-error', manifest, message, thrown.help)] }
  }
  if (thrown instanceof MissingSdk) {
    const { sdk, at, help } = thrown
    const message = `No ${name} class was built: this needs \`${sdk}\`, which this computer does not have`
    return { status: 'needs-phone', diagnostics: [diagnostic('not-built', positionOf(at), message, help)] }
  }
  if (!(thrown instanceof MissingTool)) throw thrown
  const message = `No ${name} class was built. ${thrown.message}`
  return { status: 'needs-tool', diagnostics: [diagnostic('not-built', manifest, message, thrown.help)] }
}

/** After a build that succeeded. An app builds the pod's Objective-C too, and the desktop does not. */
export function describeLoaded(problems: Diagnostic[], language: Language, root: string): BuildStatus {
  const files = language === 'swift' ? filesIn(root, ['ios/**/*.{m,mm}', '!**/{Pods,build,Tests}/**']) : []
  const unbuilt = files.map((file) =>
    diagnostic('not-built', file, 'Objective-C is not built on the desktop', 'Build it with the app'),
  )
  const status = problems.length > 0 ? 'failed' : unbuilt.length > 0 ? 'needs-phone' : 'passed'
  return { status, diagnostics: [...problems, ...unbuilt] }
}
