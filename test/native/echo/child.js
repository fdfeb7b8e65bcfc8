// Makes the calls of a plan, from the one at an index on, and reports each on a line of a file as it ends.
import { appendFileSync, readFileSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { loadAddon } from '../../../dist/desktop/addon.js'
import { layOutDepth } from '../../../dist/desktop/frames/depth-layout.js'
import { layOutFrame } from '../../../dist/desktop/frames/frame-layout.js'
import { flatten, noteProblem, Values } from './values.js'

/** Only a call that has failed waits this long. */
const PATIENCE_MS = 5000

const [planFile, reportFile, first] = process.argv.slice(2)
const { built, platform, logName, keeping, calls } = JSON.parse(readFileSync(planFile, 'utf8'))
const report = (entry) => appendFileSync(reportFile, `${JSON.stringify(entry)}\n`)

const addon = loadAddon(built)
const log = addon.NitroModulesProxy.createHybridObject(logName)
const kept = []
let values

const blame = (thrown) => values.problems.push(`Uncaught: ${thrown?.message ?? thrown}`)
/** A sample of a rejected Promise may wait a while for its comparison. */
const isSample = (thrown) => values.rejections.some((message) => thrown?.message?.includes(message))

/** Waits until `missing` gives nothing or something has gone wrong, which it throws. */
async function settle(missing) {
  const deadline = Date.now() + PATIENCE_MS
  do await setImmediate()
  while (missing().length > 0 && values.problems.length === 0 && Date.now() < deadline)
  const problems =
    values.problems.length > 0 ? values.problems : missing().map((path) => `${path}: never arrived`)
  if (problems.length > 0) throw new Error(problems.slice(0, 3).join('\n'))
}

/** Gives up on a Promise that is never settled, and on the comparisons that callbacks have started. */
async function finish(promise, name) {
  let isDone = false
  const all = async () => {
    await promise
    while (values.comparisons.length > 0) await values.comparisons.pop()
  }
  all().then(
    () => (isDone = true),
    (thrown) => values.problems.push(thrown.message),
  )
  await settle(() => (isDone ? [] : [name]))
}

async function expectNotes(samples) {
  await settle(() => {
    const seen = new Map(
      log
        .allSeen()
        .split('\n')
        .map((line) => line.split('=')),
    )
    const arrived = samples.filter(({ path }) => seen.has(path))
    values.problems.push(...arrived.flatMap((sample) => noteProblem(sample, seen.get(sample.path)) ?? []))
    return [...samples.map(({ path }) => path).filter((path) => !seen.has(path)), ...values.owedCalls]
  })
  await finish(undefined, "A callback's argument")
}

/** Has `act` send the given samples, and compares what arrives on either side. */
async function exchange({ given, reply }, act) {
  values = new Values(kept)
  const all = [...given.flatMap((one) => [...flatten(one, true)]), ...(reply ? flatten(reply, false) : [])]
  const noted = all.filter(({ sample }) => sample.note !== undefined)
  log.load(noted.map(({ sample }) => `${sample.path}=${sample.note}\n`).join(''))
  const result = act(...given.map((sample) => values.make(sample)))
  if (reply) await finish(values.compare(reply, result), reply.path)
  const nativeFunctions = all.filter(({ sample, toNative }) => sample.kind === 'callback' && !toNative)
  await expectNotes(
    [...noted.filter(({ toNative }) => toNative), ...nativeFunctions].map(({ sample }) => sample),
  )
  return [result]
}

async function create({ registered, method, given }) {
  const maker = registered ? addon.NitroModulesProxy.createHybridObject(registered) : log
  if (!method) return maker
  const [made] = await exchange({ given }, (...options) => {
    const result = maker[method](...options)
    values.comparisons.push(Promise.resolve(result).catch((thrown) => values.problems.push(thrown.message)))
    return result
  })
  return made
}

/** For a value that native code has only held. */
async function echo(sample, send, receive) {
  let back
  await exchange({ given: [sample] }, (value) => {
    back = send(value)
  })
  values.areOurs = true
  await finish(values.compare(sample, receive(back)), sample.path)
  await expectNotes([])
}

async function run({ member, action, creation, rounds }) {
  const object = action === 'create' ? undefined : await create(creation)
  for (const round of rounds) {
    const [sample] = round.given
    if (action === 'create') await create({ ...creation, ...round })
    else if (action === 'get') await exchange(round, () => object[member])
    else if (action === 'set')
      await echo(
        sample,
        (value) => void (object[member] = value),
        () => object[member],
      )
    else if (round.reply) await exchange(round, (...given) => object[member](...given))
    else
      await echo(
        sample,
        (value) => object[member](value),
        (back) => back,
      )
  }
}

const CAMERA = {
  Frame: () => addon.makeFrame(layOutFrame({ width: 2, height: 2, data: new Uint8Array(4) }, { platform })),
  Depth: () => addon.makeDepth(layOutDepth({ width: 1, height: 1, meters: [1] }, { platform })),
}

for (const { index, name, creation } of keeping) {
  kept[index] = creation ? await create(creation) : CAMERA[name]()
  log[`keep${index}`](kept[index])
}
report({ isReady: true })
process.on('uncaughtException', blame).on('unhandledRejection', (thrown) => isSample(thrown) || blame(thrown))
process.on('rejectionHandled', () => undefined)
for (const call of calls.slice(Number(first))) {
  const problem = await run(call).catch((thrown) => thrown.message || `${thrown}`)
  report({ name: call.name, problem })
}
process.exit(0)
