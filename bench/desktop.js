// `run` after an edit to the default plugin's class, against its compiler alone on the same package.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { readCurrentPackage } from '../dist/desktop/build.js'
import { kotlincCommand } from '../dist/desktop/kotlin/build.js'
import { swiftcCommand } from '../dist/desktop/swift/build.js'
import { CLI, inTurns, node, timed } from './workbench.js'

const ROUNDS = 5
const MEGABYTES = 1500
const LANGUAGES = [
  {
    name: 'Swift',
    platform: 'ios',
    source: 'ios/HybridLuma.swift',
    compiler: 'swiftc',
    command: swiftcCommand,
  },
  {
    name: 'Kotlin',
    platform: 'android',
    source: 'android/**/HybridLuma.kt',
    compiler: 'kotlinc',
    command: kotlincCommand,
  },
]

/** Of a process and all below it. */
function megabytesOf(pid) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n')
  const processes = rows.map((row) => row.match(/\d+/g).map(Number))
  const family = new Set([pid])
  for (const member of family) for (const [id, parent] of processes) if (parent === member) family.add(id)
  return processes.reduce((sum, [id, , kilobytes]) => sum + (family.has(id) ? kilobytes / 1024 : 0), 0)
}

async function peakOf(args, cwd) {
  const child = spawn(process.execPath, args, { cwd, stdio: 'ignore' })
  let peak = 0
  const sampler = setInterval(() => (peak = Math.max(peak, megabytesOf(child.pid))), 50)
  const [status] = await once(child, 'exit')
  clearInterval(sampler)
  if (status !== 0) throw new Error(`run ended with ${status}`)
  return peak
}

export async function* benchDesktop({ folder, create }) {
  process.env.FRAME_PLUGIN_CACHE = path.join(folder, 'cache')
  const root = create('luma', '--name', 'Luma', '--no-example')
  const sharp = createRequire(path.join(folder, 'package.json'))('sharp')
  await sharp({ create: { width: 1280, height: 720, channels: 3, background: '#789' } }).toFile(
    path.join(root, 'photo.png'),
  )

  for (const { name, platform, source, compiler, command } of LANGUAGES) {
    const args = [CLI, 'run', 'photo.png', '--platform', platform]
    const run = () => timed(() => node(args, root))
    const [file] = globSync(source, { cwd: root, absolute: true })
    const original = readFileSync(file, 'utf8')
    let edits = 0
    // A comment would leave the machine code as it was, and spare the linker.
    const edit = () => writeFileSync(file, original.replace('0.299', `0.299${++edits}1`))
    const cold = await run()
    const [program, ...flags] = await command(await readCurrentPackage(root), mkdtempSync(`${root}-output-`))
    const [theirs, edited, unchanged] = await inTurns(ROUNDS, [
      () => timed(() => execFileSync(program, flags, { stdio: 'pipe' })),
      () => (edit(), run()),
      run,
    ])
    yield { label: `${name}: run after an edit against ${compiler}`, ours: edited, theirs, target: 1.5 }
    yield { label: `${name}: run with nothing changed`, ours: unchanged, theirs }
    yield { label: `${name}: first run, empty cache`, ours: cold, theirs }
    edit()
    yield {
      label: `${name}: run after an edit, all processes`,
      ours: await peakOf(args, root),
      theirs: MEGABYTES,
      unit: 'MB',
      target: 1,
    }
  }
}
