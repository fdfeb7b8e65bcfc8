// The paths that `run` is given, as a stream of pictures.
import { existsSync, readdirSync, statSync, type Stats } from 'node:fs'
import path from 'node:path'
import type { Pixels } from '../../desktop/frames/frame-layout.js'
import { IMAGE_FORMATS, isImage, readImage } from '../../desktop/frames/image.js'
import { UserError } from '../../diagnostics/user-error.js'
import { findFfmpeg, isVideoName, videoFrames } from './video.js'

const IMAGE_SECONDS = 1 / 30
const PROGRESS_MS = 1000

export interface Input {
  file: string
  /** An image that was only found in a folder does not stop the run when it cannot be read. */
  kind: 'image' | 'found image' | 'video'
}

export interface InputListeners {
  onProgress?: (step: string) => void
  onSkip?: (reason: string, help?: string) => void
}

/** Where a picture came from. */
export interface Origin {
  file: string
  /** In a video: its number from 0, and its time in seconds. */
  frame?: number
  time?: number
}

interface Picture {
  origin: Origin
  /** What messages call it. */
  name: string
  pixels: Pixels
  /** In seconds. It keeps rising from one input to the next. */
  timestamp: number
}

/** Unlike `throwIfNoEntry`, this also gives undefined for a path through a file and for a loop of links. */
const statsOf = (file: string): Stats | undefined => (existsSync(file) ? statSync(file) : undefined)

/** Why something in a folder is passed over, though it could be named as an input. */
function whyOnlyByName(file: string): string | undefined {
  if (statsOf(file)?.isDirectory()) return 'is a subfolder, and those are not searched'
  return isVideoName(file) ? 'is a video, and those are not taken from a folder' : undefined
}

async function imagesIn(folder: string, root: string, { onSkip }: InputListeners): Promise<Input[]> {
  // So that `2.png` comes before `10.png`.
  const byName = new Intl.Collator('en', { numeric: true }).compare
  const names = readdirSync(folder).filter((name) => !name.startsWith('.'))
  const files = names.sort(byName).map((name) => path.join(folder, name))
  const images: Input[] = []
  for (const file of files) {
    if (statsOf(file)?.isFile() && (await isImage(file, root))) images.push({ file, kind: 'found image' })
    else onSkip?.(`\`${file}\` ${whyOnlyByName(file) ?? 'is no image'}`)
  }
  if (images.length > 0) return images
  throw new UserError(
    `The folder \`${folder}\` has no pictures`,
    files.some(whyOnlyByName)
      ? 'Name a video or a subfolder by its own path'
      : `Give a folder of ${IMAGE_FORMATS} files`,
  )
}

export async function findInputs(paths: string[], root: string, listeners: InputListeners): Promise<Input[]> {
  const inputs: Input[] = []
  for (const file of paths) {
    const found = statsOf(file)
    if (found === undefined) throw new UserError(`There is no image \`${file}\``, 'Check the path')
    if (found.isDirectory()) inputs.push(...(await imagesIn(file, root, listeners)))
    else inputs.push({ file, kind: !(await isImage(file, root)) && isVideoName(file) ? 'video' : 'image' })
  }
  if (inputs.some(({ kind }) => kind === 'video')) findFfmpeg()
  return inputs
}

export async function* picturesOf(
  inputs: Input[],
  root: string,
  { onProgress, onSkip }: InputListeners,
): AsyncGenerator<Picture> {
  let next = 0
  for (const { file, kind } of inputs) {
    const start = next
    if (kind === 'video') {
      let [frame, lastShown] = [0, -Infinity]
      for await (const { pixels, time, duration } of videoFrames(file)) {
        if (performance.now() - lastShown >= PROGRESS_MS) {
          lastShown = performance.now()
          onProgress?.(`${file}: ${time.toFixed(1)}${duration ? ` of ${duration.toFixed(1)}` : ''} s`)
        }
        next = start + time + IMAGE_SECONDS
        const name = `${file} at ${time.toFixed(3)} s`
        yield { origin: { file, frame: frame++, time }, name, pixels, timestamp: start + time }
      }
    } else {
      const pixels = await readImage(file, root).catch((thrown: unknown) => {
        if (kind !== 'found image' || !(thrown instanceof UserError)) throw thrown
        onSkip?.(thrown.message, thrown.help)
      })
      if (!pixels) continue
      next = start + IMAGE_SECONDS
      yield { origin: { file }, name: file, pixels, timestamp: start }
    }
  }
  if (next === 0) throw new UserError('None of the images can be read', `Give whole ${IMAGE_FORMATS} files`)
}
