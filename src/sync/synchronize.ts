// A full run: specs to files in memory, nitrogen, and then one change of the disk.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { diagnostic, finalize, isError, type Diagnostic } from '../diagnostics/diagnostic.js'
import { emitBindings } from '../emit/bindings.js'
import type { OutputFile } from '../emit/file.js'
import { nitroSpecPath } from '../emit/nitro/spec.js'
import { readSpecsOf } from '../package/read-specs.js'
import type { Reading } from '../spec/index.js'
import { ClassReview } from '../authored/classes/review.js'
import { relativeTo } from '../files/folders.js'
import { installedVersion } from '../files/json.js'
import { NitrogenFailure } from './nitrogen/failure.js'
import { runNitrogen } from './nitrogen/run.js'
import { readPackage } from '../package/config.js'
import { nitrogenVersion, TOOL_VERSION } from '../package/tool.js'
import { updateAutolinking } from './autolinking.js'
import { commit, verify, type Outcome, type Target } from './commit.js'
import { configHash, hashOf, LOCK_VERSION, readLock, type Hashes, type Lock } from './lock.js'
import { NITROGEN_FOLDER, readToolFolders } from './tool-files.js'
import { packagesAreSame } from './up-to-date.js'

export interface SyncOptions {
  check?: boolean
  force?: boolean
  addMissing?: boolean
  skipNitrogen?: boolean
  /** For specs that were just analyzed, or are not on disk yet. */
  reading?: Reading
  /** More files of the author's. They are written where none exists, and in place of our stubs. */
  authorFiles?: OutputFile[]
  signal?: AbortSignal
  /** Called before nitrogen runs, which takes most of the time. */
  onRead?: (reading: Reading) => void
}

const failed = (diagnostics: Diagnostic[]): Outcome => ({ diagnostics, changes: [] })
const hashes = (entries: (readonly [string, string])[]): Hashes =>
  Object.fromEntries(
    entries.map(([file, text]) => [file, hashOf(text)] as const).sort(([a], [b]) => (a < b ? -1 : 1)),
  )

/** Nitrogen's files as they are on disk, if the last run made them from the same input. */
function reusableOutput(
  root: string,
  before: Lock | undefined,
  next: Omit<Lock, 'outputs'>,
  spec: OutputFile,
): OutputFile[] | undefined {
  const isSameInput =
    before?.nitrogen === next.nitrogen &&
    before.config === next.config &&
    before.outputs[spec.path] === hashOf(spec.contents)
  if (!isSameInput || before.pending || !packagesAreSame(root, before)) return undefined
  const onDisk = readToolFolders(root)
  const files = Object.keys(before.outputs)
    .filter((file) => file.startsWith(NITROGEN_FOLDER))
    .map((file): OutputFile => ({ path: file, contents: onDisk.get(file) ?? '\0', owner: 'tool' }))
  const isIntact = files.every(
    ({ path, contents }) => onDisk.has(path) && hashOf(contents) === before.outputs[path],
  )
  return files.length > 0 && isIntact ? files : undefined
}

export async function synchronize(root: string, options: SyncOptions): Promise<Outcome> {
  const state = readLock(root)
  const config = readPackage(root)
  if (Array.isArray(config)) return failed(config)
  const reading = options.reading ?? readSpecsOf(config)
  options.onRead?.(reading)
  const { model, diagnostics } = reading
  if (diagnostics.some(isError)) return failed(diagnostics)

  const { pkg } = config
  const review = new ClassReview(root, model, pkg)
  const autolinking = updateAutolinking(config, model, state.autolinking, (object) =>
    review.isImplemented(object),
  )
  const emitted = emitBindings(model, pkg)
  const next: Omit<Lock, 'outputs'> = {
    version: LOCK_VERSION,
    tool: TOOL_VERSION,
    nitrogen: options.skipNitrogen ? null : nitrogenVersion(root),
    config: configHash(pkg.packageName, JSON.parse(autolinking.text)),
    inputs: hashes([...reading.inputs].map(([file, text]) => [relativeTo(root, file), text ?? '\0'])),
    packages: Object.fromEntries(reading.libraries.map((name) => [name, installedVersion(name, root) ?? ''])),
    autolinking: autolinking.ours,
    classes: review.contracts(),
    warnings: finalize(diagnostics, root),
  }

  const ours = emitted.filter(({ owner }) => owner === 'tool')
  const spec = ours.find((file) => file.path === nitroSpecPath(pkg))
  try {
    if (spec && !options.skipNitrogen) {
      const request = { root, model, pkg, spec, nitroJson: autolinking.text, signal: options.signal }
      ours.push(...(reusableOutput(root, state.lock, next, spec) ?? (await runNitrogen(request))))
    }
  } catch (thrown) {
    if (!(thrown instanceof NitrogenFailure)) throw thrown
    const help =
      'Nothing was changed. Run `frame-plugin doctor` to check the versions. If they are right, please report this with the spec'
    return failed([
      ...diagnostics,
      diagnostic(
        'nitrogen-failed',
        path.join(root, 'nitro.json'),
        `Nitrogen failed: ${thrown.message}`,
        help,
      ),
    ])
  }

  const templates = new Map(
    [...review.filesForNewClasses(), ...(options.authorFiles ?? [])].map((file) => [file.path, file]),
  )
  const target: Target = {
    config,
    model,
    nitroText: autolinking.text,
    toolFiles: ours,
    authorFiles: [...templates.values()].filter((file) => !existsSync(path.join(root, file.path))),
    lock: { ...next, outputs: hashes(ours.map(({ path, contents }) => [path, contents])) },
  }
  const outcome = options.check ? verify(target, state) : await commit(target, options)
  return { ...outcome, diagnostics: [...diagnostics, ...outcome.diagnostics] }
}
