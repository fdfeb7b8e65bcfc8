// Runs a plan in a child process, and in a new one after each crash.
import { spawn } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { scratch } from '../../support/workspace.js'
import type { Call } from './calls.js'

const CHILD = fileURLToPath(new URL('child.js', import.meta.url))
/** A child that reports nothing for this long is taken to be deadlocked. */
const SILENCE_MS = 120_000

export interface Outcome {
  /** The names of the calls that were made, such as `Table.numberField`. */
  called: string[]
  /** What went wrong, by the name of the call. */
  failures: Record<string, string>
  /** All that the child printed, such as the warnings of `-Xcheck:jni`. */
  output: string
}

function runChild(args: string[], env: NodeJS.ProcessEnv, progress: () => number) {
  const child = spawn('node', [CHILD, ...args], { env, stdio: ['ignore', 'pipe', 'pipe'] })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  let before = -1
  const watchdog = setInterval(() => {
    if (progress() === before) child.kill('SIGKILL')
    before = progress()
  }, SILENCE_MS)
  return new Promise<{ ending: string | number; output: string }>((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => resolve({ ending: signal ?? status, output }))
  }).finally(() => clearInterval(watchdog))
}

export async function runPlan(plan: { calls: Call[] }, env: NodeJS.ProcessEnv): Promise<Outcome> {
  const folder = scratch({ 'plan.json': JSON.stringify(plan) })
  const [planFile, reportFile] = ['plan.json', 'report.jsonl'].map((name) => path.join(folder, name))
  const reported = () => readFileSync(reportFile, 'utf8').split('\n').slice(0, -1)
  const outcome: Outcome = { called: [], failures: {}, output: '' }
  const record = (name: string, problem?: string) => {
    outcome.called.push(name)
    if (problem) outcome.failures[name] = problem
  }
  while (outcome.called.length < plan.calls.length) {
    writeFileSync(reportFile, '')
    const args = [planFile, reportFile, `${outcome.called.length}`]
    const { ending, output } = await runChild(args, env, () => reported().length)
    outcome.output += output
    const [ready, ...entries] = reported().map((line) => JSON.parse(line))
    if (!ready) throw new Error(`The echo package does not load (${ending}):\n${output}`)
    for (const { name, problem } of entries) record(name, problem)
    const current = plan.calls[outcome.called.length]?.name
    if (current || ending !== 0)
      record(current ?? 'exit', `Crashed (${ending}): ${output.trim().slice(-1500)}`)
  }
  return outcome
}
