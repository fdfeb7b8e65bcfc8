// Reads image files with sharp.
import { createReadStream, existsSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { buffer } from 'node:stream/consumers'
import { messageOf, UserError } from '../../diagnostics/user-error.js'
import type { Pixels } from './frame-layout.js'

/** What sharp's prebuilt binary decodes. HEIC is the one common format that it does not. */
export const IMAGE_FORMATS = 'JPEG, PNG, WebP, AVIF, TIFF, GIF or SVG'

const CONVERT_HEIC = `Convert it to ${IMAGE_FORMATS}: \`sips -s format jpeg in.heic --out out.jpg\` on a Mac, \`heif-convert in.heic out.jpg\` elsewhere`

/** Enough for the `ftyp` box, which lists a file's brands in four letters each. */
const HEAD_BYTES = 64
const HEVC_BRAND = /^he(i[cxms]|v[cxms])$/

/** Empty where the file cannot be read, which decoding explains. A named pipe would wait for a writer. */
async function headOf(file: string): Promise<Buffer> {
  if (!statSync(file).isFile()) return Buffer.alloc(0)
  return buffer(createReadStream(file, { end: HEAD_BYTES - 1 })).catch(() => Buffer.alloc(0))
}

/** By the first bytes, whatever the name. AVIF has the same container, under other brands. */
async function isHeic(image: string | Uint8Array): Promise<boolean> {
  const head = typeof image === 'string' ? await headOf(image) : Buffer.from(image.subarray(0, HEAD_BYTES))
  if (head.toString('latin1', 4, 8) !== 'ftyp') return false
  const brands = head.toString('latin1', 8, head.readUInt32BE(0)).match(/.{4}/gs) ?? []
  return brands.some((brand) => HEVC_BRAND.test(brand))
}

interface Pipeline {
  rotate(): Pipeline
  removeAlpha(): Pipeline
  toColourspace(name: 'srgb'): Pipeline
  raw(): Pipeline
  composite(layers: { input: Uint8Array }[]): Pipeline
  png(): Pipeline
  metadata(): Promise<object>
  toBuffer(options: {
    resolveWithObject: true
  }): Promise<{ data: Buffer; info: { width: number; height: number } }>
}

type Sharp = (
  input: string | Uint8Array | Uint8ClampedArray,
  options?: { raw: { width: number; height: number; channels: number } },
) => Pipeline

/** The author's own copy: it is too large to come with every `npx`. */
export function loadSharp(root: string): Sharp {
  try {
    return createRequire(path.join(root, 'package.json'))('sharp') as Sharp
  } catch {
    throw new UserError(
      'Reading images needs `sharp`, which is not installed or does not load',
      'Install it: `npm install --save-dev sharp`',
    )
  }
}

/** By the file's first bytes, whatever its name. */
export function isImage(file: string, root: string): Promise<boolean> {
  const metadata = loadSharp(root)(file).metadata()
  return metadata.then(Boolean, () => isHeic(file))
}

/** Turned upright by its EXIF orientation. */
export async function readImage(image: string | Uint8Array, root: string): Promise<Pixels> {
  const label = typeof image === 'string' ? `\`${image}\`` : 'The image'
  if (typeof image === 'string' && !existsSync(image))
    throw new UserError(`There is no image ${label}`, 'Check the path')
  const sharp = loadSharp(root)
  try {
    const { data, info } = await sharp(image)
      .rotate()
      .removeAlpha()
      .toColourspace('srgb')
      .raw()
      .toBuffer({ resolveWithObject: true })
    return { width: info.width, height: info.height, data }
  } catch (thrown) {
    if (await isHeic(image))
      throw new UserError(`${label} is HEIC, which sharp's prebuilt binary cannot decode`, CONVERT_HEIC)
    throw new UserError(
      `${label} cannot be read: ${messageOf(thrown).split('\n')[0]}`,
      `Give a whole ${IMAGE_FORMATS} file`,
    )
  }
}
