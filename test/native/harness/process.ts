import { spawn } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'

export type Command = [program: string, ...args: string[]]

export interface Outcome {
  /** Null if a signal ended it. */
  status: number | null
  stdout: string
  stderr: string
}

interface Options {
  cwd?: string
  env?: Record<string, string>
}

/** Never blocks the event loop, which keeps the cache's locks alive. */
export function execute([program, ...args]: Command, { cwd, env }: Options = {}) {
  return new Promise<Outcome>((resolve, reject) => {
    const child = spawn(program, args, {
      cwd,
      env: { ...process.env, LC_ALL: 'C.UTF-8', ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    const text = { stdout: '', stderr: '' }
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (chunk) => (text[stream] += chunk))
    }
    child.on('error', reject).on('close', (status) => resolve({ status, ...text }))
  })
}

/** The standard output of a command that must succeed. */
export async function outputOf(command: Command, options?: Options) {
  const { status, stdout, stderr } = await execute(command, options)
  if (status === 0) return stdout
  throw new Error(`${path.basename(command[0])} ended with ${status}:\n${stdout}${stderr}`)
}

export async function inTemporaryFolder<T>(work: (folder: string) => Promise<T>) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'frame-plugin-build-')))
  try {
    return await work(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
