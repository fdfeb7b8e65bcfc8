import { code } from '../../emit/readme/markdown.js'

const LONGEST = 240

/** An author's text as inline code, on one line. */
export function inlineCode(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim()
  return code(line.length > LONGEST ? `${line.slice(0, LONGEST)} …` : line)
}
