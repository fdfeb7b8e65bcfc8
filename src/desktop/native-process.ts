// A process of its own for a plugin's code, so that a crash ends only that one.
import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { messageOf, UserError } from '../diagnostics/user-error.js'
import { TOOL_ROOT } from '../package/tool.js'

export type Answer<T> = { kind: 'done'; value: T } | Failure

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

export class NativeProcess<Job extends object, Result> {
  private readonly child: ChildProcess

  /** @param script Its path in `dist/`. It calls `answerJobs`. */
  constructor(script: string, env: NodeJS.ProcessEnv = {}) {
    // What the plugin prints goes to stderr, and leaves stdout to the results.
    this.child = fork(path.join(TOOL_ROOT, 'dist', script), {
      // Swift would list each of Node's threads and registers.
      env: { SWIFT_BACKTRACE: 'enable=no', ...process.env, ...env },
      serialization: 'advanced',
      stdio: ['ignore', 2, 2, 'ipc'],
    })
  }

  async ask(job: Job): Promise<Answer<Result>> {
    const { child } = this
    // One of the plugin's threads can crash after it has answered.
    if (child.exitCode === null && child.signalCode === null) {
      const stop = new AbortController()
      child.send(job, () => undefined)
      const closed = once(child, 'close', stop).then(() => [])
      const [answer] = (await Promise.race([once(child, 'message', stop), closed])) as [Answer<Result>?]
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

export function answerJobs<Job, Result>(perform: (job: Job) => Promise<Result>): void {
  const attempt = async (job: Job): Promise<Answer<Result>> => {
    try {
      return { kind: 'done', value: await perform(job) }
    } catch (thrown) {
      const help = thrown instanceof UserError ? thrown.help : undefined
      return { kind: 'threw', message: messageOf(thrown), help }
    }
  }
  process.on('message', (job: Job) => void attempt(job).then((answer) => process.send?.(answer)))
  // A plugin's threads would keep it alive after its parent was killed.
  process.on('disconnect', () => process.exit())
}
