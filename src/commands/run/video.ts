// A video's frames, through the ffmpeg that is installed.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { PassThrough } from 'node:stream'
import type { Pixels } from '../../desktop/frames/frame-layout.js'
import type { Size } from '../../desktop/phone/motion.js'
import { locate } from '../../desktop/tool.js'
import { UserError } from '../../diagnostics/user-error.js'

interface VideoFrame {
  pixels: Pixels
  /** In seconds from the video's start. */
  time: number
  duration?: number
}

const DURATION = /^\[info\] {3}Duration: (\d+):(\d+):([\d.]+)/
const FRAME = /^\[Parsed_showinfo.*? n: *\d+ .*? pts_time:(\S+) .*? s:(\d+)x(\d+) /
const FAILURE = /\[(?:error|fatal)\] (.*)/
const NO_TRACK = /^Stream map .* matches no streams/

export const isVideoName = (file: string): boolean =>
  /\.(mp4|m4v|mov|mkv|webm|avi|3gp|mpe?g|m2?ts|ts|flv|wmv|ogv|y4m|h26[45]|hevc|mjpe?g)$/i.test(file)

export function findFfmpeg(): string {
  const ffmpeg = locate('ffmpeg')
  if (ffmpeg) return ffmpeg
  throw new UserError(
    'Reading a video needs `ffmpeg`, which is not on the PATH',
    'Install it: `brew install ffmpeg`, or `apt-get install ffmpeg`',
  )
}

function argumentsFor(ffmpeg: string, file: string): string[] {
  // Version 5.1 renamed the option that keeps it from repeating and dropping frames.
  const hasFpsMode = spawnSync(ffmpeg, ['-h', 'long'], { encoding: 'utf8' }).stdout?.includes('-fps_mode')
  return [
    ...['-nostdin', '-nostats', '-hide_banner', '-loglevel', 'repeat+level+info'],
    // Neither the file's name nor its contents can then lead anywhere but to the disk.
    ...['-protocol_whitelist', 'file', '-i', `file:${path.resolve(file)}`],
    ...['-map', '0:v:0', '-vf', 'showinfo', hasFpsMode ? '-fps_mode' : '-vsync', 'passthrough'],
    ...['-f', 'rawvideo', '-pix_fmt', 'rgb24', 'pipe:1'],
  ]
}

/** The stream's bytes, so many at a time. */
async function* blocksOf(stream: AsyncIterable<Buffer>, size: number): AsyncGenerator<Buffer, undefined> {
  const parts: Buffer[] = []
  let length = 0
  for await (const chunk of stream) {
    parts.push(chunk)
    for (length += chunk.length; length >= size; length -= size) {
      const bytes = Buffer.concat(parts.splice(0))
      parts.push(bytes.subarray(size))
      yield bytes.subarray(0, size)
    }
  }
}

/** Each is upright, as a player shows it. ffmpeg logs a frame before it writes it, and scales all to the first one's size. */
export async function* videoFrames(file: string): AsyncGenerator<VideoFrame> {
  const ffmpeg = findFfmpeg()
  const child = spawn(ffmpeg, argumentsFor(ffmpeg, file), { stdio: ['ignore', 'pipe', 'pipe'] })
  const exit = once(child, 'exit').catch(() => [])
  // Node throws away a child's output if nothing has begun to read it when the child exits.
  const output = child.stdout.pipe(new PassThrough())
  let blocks: AsyncGenerator<Buffer, undefined> | undefined
  let size: Size | undefined
  let duration: number | undefined
  let failure: string | undefined
  try {
    for await (const line of createInterface({ input: child.stderr })) {
      failure ??= FAILURE.exec(line)?.[1]
      const clock = DURATION.exec(line)?.slice(1)
      if (clock) duration = clock.reduce((seconds, part) => seconds * 60 + Number(part), 0)
      const [, time, width, height] = FRAME.exec(line) ?? []
      if (time === undefined) continue
      size ??= { width: Number(width), height: Number(height) }
      blocks ??= blocksOf(output, size.width * size.height * 3)
      const { value: data } = await blocks.next()
      if (data) yield { pixels: { ...size, data }, time: Math.max(0, Number(time) || 0), duration }
    }
    const [status] = (await exit) as [number | null]
    if (status === 0 && size) return
    if (NO_TRACK.test(failure ?? ''))
      throw new UserError(`\`${file}\` has no video track`, 'Give a video or a picture: sound is not read')
    throw new UserError(
      `\`${file}\` cannot be read: ${failure ?? 'ffmpeg found no picture in it'}`,
      'Give a whole video, in a format that `ffmpeg -decoders` lists',
    )
  } finally {
    child.kill('SIGKILL')
    child.stdout.destroy()
    child.stderr.destroy()
  }
}
