import { codeFrameColumns } from '@babel/code-frame'
import colors from 'picocolors'
import { isError, type Diagnostic } from './diagnostic.js'

const WIDEST_LINE = 160

/** Control characters in an author's text must not drive the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')

function codeFrame({ line, column, length }: Diagnostic, source: string): string {
  // A minified or generated line is cut down to the part around the problem.
  const skipped = column > WIDEST_LINE - 40 ? column - 40 : 0
  const lines = source.split('\n').map((text) => printable(text.slice(skipped, skipped + WIDEST_LINE)))
  const start = column - skipped
  const end = Math.min(start + length, (lines[line - 1]?.length ?? 0) + 1)
  const location = { start: { line, column: start }, end: { line, column: end } }
  return codeFrameColumns(lines.join('\n'), location, { linesAbove: 1, linesBelow: 1 })
}

export function renderPretty(
  diagnostics: Diagnostic[],
  sourceOf: (file: string) => string | undefined,
): string {
  return diagnostics
    .map((found) => {
      const paint = isError(found) ? colors.red : colors.yellow
      const source = found.length > 0 ? sourceOf(found.file) : undefined
      const where = found.length > 0 ? `${found.file}:${found.line}:${found.column}` : found.file
      return [
        colors.bold(`${paint(`${found.severity}[${found.code}]`)}: ${printable(found.message)}`),
        `  ${colors.dim('-->')} ${printable(where)}`,
        ...(source === undefined
          ? []
          : [codeFrame(found, source).replace(/\^+$/gm, (carets) => paint(carets))]),
        `  ${colors.cyan('help')}: ${printable(found.help).replaceAll('\n', '\n    ')}`,
        '\n',
      ].join('\n')
    })
    .join('')
    .replaceAll('\n\n\n', '\n\n')
}
