import { applyEdits, modify } from 'jsonc-parser'

/** Sets one value, or removes it if undefined, and leaves the rest of the text as the author wrote it. */
export function editJson(text: string, keys: (string | number)[], value: unknown): string {
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
  const formattingOptions = { insertSpaces: !unit.includes('\t'), tabSize: unit.length, eol: '\n' }
  return applyEdits(text, modify(text, keys, value, { formattingOptions }))
}
