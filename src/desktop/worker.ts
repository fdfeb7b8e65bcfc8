// The child of `NativeProcess`: it loads an addon, creates an object and calls it.
import { setImmediate } from 'node:timers/promises'
import { messageOf, UserError } from '../diagnostics/user-error.js'
import { loadAddon, type Nitro } from './addon.js'
import type { Answer, CallResult, Creation, Job } from './native-process.js'

type Callable = Record<string, (...args: unknown[]) => unknown>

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

async function create(nitro: Nitro, { registeredName, factory }: Creation): Promise<Callable> {
  const made = nitro.createHybridObject<Callable>(registeredName)
  return factory ? ((await made[factory.method]?.(...factory.args)) as Callable) : made
}

/** By their registered names. All pictures go through one instance, as a camera's would. */
const objects: Record<string, Callable> = {}

async function perform({ addon: built, creation, call }: Job): Promise<CallResult> {
  const addon = loadAddon(built)
  const plugin =
    creation && (objects[creation.registeredName] ??= await create(addon.NitroModulesProxy, creation))
  const times: number[] = []
  let result: unknown
  while (plugin && call && times.length < call.repeat) {
    const { method, frameIndex, picture, still = 'Image' } = call
    const frame = 'stored' in picture ? addon.makeStill(still, picture) : addon.makeFrame(picture)
    const args = call.args.toSpliced(frameIndex, 0, frame)
    const start = performance.now()
    const returned = await plugin[method]?.(...args)
    times.push(performance.now() - start)
    // Only the first result is kept: a plugin with state would notice that the picture repeats.
    if (times.length === 1) result = toJsonValue(returned) ?? null
    frame?.dispose()
    await setImmediate()
  }
  return { result, times }
}

async function answer(job: Job): Promise<Answer> {
  try {
    return { kind: 'done', ...(await perform(job)) }
  } catch (thrown) {
    const help = thrown instanceof UserError ? thrown.help : undefined
    return { kind: 'threw', message: messageOf(thrown), help }
  }
}

process.on('message', (job: Job) => void answer(job).then((reply) => process.send?.(reply)))
// A plugin's threads would keep it alive after its parent was killed.
process.on('disconnect', () => process.exit())
