const longestRun = (text: string): number =>
  Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length))

export function code(text: string): string {
  const ticks = '`'.repeat(longestRun(text) + 1)
  return ticks.length > 1 ? `${ticks} ${text} ${ticks}` : `\`${text}\``
}

export function codeBlock(text: string, language: string): string {
  const fence = '`'.repeat(Math.max(3, longestRun(text) + 1))
  return `${fence}${language}\n${text}\n${fence}`
}

const CODE = /(```[^]*?```|`[^`\n]+`)/

/** Outside code, `<` would start HTML, and a stray fence would swallow the rest of the page. */
function escapeProse(text: string): string {
  return text
    .split(CODE)
    .map((part, index) => (index % 2 === 1 ? part : part.replace(/[<`]|~(?=~~)/g, '\\$&')))
    .join('')
}

/** A doc comment as Markdown. `@default` is left out, as it has a column of its own. */
export function prose(doc = ''): string {
  const text = doc
    .replace(/\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g, (_, to: string, label: string) =>
      code(label.trim() || to),
    )
    .replace(/(^|\s)@default(Value)?\b.*$/gm, '')
    .replace(/^@param\s+(\S+)\s*(?:- )?/gm, '\n`$1`: ')
    .replace(
      /^@(\w)(\w*)[ \t]*/gm,
      (_, first: string, rest: string) => `\n**${first.toUpperCase()}${rest}:** `,
    )
  return escapeProse(text).replace(/ +$/gm, '').trim()
}

/** A table without the columns that are empty throughout. */
export function table(headings: string[], rows: string[][]): string {
  const isUsed = (_: string, column: number): boolean => rows.some((row) => row[column])
  const cell = (text: string): string => text.replace(/\s*[\r\n]\s*/g, ' ').replaceAll('|', '\\|')
  const line = (cells: string[]): string => `| ${cells.filter(isUsed).map(cell).join(' | ')} |`
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n')
}
