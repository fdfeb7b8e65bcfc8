// Names in plain text, such as a comment, a string or a README.
export interface Word {
  word: string
  offset: number
}

/** Each place where one of these identifiers stands as a whole. */
export function findWords(text: string, words: Iterable<string>): Word[] {
  const wanted = new Set(words)
  return [...text.matchAll(/[\p{L}\p{N}_]+/gu)]
    .filter(([word]) => wanted.has(word))
    .map(({ 0: word, index }) => ({ word, offset: index }))
}

/** Nothing that is looked for beside a name is longer, and it keeps the time linear. */
const REACH = 400

export const textBefore = (text: string, offset: number): string =>
  text.slice(Math.max(0, offset - REACH), offset)
