// Runs a plugin on pictures, all through one instance, as a camera would.
import type { BuildOptions } from '../../desktop/backend.js'
import { buildAddon, readCurrentPackage } from '../../desktop/build.js'
import { standInFor } from '../../desktop/detectors/stand-ins.js'
import { layOutFrame, type FrameLayout } from '../../desktop/frames/frame-layout.js'
import { poseOf } from '../../desktop/frames/layout.js'
import { layOutStill } from '../../desktop/frames/still-layout.js'
import { NativeProcess, type CallResult } from '../../desktop/native-process.js'
import { isError } from '../../diagnostics/diagnostic.js'
import { UserError } from '../../diagnostics/user-error.js'
import { standInNotice } from '../../model/detector-sdks.js'
import { holdsPlaces } from '../../model/picture.js'
import type { Model } from '../../model/types.js'
import { readPackage } from '../../package/config.js'
import { readSpecsOf } from '../../package/read-specs.js'
import { requirePackageRoot } from '../../package/root.js'
import { Drawings } from './draw.js'
import { describeFailure } from './failure.js'
import { findInputs, picturesOf, type InputListeners, type Origin } from './inputs.js'
import { findPlaceInPixels, findPlaces, type PlaceInPixels } from './places.js'
import { planCall, type CallFlags } from './plan.js'
import { sanitizerFor } from './sanitizer.js'

export interface RunOptions extends CallFlags, BuildOptions, FrameLayout, Pick<InputListeners, 'onSkip'> {
  repeat: number
  /** A folder for the pictures, with their results drawn on them. */
  draw?: string
  /** Told of a stand-in, and of a result that seems to be wrong. */
  onNotice?: (text: string) => void
}

export type PictureResult = CallResult & { origin: Origin; name: string }

function readModel(root: string): Model {
  const config = readPackage(root)
  const reading = Array.isArray(config) ? undefined : readSpecsOf(config)
  if (reading && !reading.diagnostics.some(isError)) return reading.model
  throw new UserError('The package has errors', 'Run `frame-plugin check` to see them', 1)
}

const warningOfPixels = ({ field, type, evidence }: PlaceInPixels, name: string): string =>
  `warning: \`${field}\` seems to be in pixels (${evidence} on ${name}), and a \`${type}\` holds fractions of the picture, from 0 to 1\n` +
  '  help: Convert it with `capture.fromStored`, or with `capture.fromUpright` for upright pixels'

export async function* runOnPictures(paths: string[], options: RunOptions): AsyncGenerator<PictureResult> {
  const root = requirePackageRoot(process.cwd())
  const model = readModel(root)
  const call = planCall(model, options)
  // All that can be wrong with the flags is found before the build, which can take a minute.
  if (call.still && (options.camera ?? options.orientation ?? options.mirrored ?? options.pixelFormat))
    throw new UserError(
      `\`${call.method}\` takes a still picture, which \`run\` stores upright and as RGB`,
      'Leave out `--camera`, `--orientation`, `--mirrored` and `--pixel-format`',
    )
  const pose = poseOf(call.platform, options)
  const inputs = await findInputs(paths, root, options)
  const drawings = options.draw === undefined ? undefined : new Drawings(options.draw, inputs, root)
  const sanitizer = options.sanitize ? await sanitizerFor(call.language) : undefined
  const config = await readCurrentPackage(root)
  const addon = await buildAddon(config, call.language, { ...options, cppOf: call.cppOf })
  const standIn = standInFor(config, call.language)
  if (standIn) options.onNotice?.(standInNotice(standIn))
  const pixelFormat = options.pixelFormat ?? (call.pixelFormat === 'rgb' ? 'rgb' : 'yuv')
  const worker = new NativeProcess(sanitizer?.env)
  let looksForPixels = holdsPlaces(call.result)
  try {
    for await (const { origin, name, pixels, timestamp } of picturesOf(inputs, root, options)) {
      const frame = call.still
        ? layOutStill(pixels, call.platform, { timestamp })
        : layOutFrame(pixels, { ...options, platform: call.platform, pixelFormat, timestamp })
      const timed = { ...call, picture: frame, repeat: options.repeat }
      const answer = await worker.ask({ addon, creation: call.creation, call: timed })
      if (answer.kind !== 'done') {
        const report = await sanitizer?.takeReport()
        if (report) process.stderr.write(report)
        throw describeFailure(answer, { root, language: call.language, picture: name, report })
      }
      const { result, times } = answer
      const inPixels = looksForPixels && findPlaceInPixels(result, call.result, model)
      if (inPixels) {
        options.onNotice?.(warningOfPixels(inPixels, name))
        looksForPixels = false
      }
      if (drawings) {
        const context = { model, stored: 'stored' in frame ? frame.stored : frame, toStored: pose.toStored }
        const places = findPlaces(result, { name: call.method, result: call.result }, context)
        await drawings.add(origin, pixels, places, result)
      }
      yield { origin, name, result, times }
    }
  } finally {
    worker.end()
  }
}
