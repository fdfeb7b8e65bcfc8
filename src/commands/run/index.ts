// Runs a plugin on image files, all through one instance, as a video would.
import { existsSync } from 'node:fs'
import type { BuildOptions } from '../../desktop/backend.js'
import { buildAddon, readCurrentPackage } from '../../desktop/build.js'
import { layOutFrame, type FrameLayout } from '../../desktop/frames/frame-layout.js'
import { loadSharp, readImage } from '../../desktop/frames/image.js'
import { NativeProcess, type Answer } from '../../desktop/native-process.js'
import { isError } from '../../diagnostics/diagnostic.js'
import { UserError } from '../../diagnostics/user-error.js'
import { readPackage } from '../../package/config.js'
import { readSpecsOf } from '../../package/read-specs.js'
import { requirePackageRoot } from '../../package/root.js'
import { planCall, type Call, type CallFlags } from './plan.js'
import { sanitizerFor } from './sanitizer.js'
import type { Job, Timed } from './worker.js'

const FRAMES_PER_SECOND = 30

export interface RunOptions extends CallFlags, BuildOptions, FrameLayout {
  repeat: number
}

export interface Ran extends Timed {
  file: string
}

function plan(root: string, flags: CallFlags): Call {
  const config = readPackage(root)
  const reading = Array.isArray(config) ? undefined : readSpecsOf(config)
  if (reading && !reading.diagnostics.some(isError)) return planCall(reading.model, flags)
  throw new UserError('The package has errors', 'Run `frame-plugin check` to see them', 1)
}

function helpWithCrash({ language }: Call, { sanitize }: RunOptions): string {
  if (language === 'kotlin') return 'What the JVM printed above names the place, or a log that does'
  if (sanitize) return "AddressSanitizer's report above names the line, in its first frames"
  return 'Run it again with `--sanitize` to find the line'
}

function valueOf(answer: Answer<Timed>, file: string, crashHelp: string): Timed {
  if (answer.kind === 'done') return answer.value
  if (answer.kind === 'crashed')
    throw new UserError(`The plugin crashed on ${file} (${answer.how}): ${answer.meaning}`, crashHelp, 1)
  if (answer.help) throw new UserError(answer.message, answer.help, 1)
  throw new UserError(
    `The plugin threw on ${file}: ${answer.message}`,
    'The message is that of the native code, or of Nitro for a wrong argument',
    1,
  )
}

export async function* runOnImages(files: string[], options: RunOptions): AsyncGenerator<Ran> {
  const root = requirePackageRoot(process.cwd())
  const call = plan(root, options)
  const missing = files.find((file) => !existsSync(file))
  if (missing) throw new UserError(`There is no image \`${missing}\``, 'Check the path')
  // Before the build, which can take a minute.
  loadSharp(root)
  const sanitizer = options.sanitize ? await sanitizerFor(call.language) : undefined
  const addon = await buildAddon(await readCurrentPackage(root), call.language, {
    ...options,
    cppOf: call.cppOf,
  })
  const pixelFormat = options.pixelFormat ?? (call.pixelFormat === 'rgb' ? 'rgb' : 'yuv')
  const worker = new NativeProcess<Job, Timed>('commands/run/worker.js', sanitizer?.env)
  try {
    for (const [index, file] of files.entries()) {
      const layout = {
        ...options,
        platform: call.platform,
        pixelFormat,
        timestamp: index / FRAMES_PER_SECOND,
      }
      const frame = layOutFrame(await readImage(file, root), layout)
      const answer = await worker.ask({ addon, call, frame, repeat: options.repeat })
      if (answer.kind === 'crashed') await sanitizer?.printReport()
      yield { file, ...valueOf(answer, file, helpWithCrash(call, options)) }
    }
  } finally {
    worker.end()
  }
}
