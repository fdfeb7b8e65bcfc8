// Finds and runs a compiler, or another program on this computer.
import { execFile } from 'node:child_process'
import { realpathSync, statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import { CompileFailure, firstLines, MissingTool } from './failures.js'

/** Whose code is compiled. A failure on the author's is a `CompileFailure`, and one on the runtime a `MissingTool`. */
export type Owner = 'author' | 'runtime'

/** The path of a program that is on the PATH, or is given by its path. */
export function locate(program: string): string | undefined {
  const folders = program.includes(path.sep) ? [''] : (process.env.PATH ?? '').split(path.delimiter)
  return folders
    .map((folder) => path.resolve(folder, program))
    .find((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
}

let running = 0
const waiting: (() => void)[] = []

async function onFreeCore<T>(work: () => Promise<T>): Promise<T> {
  if (++running > availableParallelism()) await new Promise<void>((resolve) => waiting.push(resolve))
  try {
    return await work()
  } finally {
    running--
    waiting.shift()?.()
  }
}

/** `Promise.all`, but it waits for every job. Compile errors are thrown together, and win over a missing tool or SDK. */
export async function allFinished<T extends unknown[]>(jobs: { [K in keyof T]: Promise<T[K]> }): Promise<T> {
  const failures = (await Promise.allSettled(jobs)).flatMap((job) =>
    job.status === 'rejected' && job.reason instanceof CompileFailure ? job.reason : [],
  )
  if (failures.length > 1) throw new CompileFailure(failures.map(({ output }) => output.trimEnd()).join('\n'))
  if (failures[0]) throw failures[0]
  return Promise.all(jobs)
}

export class Tool {
  /** Changes when the tool does. Asking for its version would cost a run each time. */
  readonly identity: string

  /** @param advice What to install, if this one cannot build the runtime. */
  constructor(
    readonly file: string,
    private readonly advice: string,
  ) {
    this.identity = `${realpathSync(file)} ${statSync(file).mtimeMs} ${process.arch}`
  }

  /** Gives its standard output. At most one tool runs on each core. */
  async run(args: string[], owner: Owner, cwd?: string): Promise<string> {
    // In English, so that its errors can be read.
    const options = { cwd, maxBuffer: 2 ** 28, env: { ...process.env, LANGUAGE: 'en', LC_MESSAGES: 'C' } }
    try {
      return (await onFreeCore(() => promisify(execFile)(this.file, args, options))).stdout
    } catch (thrown) {
      const { stdout = '', stderr = '' } = thrown as { stdout?: string; stderr?: string }
      const output = stderr + stdout || String(thrown)
      if (owner === 'author') throw new CompileFailure(output)
      throw new MissingTool(`${this.file} cannot build Nitro's runtime:\n${firstLines(output)}`, this.advice)
    }
  }
}
