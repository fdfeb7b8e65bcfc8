// The markers that Git leaves in a file when a merge fails.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { spanOfMatch, type Source } from '../syntax/source.js'
import type { Span } from '../syntax/token.js'

export function findConflict(source: Source): Span | undefined {
  // In a comment, a lone `=======` is an underline.
  const divider = source.text.includes('\n=======') ? /^={7}$/m.exec(source.code) : null
  const marker = /^(<{7}|>{7}|\|{7}(?= ))( .*)?$/m.exec(source.text) ?? divider
  return marker ? spanOfMatch(marker) : undefined
}

export function describeConflict(source: Source, marker: Span): Diagnostic {
  return diagnostic(
    'merge-conflict',
    source.at(marker),
    'This file has an unresolved merge conflict',
    'Keep the right lines of each side, and delete the `<<<<<<<`, `=======` and `>>>>>>>` lines',
  )
}
