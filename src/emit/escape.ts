// An author's text stays text in every language that we write.

const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/

export const linesOf = (text: string): string[] =>
  text.split(LINE_BREAK).map((line) => line.replace(/[^\P{Cc}\t]/gu, ' '))

function block(lines: string[]): string {
  if (lines.length === 1) return `/** ${lines.join('')} */`
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n')
}

/** A doc comment for TypeScript. */
export const jsDoc = (text: string): string => block(linesOf(text.replaceAll('*/', '*\\/')))

/** A doc comment for Kotlin, where comments nest. KDoc shows the entity as a slash. */
export const kotlinDoc = (text: string): string =>
  block(linesOf(text.replace(/\/(?=\*)|(?<=\*)\//g, '&#47;')))

/** `///` lines for Swift and C++. In C++ a final backslash, or its trigraph, would swallow the next line. */
export function slashDoc(text: string): string {
  return linesOf(text)
    .map((line) => `/// ${line}`.trimEnd().replace(/(\\|\?\?\/)$/, '$1.'))
    .join('\n')
}

/** A single-quoted string for Ruby and Groovy, neither of which interpolates in one. */
export const singleQuoted = (text: string): string => `'${linesOf(text).join(' ').replace(/['\\]/g, '\\$&')}'`

/** Leaves out the texts that are empty. */
export const paragraphs = (...texts: (string | undefined)[]): string => texts.filter(Boolean).join('\n\n')

export function indent(text: string, spaces: number): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(spaces))
}

export const cmakeQuoted = (text: string): string => `"${text.replace(/[\\"$;]/g, '\\$&')}"`

const LONGEST_LIST_LINE = 80

/** A list in Ruby or Groovy, whose first line has this margin. */
export function listLiteral(items: string[], margin: number): string {
  const oneLine = `[${items.join(', ')}]`
  if (oneLine.length <= LONGEST_LIST_LINE) return oneLine
  return `[\n${indent(items.map((item) => `${item},\n`).join(''), margin + 2)}${' '.repeat(margin)}]`
}

export const quotedList = (texts: string[], margin: number): string =>
  listLiteral(texts.map(singleQuoted), margin)
