// A plan as diagnostics.
import path from 'node:path'
import { structuredPatch } from 'diff/lib/patch/create.js'
import type { DiagnosticCode } from '../diagnostics/catalogue.js'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import type { Change, Plan } from './plan.js'

const DIFF_LINES = 40
export const REGENERATE = 'Run `frame-plugin generate` and commit the result'

function diffOf({ before = '', after = '' }: Change): { line: number; text: string } {
  const { hunks = [] } =
    structuredPatch('', '', before, after, '', '', { context: 2, maxEditLength: 2000 }) ?? {}
  const lines = hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ])
  const rest = lines.length > DIFF_LINES ? [`… and ${lines.length - DIFF_LINES} more lines`] : []
  const [first] = hunks
  const line = first ? first.oldStart + first.lines.findIndex((one) => !one.startsWith(' ')) : 1
  return { line: Math.max(1, line), text: [...lines.slice(0, DIFF_LINES), ...rest].join('\n') }
}

export const isAuthors = ({ provenance }: Change): boolean =>
  provenance === 'edited' || provenance === 'foreign'

export function describeChange(root: string, change: Change): Diagnostic {
  const file = path.join(root, change.path)
  if (change.before === undefined)
    return diagnostic('missing-generated-file', file, 'This generated file is missing', REGENERATE)
  if (change.provenance === 'foreign') {
    const message = 'This file is not ours, and a generated one belongs here'
    const help = 'Move it elsewhere, or replace it with `frame-plugin generate --force`'
    return diagnostic('file-in-the-way', file, message, help)
  }
  const isEdited = change.provenance === 'edited'
  if (change.after === undefined && !isEdited)
    return diagnostic('extra-generated-file', file, 'No spec needs this generated file', REGENERATE)
  const { line, text } = diffOf(change)
  const at = { file, line, column: 1, length: 0 }
  if (!isEdited)
    return diagnostic(
      'stale-generated-file',
      at,
      'This generated file is out of date',
      `${REGENERATE}:\n${text}`,
    )
  const help = `Move the edit to a file of your own, then run \`frame-plugin generate --force\`, which makes this change:\n${text}`
  return diagnostic('edited-generated-file', at, 'This generated file was edited by hand', help)
}

export function describeStrays(root: string, { strays }: Plan, code: DiagnosticCode): Diagnostic[] {
  const message = 'This file is in a generated folder, and was not generated'
  return strays.map((file) => diagnostic(code, path.join(root, file), message, 'Move it out, or delete it'))
}
