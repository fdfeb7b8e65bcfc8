// The process that `run` calls the plugin in.
import { setImmediate } from 'node:timers/promises'
import { loadAddon, type LoadRequest } from '../../desktop/addon.js'
import { create, type Callable } from '../../desktop/creation.js'
import type { RawFrame } from '../../desktop/frames/layout.js'
import type { RawStill } from '../../desktop/frames/still-layout.js'
import { answerJobs } from '../../desktop/native-process.js'
import type { Call } from './plan.js'

export interface Job {
  addon: LoadRequest
  call: Call
  frame: RawFrame | RawStill
  repeat: number
}

export interface CallResult {
  result: unknown
  /** Milliseconds, one for each repeat. */
  times: number[]
}

/** A result as JSON can hold it. */
function toJsonValue(value: unknown, depth = 0): unknown {
  if (typeof value === 'bigint') return value.toString()
  if (typeof value === 'function') return '[function]'
  if (typeof value !== 'object' || value === null || value instanceof Date) return value
  if (value instanceof ArrayBuffer)
    return { byteLength: value.byteLength, base64: Buffer.from(value).toString('base64') }
  if (value instanceof Error) return { message: value.message }
  if (Array.isArray(value)) return value.map((item) => toJsonValue(item, depth))
  const isHybrid = '__type' in value
  // HybridObjects may refer to each other without end.
  if (isHybrid && depth > 2) return value.__type
  const fields: [string, unknown][] = []
  for (const key in value) {
    const field = (value as Record<string, unknown>)[key]
    if (!isHybrid || (typeof field !== 'function' && key !== '__type' && key !== 'name'))
      fields.push([key, toJsonValue(field, depth + Number(isHybrid))])
  }
  return Object.fromEntries(fields)
}

let plugin: Callable | undefined

async function perform({ addon: request, call, frame: raw, repeat }: Job): Promise<CallResult> {
  const addon = loadAddon(request)
  plugin ??= await create(addon.NitroModulesProxy, call.creation)
  const times: number[] = []
  let result: unknown
  for (let round = 0; round < repeat; round++) {
    const frame = ('stored' in raw ? addon.makeStill(call.still ?? 'Image', raw) : addon.makeFrame(raw)) as {
      dispose(): void
    }
    const args = call.args.toSpliced(call.frameIndex, 0, frame)
    const start = performance.now()
    const returned = await plugin[call.method]?.(...args)
    times.push(performance.now() - start)
    // Only the first result is kept: a plugin with state would notice that the picture repeats.
    if (round === 0) result = toJsonValue(returned) ?? null
    frame.dispose()
    await setImmediate()
  }
  return { result, times }
}

answerJobs(perform)
