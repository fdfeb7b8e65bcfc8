// What a check returns.
import path from 'node:path'
import type { DiagnosticCode } from '../../diagnostics/catalogue.js'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { countOf } from '../../diagnostics/render.js'
import type { Position } from '../../model/types.js'
import type { Source } from '../../syntax/source.js'

/** A problem, or something that could not be judged, in words that complete "Not checked: …". */
export type Finding = Diagnostic | { notChecked: string }

/** A file that lacks a line: "build.gradle does not `what`". It is reported at `near`, if that is found. */
export function missingLine(
  source: Source,
  what: string,
  line: string,
  near?: RegExp,
  code: DiagnosticCode = 'missing-wiring',
): Diagnostic {
  return diagnostic(
    code,
    source.near(near),
    `${path.basename(source.file)} does not ${what}`,
    `Add:\n${line}`,
  )
}

/** Turns problems into "not checked" if part of the build file was passed over: what is missing may be in that part. */
export function ifFullyRead(
  { isComplete }: { isComplete: boolean },
  problems: Iterable<Diagnostic>,
): Finding[] {
  return [...problems].map((problem) =>
    isComplete
      ? problem
      : { notChecked: `whether ${problem.message}, since a step of it could not be followed` },
  )
}

/** Compiler flags under which Nitro's headers do not compile. */
export const HARMFUL_FLAG = /-std=(?:c|gnu)\+\+(?:98|[01]\w)\b|-fno-(?:exceptions|rtti)\b/

export const harmfulFlag = (at: Position | string, flag: string): Diagnostic =>
  diagnostic(
    'overwritten-setting',
    at,
    `Nitro needs C++20 with exceptions and RTTI, and this is \`${flag}\``,
    `Remove \`${flag}\``,
  )

/** Reports the name that a pattern captures, if it is written out and is not what `key` in nitro.json gives. */
export function wrongName(source: Source, pattern: RegExp, key: string, wanted: string): Diagnostic[] {
  const found = pattern.exec(source.withoutComments)?.[1]
  if (found === undefined || found === wanted || /\$|#\{/.test(found)) return []
  const message = `This says \`${found}\`, and \`${key}\` in nitro.json makes it \`${wanted}\``
  return [diagnostic('name-mismatch', source.near(pattern), message, `Write \`${wanted}\``)]
}

/**
 * One report for all the files that share a place and a fix.
 * @param describe Is given a file, and how a message names it: "`a.cpp` and 2 other files".
 */
export function onePerCause(
  files: string[],
  describe: (file: string, words: string) => Diagnostic,
): Diagnostic[] {
  const groups = new Map<string, string[]>()
  for (const file of files) {
    const cause = JSON.stringify(describe(file, ''))
    groups.set(cause, [...(groups.get(cause) ?? []), file])
  }
  return [...groups.values()].map(([first = '', ...rest]) =>
    describe(first, `\`${first}\`${rest.length > 0 ? ` and ${countOf(rest.length, 'other file')}` : ''}`),
  )
}
