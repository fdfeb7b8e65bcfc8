import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import type { Position } from '../model/types.js'

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes
  // Without a byte-order mark, the zero half of a leading ASCII character gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be'
  // Older Windows editors save accents in a code page, and the Western one is by far the most common.
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252'
}

/** Text as editors really save it, given back without a byte-order mark and with `\n` line ends. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n')
}

export const readText = (file: string): string => decodeText(readFileSync(file))

/** Undefined where there is no such file. Any other failure is thrown. */
export function readTextIfPresent(file: string): string | undefined {
  try {
    return readText(file)
  } catch (thrown) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes((thrown as NodeJS.ErrnoException).code ?? ''))
      return undefined
    throw thrown
  }
}

export function positionIn(file: string, text: string, offset: number, length = 1): Position {
  const before = text.slice(0, offset)
  const restOfLine = /.*/y
  restOfLine.lastIndex = offset
  return {
    file,
    line: before.split('\n').length,
    column: offset - before.lastIndexOf('\n'),
    length: Math.max(1, Math.min(length, restOfLine.exec(text)?.[0].length ?? 0)),
  }
}
