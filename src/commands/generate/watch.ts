import path from 'node:path'
import { watch as watchFiles } from 'chokidar'
import { finalize, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { NOT_SOURCES, relativeTo } from '../../files/folders.js'
import { resultOf, type GenerateOptions, type GenerateResult } from './index.js'
import { requirePackageRoot } from '../../package/root.js'
import { synchronize } from '../../sync/synchronize.js'
import { LOCK_FILE } from '../../sync/lock.js'

/** An editor saves in several steps. */
const SETTLE_MS = 15
const IGNORED = [...NOT_SOURCES, 'android', 'ios', 'cpp', 'src/generated', LOCK_FILE]

interface WatchListener {
  /** The specs' own diagnostics, as soon as they are known. */
  onChecked: (diagnostics: Diagnostic[]) => void
  /** With the diagnostics that `onChecked` did not have. */
  onDone: (result: GenerateResult) => void
  onFailure: (thrown: unknown) => void
}

/** Generates now and after each edit, until the returned function is called. */
export async function watch(
  { cwd = process.cwd(), force, addMissing }: GenerateOptions,
  listener: WatchListener,
): Promise<() => Promise<void>> {
  const root = requirePackageRoot(cwd)
  const inputs = new Set<string>()
  const isIgnored = (file: string): boolean => {
    const relative = relativeTo(root, file)
    return (
      !inputs.has(file) &&
      (IGNORED.includes(relative) || /(^|\/)(node_modules|\.[^./][^/]*)(\/|$)/.test(relative))
    )
  }
  /** Whether watching the root misses a file that a spec imports. */
  const isUnwatched = (file: string): boolean =>
    ['..', ...IGNORED].some((folder) => relativeTo(root, file).startsWith(`${folder}/`))
  const watcher = watchFiles(root, {
    ignored: isIgnored,
    ignoreInitial: true,
    followSymlinks: false,
    atomic: false,
  })
  let running = new AbortController()
  let timer: NodeJS.Timeout | undefined

  async function run(): Promise<void> {
    // The newer edit wins, and need not wait for nitrogen to finish with the older.
    running.abort()
    const { signal } = (running = new AbortController())
    let shown: Diagnostic[] = []
    try {
      const outcome = await synchronize(root, {
        force,
        addMissing,
        signal,
        onRead(reading) {
          const added = [...reading.inputs.keys()].filter((file) => !inputs.has(file))
          for (const file of added) inputs.add(file)
          watcher.add(added.filter(isUnwatched))
          shown = reading.diagnostics
          listener.onChecked(finalize(shown, cwd))
        },
      })
      const diagnostics = outcome.diagnostics.filter((one) => !shown.includes(one))
      listener.onDone(resultOf({ ...outcome, diagnostics }, root, cwd))
    } catch (thrown) {
      if (!signal.aborted) listener.onFailure(thrown)
    }
  }

  function schedule(file: string): void {
    if (!/\.tsx?$|^(package|nitro|tsconfig)\.json$/.test(path.basename(file))) return
    clearTimeout(timer)
    timer = setTimeout(() => void run(), SETTLE_MS)
  }
  watcher.on('all', (_event, file) => schedule(file))
  // Chokidar drops a change that follows another within 50 ms, and that may be the last one.
  watcher.on('raw', (event, file) => event === 'change' && file && schedule(file))
  watcher.on('error', listener.onFailure)
  await new Promise<void>((resolve) => watcher.once('ready', resolve))
  void run()
  return async () => {
    clearTimeout(timer)
    running.abort()
    await watcher.close()
  }
}
