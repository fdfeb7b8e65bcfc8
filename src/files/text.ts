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

/** A pattern that matches this text. */
export const literally = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')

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

function encode(text: string, encoding: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text)
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le')
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16()
  const characters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte))
  return Buffer.from(Array.from(text, (character) => characters.indexOf(character)))
}

/** Undoes `decodeText` for an edited text: the encoding, the byte-order mark and each line's end are as in `original`. */
export function encodeLike(original: Uint8Array, text: string): Buffer {
  const encoding = encodingOf(original)
  const raw = new TextDecoder(encoding, { ignoreBOM: true }).decode(original)
  const ends = raw.match(/\r\n?|\n/g) ?? []
  let line = 0
  const body = text.replace(/\n/g, () => ends[line++] ?? ends[0] ?? '\n')
  return encode(raw.startsWith('\uFEFF') ? `\uFEFF${body}` : body, encoding)
}
