import { distance } from 'fastest-levenshtein'

/** The candidate that `word` is most likely a typo of. */
export function nearest(
  word: string,
  candidates: readonly string[],
  mostEdits = Math.max(2, word.length / 3),
): string | undefined {
  const scored = candidates.map((name) => ({ name, edits: distance(word.toLowerCase(), name.toLowerCase()) }))
  const [best] = scored.sort((a, b) => a.edits - b.edits)
  return best && best.edits <= mostEdits ? best.name : undefined
}

/** `a`, `a and b`, `a, b and c`. */
export function listOf(words: readonly string[], conjunction = 'and'): string {
  if (words.length < 2) return words.join('')
  return `${words.slice(0, -1).join(', ')} ${conjunction} ${words.slice(-1).join('')}`
}

export const quote = (text: string): string => `\`${text}\``
