// A process of its own for a plugin's code, so that a crash ends only that one.
import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { factoryOf } from '../model/queries.js'
import type { HybridObject } from '../model/types.js'
import { TOOL_ROOT } from '../package/tool.js'
import type { StillKind } from './addon.js'
import type { BuiltAddon } from './backend.js'
import type { RawFrame } from './frames/layout.js'
import type { RawStill } from './frames/still-layout.js'

/** How to create an object as its generated `createX()` does. */
export interface Creation {
  registeredName: string
  /** The factory's method and its arguments, if there is a factory. */
  factory?: { method: string; args: unknown[] }
}

export function creationOf(object: HybridObject, options?: unknown): Creation {
  const factory = factoryOf(object)
  const [method] = factory?.methods ?? []
  return {
    registeredName: (factory ?? object).name,
    factory: method && { method: method.name, args: object.options ? [options] : [] },
  }
}

export interface MethodCall {
  method: string
  args: unknown[]
  /** Where among `args` the frame goes. */
  frameIndex: number
  /** What goes there in place of a frame. */
  still?: StillKind
}

/** An addon to load, perhaps an object to create, and perhaps a method of that object to call. */
export interface Job {
  addon: BuiltAddon
  creation?: Creation
  call?: MethodCall & { picture: RawFrame | RawStill; repeat: number }
}

export interface CallResult {
  result: unknown
  /** Milliseconds, one for each repeat. */
  times: number[]
}

export type Answer = ({ kind: 'done' } & CallResult) | Failure

export type Failure =
  /** With `help` if the error is this tool's. */
  | { kind: 'threw'; message: string; help?: string }
  /** `how` is a signal or an exit status, and `meaning` what usually lies behind it. */
  | { kind: 'crashed'; how: string; meaning: string }

const BAD_MEMORY = 'it touched memory that is not its own, or its stack ran out'
const FAILED_CHECK = 'a check failed, as on an index out of range, an overflow or an unwrapped `nil`'
const SIGNALS: Record<string, string> = {
  SIGSEGV: BAD_MEMORY,
  SIGBUS: BAD_MEMORY,
  SIGILL: FAILED_CHECK,
  SIGTRAP: FAILED_CHECK,
  SIGABRT: 'it aborted, as on a failed assertion or an exception that nothing could catch',
  SIGFPE: 'it divided an integer by zero',
  SIGKILL: 'the system killed it, most likely for the memory that it took',
}

export class NativeProcess {
  private readonly child: ChildProcess

  constructor(env: NodeJS.ProcessEnv = {}) {
    // What the plugin prints goes to stderr, and leaves stdout to the results.
    this.child = fork(path.join(TOOL_ROOT, 'dist/desktop/worker.js'), {
      // Swift would list each of Node's threads and registers.
      env: { SWIFT_BACKTRACE: 'enable=no', ...process.env, ...env },
      serialization: 'advanced',
      stdio: ['ignore', 2, 2, 'ipc'],
    })
  }

  async ask(job: Job): Promise<Answer> {
    const { child } = this
    // One of the plugin's threads can crash after it has answered.
    if (child.exitCode === null && child.signalCode === null) {
      const stop = new AbortController()
      child.send(job, () => undefined)
      const closed = once(child, 'close', stop).then(() => [])
      const [answer] = (await Promise.race([once(child, 'message', stop), closed])) as [Answer?]
      stop.abort()
      if (answer) return answer
    }
    return {
      kind: 'crashed',
      how: child.signalCode ?? `exit status ${child.exitCode}`,
      meaning: SIGNALS[child.signalCode ?? ''] ?? 'it ended the process',
    }
  }

  end(): void {
    this.child.kill()
  }
}
