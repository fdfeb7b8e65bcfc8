// Whole-process times, against plain nitrogen on the same one-plugin package.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { CLI, inTurns, node, timed } from './workbench.js'

const ROUNDS = 5

function editor(root, file) {
  const spec = path.join(root, file)
  const original = readFileSync(spec, 'utf8')
  let edits = 0
  return (type = 'number') =>
    writeFileSync(spec, original.replace('mean: number', `mean: number\n  extra${edits++}: ${type}`))
}

async function watchLatency(root, edit) {
  const child = spawn(process.execPath, [CLI, 'generate', '--watch', '--format', 'json'], { cwd: root })
  const printed = async (text) => {
    while (!String((await once(child.stdout, 'data'))[0]).includes(text));
  }
  await printed('"changes"')
  const pause = () => new Promise((resolve) => setTimeout(resolve, 300))
  const measure = async () => (await pause(), timed(() => (edit('any'), printed('untyped-value'))))
  const [latency] = await inTurns(ROUNDS, [measure])
  child.kill()
  return latency
}

async function* benchScale({ folder, create }) {
  // Each Node process, nitrogen's too, reports its own peak.
  const [probe, peaks] = ['peak.cjs', 'peaks.txt'].map((name) => path.join(folder, name))
  writeFileSync(
    probe,
    `process.on('exit', () => require('fs').appendFileSync(${JSON.stringify(peaks)}, process.resourceUsage().maxRSS + ' '))`,
  )
  const measurements = [10, 100].map((count) => {
    const root = create(`many${count}`, '--name', 'First', '--no-example')
    const spec = readFileSync(path.join(root, 'src/First.plugin.ts'), 'utf8')
    for (let index = 1; index < count; index++)
      writeFileSync(path.join(root, `src/P${index}.plugin.ts`), spec.replaceAll('First', `P${index}`))
    node([CLI, 'generate'], root)
    const edit = editor(root, 'src/First.plugin.ts')
    return () => (edit(), timed(() => node([CLI, 'generate'], root)))
  })
  const [ten, hundred] = await inTurns(3, measurements)
  yield { label: 'generate: 100 plugins against 10', ours: hundred, theirs: ten, target: 3 }
  process.env.NODE_OPTIONS = `--require ${JSON.stringify(probe)}`
  await measurements[1]()
  delete process.env.NODE_OPTIONS
  const peak = Math.max(...readFileSync(peaks, 'utf8').trim().split(' ').map(Number)) / 1024
  yield {
    label: 'generate: largest process with 100 plugins',
    ours: peak,
    theirs: 500,
    unit: 'MB',
    target: 1,
  }
}

export async function* benchCommands(bench) {
  const { folder, create } = bench
  const root = create('one', '--name', 'One')
  const [plain, clone] = ['plain', 'clone'].map((name) => path.join(folder, name))
  for (const copy of [plain, clone]) cpSync(root, copy, { recursive: true })
  const edit = editor(root, 'src/One.plugin.ts')
  const command = (cwd, ...args) => timed(() => node([CLI, ...args], cwd))
  const rows = [
    ['generate, nothing changed', 0.15, () => command(root, 'generate')],
    ['generate --check, fresh clone', 0.15, () => command(clone, 'generate', '--check')],
    ['check', 0.55, () => command(root, 'check')],
    [
      'create --no-install',
      0.7,
      (round) => command(folder, 'create', `new${round}`, '--yes', '--no-install'),
    ],
    ['generate after an edit', 1.6, () => (edit(), command(root, 'generate'))],
  ]
  const nitrogen = () => timed(() => node([path.join(folder, 'node_modules/nitrogen/lib/index.js')], plain))
  const [theirs, ...times] = await inTurns(ROUNDS, [nitrogen, ...rows.map(([, , measure]) => measure)])
  for (const [index, [label, target]] of rows.entries()) yield { label, ours: times[index], theirs, target }
  yield {
    label: 'generate --watch, edit to diagnostics',
    ours: await watchLatency(root, edit),
    theirs,
    target: 0.1,
  }
  yield* benchScale(bench)
}
