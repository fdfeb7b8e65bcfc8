// What ended a build, as diagnostics in the author's files.
import path from 'node:path'
import { errorsIn, type CompilerError } from '../../desktop/compiler-errors.js'
import type { CompileFailure, MissingSdk, MissingTool, Place } from '../../desktop/failures.js'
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
  const help = [advice, ...(caveat?.files.includes(error.file) ? [caveat.text] : []), ...notes]
  return diagnostic('compile-error', positionOf(place ?? error), error.message, help.join('\n'))
}

export function describeCompileFailure(
  failure: CompileFailure,
  language: Language,
  root: string,
): Diagnostic[] {
  const { output, excerpt, help } = failure
  const errors = errorsIn(output).map((error) => describeError(error, root, failure))
  if (errors.length > 0) return errors
  const message = `The ${LANGUAGE_NAMES[language]} classes do not build:\n${excerpt}`
  return [diagnostic('compile-error', path.join(root, 'package.json'), message, help)]
}

export function describeMissingSdk({ sdk, at, help }: MissingSdk, language: Language): Diagnostic {
  const message = `No ${LANGUAGE_NAMES[language]} class was built: this needs \`${sdk}\`, which this computer does not have`
  return diagnostic('not-built', positionOf(at), message, help)
}

export function describeMissingTool(
  { message, help }: MissingTool,
  language: Language,
  root: string,
): Diagnostic {
  const what = `No ${LANGUAGE_NAMES[language]} class was built. ${message}`
  return diagnostic('not-built', path.join(root, 'package.json'), what, help)
}

/** The pod takes them, and nothing here compiles them. */
export function describeUnbuiltSources(root: string): Diagnostic[] {
  return filesIn(root, ['ios/**/*.{m,mm}', '!**/{Pods,build,Tests}/**']).map((file) =>
    diagnostic('not-built', file, 'Objective-C is not built on the desktop', 'Build it with the app'),
  )
}
