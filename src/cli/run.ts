import { inspect } from 'node:util'
import { Command, InvalidArgumentError } from 'commander'
import type { PictureResult, RunOptions } from '../commands/run/index.js'
import { IMAGE_FORMATS } from '../desktop/frames/image.js'
import { PIXEL_FORMATS } from '../desktop/frames/layout.js'
import { LANGUAGES, PLATFORMS } from '../desktop/languages.js'
import { CAMERAS, ORIENTATIONS } from '../desktop/phone/index.js'
import { choiceOption, showProgress } from './report.js'

const BUDGETS = [
  { ms: 16, fps: 60 },
  { ms: 33, fps: 30 },
]

function parseRepeat(text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 999999.')
  return Number(text)
}

const medianOf = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1] ?? 0
const worstOf = (times: number[]): number => times.reduce((a, b) => Math.max(a, b))
const rounded = (ms: number): number => Math.round(ms * 1000) / 1000

function describeTimes(times: number[]): string {
  const [median, worst] = [medianOf(times), worstOf(times)]
  if (times.length === 1) return `${median.toFixed(2)} ms`
  const fit = (ms: number): string =>
    worst <= ms ? 'always within' : median <= ms ? 'mostly within' : 'over'
  const budgets = BUDGETS.map(({ ms, fps }) => `${fit(ms)} ${ms} ms (${fps} fps)`).join(', ')
  return `median ${median.toFixed(2)} ms, worst ${worst.toFixed(2)} ms of ${times.length}: ${budgets}`
}

function pretty({ name, result, times }: PictureResult): string {
  const text = inspect(result, { depth: 8, maxStringLength: 60, colors: process.stdout.hasColors?.() })
  return `${name}  ${describeTimes(times)}\n${text}`
}

function json({ origin, result, times }: PictureResult): string {
  return JSON.stringify({
    ...origin,
    result,
    ms: rounded(medianOf(times)),
    ...(times.length > 1 && { worstMs: rounded(worstOf(times)) }),
  })
}

async function run(inputs: string[], flags: RunOptions & { format: 'pretty' | 'json' }): Promise<void> {
  const { runOnPictures } = await import('../commands/run/index.js')
  const helped = new Set<string>()
  const onSkip = (reason: string, help?: string): void => {
    console.error(`Skipped: ${reason}`)
    // A folder from an iPhone would repeat it for each photo.
    if (help === undefined || helped.has(help)) return
    helped.add(help)
    console.error(`  help: ${help}`)
  }
  const listeners = { onProgress: showProgress, onSkip, onNotice: console.error }
  for await (const result of runOnPictures(inputs, { ...flags, ...listeners }))
    console.log({ pretty, json }[flags.format](result))
}

export const command = new Command('run')
  .description('run a plugin on pictures or a video, on this computer')
  .argument(
    '<inputs...>',
    `images (${IMAGE_FORMATS}), folders of images or videos, passed in order to one instance`,
  )
  .option('--plugin <Name>', 'which plugin, if there are several')
  .option('--method <name>', 'which method, if several take a frame')
  .option('--options <json>', "the plugin's options, as an object")
  .option('--args <json>', "the method's other arguments, as an array")
  .addOption(
    choiceOption('--platform <name>', 'the phone whose class and frames to take (default: ios)', PLATFORMS),
  )
  .addOption(
    choiceOption(
      '--language <name>',
      "which class (default: C++ if there is one, else the platform's)",
      LANGUAGES,
    ),
  )
  .addOption(choiceOption('--pixel-format <name>', "by default the spec's", PIXEL_FORMATS))
  .addOption(
    choiceOption(
      '--camera <position>',
      'the frames that the hook gets from this camera of an upright phone',
      CAMERAS,
    ).conflicts(['orientation', 'mirrored']),
  )
  .addOption(
    choiceOption('--orientation <name>', 'store the picture turned like this (default: up)', ORIENTATIONS),
  )
  .option('--mirrored', 'store the picture mirrored')
  .option('--draw <dir>', 'write each picture there, with its result drawn on it')
  .option('--repeat <count>', 'time this many calls on each image', parseRepeat, 1)
  .option('--sanitize', 'build with AddressSanitizer, which finds reads out of bounds')
  .addOption(
    choiceOption('--format <format>', 'json prints one line for each picture', ['pretty', 'json']).default(
      'pretty',
    ),
  )
  .action(run)
