// Pictures with their results drawn on them.
import { mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { inspect } from 'node:util'
import type { Pixels } from '../../desktop/frames/frame-layout.js'
import { loadSharp } from '../../desktop/frames/image.js'
import type { Size } from '../../desktop/phone/motion.js'
import { UserError } from '../../diagnostics/user-error.js'
import { nearestExisting } from '../../files/folders.js'
import { firstFree } from '../../model/free-name.js'
import type { Input, Origin } from './inputs.js'
import type { Place } from './places.js'

const COLOUR = '#00e676'
const LONGEST_LABEL = 48
const MOST_CAPTION_LINES = 6
/** Of a monospace letter, in font sizes. */
const LETTER_WIDTH = 0.62

function shorten(text: string, length: number): string {
  const letters = [...text]
  return letters.length > length ? `${letters.slice(0, length - 1).join('')}…` : text
}

/** XML has no way to write most control characters. */
const asXml = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)

function textAt(text: string, x: number, y: number, fontSize: number): string {
  const style = `font-family="monospace" font-size="${fontSize}" xml:space="preserve"`
  const edge = `stroke="black" stroke-width="${fontSize / 5}" stroke-linejoin="round"`
  return [edge, `fill="${COLOUR}"`]
    .map((paint) => `<text x="${x}" y="${y}" ${style} ${paint}>${asXml(text)}</text>`)
    .join('')
}

function shapeOf({ points, label }: Place, { width, height }: Size, fontSize: number): string {
  const pixels = points.map(({ x, y }) => ({ x: x * width, y: y * height }))
  const [left, top] = [Math.min(...pixels.map(({ x }) => x)), Math.min(...pixels.map(({ y }) => y))]
  const corners = pixels.map(({ x, y }) => `${x},${y}`).join(' ')
  const shape =
    pixels.length === 1
      ? `<circle cx="${left}" cy="${top}" r="${fontSize / 4}" fill="${COLOUR}"/>`
      : `<polygon points="${corners}" fill="none" stroke="${COLOUR}" stroke-width="${fontSize / 6}" stroke-linejoin="round"/>`
  if (label === undefined) return shape
  return (
    shape +
    textAt(shorten(label, LONGEST_LABEL), Math.max(0, left), Math.max(fontSize, top - fontSize / 2), fontSize)
  )
}

/** A result that has no place in the picture is written out. */
function captionOf(result: unknown, { width }: Size, fontSize: number): string {
  const columns = Math.max(2, Math.floor(width / (fontSize * LETTER_WIDTH)) - 1)
  return inspect(result, { depth: 4, breakLength: columns, maxStringLength: columns })
    .split('\n', MOST_CAPTION_LINES)
    .map((line, index) =>
      textAt(shorten(line, columns), fontSize / 2, (index + 1) * fontSize * 1.25, fontSize),
    )
    .join('')
}

export class Drawings {
  /** In lower case, as macOS and Windows ignore case. */
  private readonly taken = new Set<string>()

  constructor(
    private readonly folder: string,
    inputs: Input[],
    private readonly root: string,
  ) {
    const existing = nearestExisting(folder)
    if (!statSync(existing).isDirectory()) {
      const below = existing === folder ? '' : `, so \`${folder}\` cannot be made`
      throw new UserError(`\`${existing}\` is a file${below}`, 'Give `--draw` a folder')
    }
    const holds = ({ file }: Input): boolean =>
      [realpathSync(path.dirname(file)), path.dirname(realpathSync(file))].includes(realpathSync(folder))
    if (existing === folder && inputs.some(holds)) {
      throw new UserError(
        `\`${folder}\` holds an input, and a drawing could overwrite a picture there`,
        `Give \`--draw\` a folder of its own, such as \`${path.join(folder, 'drawn')}\``,
      )
    }
    mkdirSync(folder, { recursive: true })
  }

  async add(origin: Origin, { data, ...size }: Pixels, places: Place[], result: unknown): Promise<void> {
    const fontSize = Math.max(12, Math.round(Math.max(size.width, size.height) / 50))
    const shapes =
      places.map((place) => shapeOf(place, size, fontSize)).join('') || captionOf(result, size, fontSize)
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${size.width}" height="${size.height}">${shapes}</svg>`
    const drawn = await loadSharp(this.root)(data, { raw: { ...size, channels: 3 } })
      .composite([{ input: Buffer.from(svg) }])
      .png()
      .toBuffer({ resolveWithObject: true })
    writeFileSync(path.join(this.folder, this.freeName(origin)), drawn.data)
  }

  private freeName({ file, frame }: Origin): string {
    const stem = path.parse(file).name + (frame === undefined ? '' : `-${String(frame).padStart(5, '0')}`)
    const name = `${firstFree(stem, (one) => this.taken.has(`${one}.png`.toLowerCase()), '-')}.png`
    this.taken.add(name.toLowerCase())
    return name
  }
}
