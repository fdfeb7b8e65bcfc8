// Runs a C++ plugin on image files, all through one instance, as a video would.
import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import path from 'node:path'
import { isError } from '../../diagnostics/diagnostic.js'
import { UserError } from '../../diagnostics/user-error.js'
import { readPackage } from '../../package/config.js'
import { readSpecsOf } from '../../package/read-specs.js'
import { requirePackageRoot } from '../../package/root.js'
import { TOOL_ROOT } from '../../package/tool.js'
import type { BuildOptions } from '../../desktop/backend.js'
import { buildAddon, readCurrentPackage } from '../../desktop/build.js'
import { findCompiler } from '../../desktop/cpp/compiler.js'
import { layOutFrame, type FrameLayout } from '../../desktop/frames/frame-layout.js'
import { loadSharp, readImage } from '../../desktop/frames/image.js'
import { planCall, type Call, type CallFlags } from './plan.js'
import type { Answer, Job } from './worker.js'

const FRAMES_PER_SECOND = 30

export interface RunOptions extends CallFlags, BuildOptions, FrameLayout {
  repeat: number
}

export interface Ran {
  file: string
  result: unknown
  /** Milliseconds, one for each repeat. */
  times: number[]
}

function plan(root: string, flags: CallFlags): Call {
  const config = readPackage(root)
  const reading = Array.isArray(config) ? undefined : readSpecsOf(config)
  if (reading && !reading.diagnostics.some(isError)) return planCall(reading.model, flags)
  throw new UserError('The package has errors', 'Run `frame-plugin check` to see them', 1)
}

/** Node itself is not built with the sanitizer, whose runtime must be the first library to load. */
async function sanitizerEnvironment(): Promise<NodeJS.ProcessEnv> {
  const isMac = process.platform === 'darwin'
  const name = isMac ? 'libclang_rt.asan_osx_dynamic.dylib' : 'libasan.so'
  const library = (await findCompiler().run([`-print-file-name=${name}`], 'runtime')).trim()
  if (!existsSync(library))
    throw new UserError(`The compiler has no ${name}`, 'Install its AddressSanitizer runtime, or set CXX=g++')
  return {
    [isMac ? 'DYLD_INSERT_LIBRARIES' : 'LD_PRELOAD']: library,
    ASAN_OPTIONS: 'detect_leaks=0:print_legend=0',
  }
}

async function ask(
  worker: ChildProcess,
  job: Job,
  file: string,
  isSanitized: boolean,
): Promise<Omit<Ran, 'file'>> {
  const stop = new AbortController()
  worker.send(job, () => undefined)
  const [answer, signal] = (await Promise.race([
    once(worker, 'message', stop),
    once(worker, 'close', stop),
  ])) as [Answer | number | null, string | null]
  stop.abort()
  if (typeof answer === 'object' && answer !== null) {
    if ('result' in answer) return answer
    throw answer.help
      ? new UserError(answer.error, answer.help, 1)
      : new UserError(
          `The plugin threw on ${file}: ${answer.error}`,
          'The message is that of the native code, or of Nitro for a wrong argument',
          1,
        )
  }
  const help = isSanitized
    ? "AddressSanitizer's report above names the line, in its first frames"
    : 'Run it again with `--sanitize` to find the line'
  throw new UserError(`The plugin crashed on ${file} (${signal ?? `exit status ${answer}`})`, help, 1)
}

export async function* runOnImages(files: string[], options: RunOptions): AsyncGenerator<Ran> {
  const root = requirePackageRoot(process.cwd())
  const call = plan(root, options)
  const missing = files.find((file) => !existsSync(file))
  if (missing) throw new UserError(`There is no image \`${missing}\``, 'Check the path')
  // Before the build, which can take a minute.
  loadSharp(root)
  const addon = await buildAddon(await readCurrentPackage(root), 'c++', options)
  const env = { ...process.env, ...(options.sanitize && (await sanitizerEnvironment())) }
  // What the plugin prints goes to stderr, and leaves stdout to the results.
  const worker = fork(path.join(TOOL_ROOT, 'dist/commands/run/worker.js'), {
    env,
    serialization: 'advanced',
    stdio: ['ignore', 2, 2, 'ipc'],
  })
  try {
    for (const [index, file] of files.entries()) {
      const pixelFormat = options.pixelFormat ?? (call.pixelFormat === 'rgb' ? 'rgb' : 'yuv')
      const frame = layOutFrame(await readImage(file, root), {
        ...options,
        pixelFormat,
        timestamp: index / FRAMES_PER_SECOND,
      })
      yield {
        file,
        ...(await ask(
          worker,
          { addon, call, frame, repeat: options.repeat },
          file,
          options.sanitize ?? false,
        )),
      }
    }
  } finally {
    worker.kill()
  }
}
