// Whole-process times, against plain nitrogen on the same one-plugin package.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { CLI, inTurns, node, timed } from './workbench.js'

const ROUNDS = 7
const MEGABYTES = 250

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

/** The peak of each Node process of a `generate`, nitrogen's too, in MB. */
function peaksOfGenerate(root) {
  const folder = mkdtempSync(`${root}-memory-`)
  const [probe, peaks] = ['peak.cjs', 'peaks.txt'].map((name) => path.join(folder, name))
  writeFileSync(
    probe,
    `process.on('exit', () => require('fs').appendFileSync(${JSON.stringify(peaks)}, process.resourceUsage().maxRSS + ' '))`,
  )
  node([CLI, 'generate'], root, { NODE_OPTIONS: `--require ${JSON.stringify(probe)}` })
  const kilobytes = readFileSync(peaks, 'utf8').trim().split(' ')
  return kilobytes.map((peak) => peak / 1024)
}

function* benchMemory({ root, edit }, size) {
  edit()
  const peaks = peaksOfGenerate(root)
  const limit = { theirs: MEGABYTES, unit: 'MB' }
  yield { label: `generate, ${size}: largest process`, ours: Math.max(...peaks), ...limit, target: 1 }
  yield { label: `generate, ${size}: sum of the peaks`, ours: peaks.reduce((a, b) => a + b), ...limit }
}

function packageOfMany({ create }, count) {
  const root = create(`many${count}`, '--name', 'First', '--no-example')
  const spec = readFileSync(path.join(root, 'src/First.plugin.ts'), 'utf8')
  for (let index = 1; index < count; index++)
    writeFileSync(path.join(root, `src/P${index}.plugin.ts`), spec.replaceAll('First', `P${index}`))
  node([CLI, 'generate'], root)
  return { root, edit: editor(root, 'src/First.plugin.ts') }
}

async function* benchScale(bench) {
  const packages = [10, 100].map((count) => packageOfMany(bench, count))
  const afterAnEdit = ({ root, edit }) => (edit(), timed(() => node([CLI, 'generate'], root)))
  const [ten, hundred] = await inTurns(
    3,
    packages.map((one) => () => afterAnEdit(one)),
  )
  yield { label: 'generate: 100 plugins against 10', ours: hundred, theirs: ten, target: 3 }
  yield* benchMemory(packages[1], '100 plugins')
}

export async function* benchCommands(bench) {
  const { folder, create } = bench
  const root = create('one', '--name', 'One')
  const [plain, clone] = ['plain', 'clone'].map((name) => path.join(folder, name))
  for (const copy of [plain, clone]) cpSync(root, copy, { recursive: true })
  const edit = editor(root, 'src/One.plugin.ts')
  const newFolder = () => mkdtempSync(path.join(folder, 'new-'))

  const run = (args, cwd, env) => timed(() => node(args, cwd, env))
  const nitrogen = (env) => run([path.join(folder, 'node_modules/nitrogen/lib/index.js')], plain, env)
  const generate = (env) => run([CLI, 'generate'], root, env)
  const afterAnEdit = (env) => (edit(), generate(env))
  const check = (env) => run([CLI, 'check'], root, env)
  const scaffold = (env) => run([CLI, 'create', 'fresh', '--yes', '--no-install'], newFolder(), env)
  const emptyCache = () => ({ FRAME_PLUGIN_CACHE: newFolder() })

  async function* againstNitrogen(rows, env) {
    const measurements = [nitrogen, ...rows.map(([, measure]) => measure)].map((one) => () => one(env))
    const [theirs, ...times] = await inTurns(ROUNDS, measurements)
    for (const [index, [label, , target]] of rows.entries())
      yield { label, ours: times[index], theirs, target }
    return theirs
  }

  const theirs = yield* againstNitrogen([
    ['Node with an empty script', () => run(['--eval', ''], root)],
    ['generate, nothing changed', generate, 0.08],
    ['generate --check, fresh clone', () => run([CLI, 'generate', '--check'], clone), 0.15],
    ['check', check, 0.35],
    ['create --no-install', scaffold, 0.5],
    ['generate after an edit', afterAnEdit, 0.95],
    ['check, empty cache', () => check(emptyCache())],
    ['create --no-install, empty cache', () => scaffold(emptyCache())],
    ['generate after an edit, empty cache', () => afterAnEdit(emptyCache())],
  ])
  // Node parses that file as it starts, which can take a third of so short a run.
  if (process.env.NODE_EXTRA_CA_CERTS)
    yield* againstNitrogen([['nothing changed, no NODE_EXTRA_CA_CERTS', generate]], {
      NODE_EXTRA_CA_CERTS: undefined,
    })
  const latency = await watchLatency(root, edit)
  yield { label: 'generate --watch, edit to diagnostics', ours: latency, theirs, target: 0.1 }
  // The watcher was left with a spec that has an error, which an edit replaces.
  yield* benchMemory({ root, edit }, '1 plugin')
  yield* benchScale(bench)
}
