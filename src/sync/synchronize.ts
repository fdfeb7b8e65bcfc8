// A full run: specs to files in memory, nitrogen, and then one change of the disk.
import path from 'node:path'
import { ClassReview } from '../authored/classes/review.js'
import { checkPackageAround } from '../authored/package-problems.js'
import { checkFieldOrder } from '../authored/reordered-fields.js'
import { diagnostic, finalize, isError, type Diagnostic } from '../diagnostics/diagnostic.js'
import { emitBindings } from '../emit/bindings.js'
import type { OutputFile } from '../emit/file.js'
import { emitDeclaredHelpers } from '../emit/native/declared-helpers.js'
import { fieldNamesIn, nitroSpecPath } from '../emit/nitro/spec.js'
import { referenceOf } from '../emit/readme/index.js'
import { stampOf } from '../emit/readme/markers.js'
import { relativeTo } from '../files/folders.js'
import { hashOf } from '../files/hash.js'
import { installedVersion } from '../files/json.js'
import type { Overlay, Step } from '../files/step.js'
import { readTextIfPresent } from '../files/text.js'
import type { Declaration } from '../model/declaration.js'
import { readPackage, type PackageConfig } from '../package/config.js'
import { readSpecsOf } from '../package/read-specs.js'
import { nitrogenVersion, TOOL_VERSION } from '../package/tool.js'
import type { Reading } from '../spec/index.js'
import { withAuthorTypes } from './author-types.js'
import { updateAutolinking } from './autolinking.js'
import { commit, verify, type Outcome, type Target } from './commit.js'
import { checkExample } from './example.js'
import { checkExamplePlaces } from './example-places.js'
import { toolFingerprint } from './fingerprint.js'
import { configHash, inputHash, LOCK_VERSION, readLock, type Lock, type LockState } from './lock.js'
import { NitrogenFailure } from './nitrogen/failure.js'
import { reusableOutput } from './nitrogen/reuse.js'
import { runNitrogen } from './nitrogen/run.js'
import { planWiring, type WiringPlan } from './wiring.js'

export interface SyncOptions {
  check?: boolean
  force?: boolean
  addMissing?: boolean
  skipNitrogen?: boolean
  /** For specs that were just analyzed, or are not on disk yet. */
  reading?: Reading
  /** More files of the author's. They are written where none exists, and in place of our stubs. */
  authorFiles?: OutputFile[]
  /** Changes of the author's files that `reading` rests on. They are committed with the bindings, or not at all. */
  revision?: { config: PackageConfig; overlay: Overlay; steps: () => Step[] }
  signal?: AbortSignal
  /** Called before nitrogen runs, which takes most of the time. */
  onRead?: (reading: Reading) => void
}

const failed = (diagnostics: Diagnostic[]): Outcome => ({ diagnostics, changes: [] })

const sortedByPath = (hashes: [string, string][]): Record<string, string> =>
  Object.fromEntries(hashes.toSorted(([a], [b]) => (a < b ? -1 : 1)))

/** What is known of a package once its specs have been read without an error. */
interface Run {
  config: PackageConfig
  reading: Reading
  declaration: Declaration
  wiring: WiringPlan
  state: LockState
}

/** All that should be on disk, and the warnings that came up on the way. */
async function targetOf(run: Run, options: SyncOptions): Promise<[Target, Diagnostic[]]> {
  const { config, reading, declaration, wiring, state } = run
  const { root, pkg } = config
  const { model } = reading
  const { revision, skipNitrogen, signal } = options
  const review = new ClassReview(root, model, pkg, revision?.overlay)
  const autolinking = updateAutolinking(config, model, state.autolinking, review.isImplemented)
  const bindings = [
    ...emitBindings(model, pkg).filter(({ owner }) => owner === 'tool'),
    ...emitDeclaredHelpers(model, pkg, declaration),
    ...wiring.files,
  ]
  const reference = referenceOf(model, pkg, declaration)

  // Versions are taken before nitrogen runs, so that a change meanwhile shows next time.
  const versions = reading.libraries.map((name) => [name, installedVersion(name, root) ?? ''] as const)
  const stamps = {
    version: LOCK_VERSION,
    tool: TOOL_VERSION,
    fingerprint: toolFingerprint(),
    nitrogen: skipNitrogen ? null : nitrogenVersion(root),
    config: configHash(pkg.packageName, JSON.parse(autolinking.text)),
    wiring: wiring.stamp,
    readme: stampOf(reference),
  }

  async function nitrogenFiles(): Promise<OutputFile[]> {
    const spec = bindings.find((file) => file.path === nitroSpecPath(pkg))
    if (spec === undefined || skipNitrogen) return []
    const reused = state.lock && reusableOutput(root, state.lock, spec, stamps.config)
    return reused ?? runNitrogen({ root, model, pkg, spec, nitroJson: autolinking.text, signal })
  }
  // The example is checked while nitrogen's process is at work, unless it is about to change too.
  const [ofNitrogen, ofExample] = await Promise.all([
    nitrogenFiles(),
    Promise.resolve().then(() =>
      revision ? [] : [...checkExample(config, bindings, state.lock), ...checkExamplePlaces(root, model)],
    ),
  ])
  const toolFiles = [...bindings, ...ofNitrogen]

  // A run with nothing to do repeats the example's warnings, until one of their files changes.
  const inputs = [...reading.inputs, ...ofExample.map(({ file }) => [file, readTextIfPresent(file)] as const)]
  const lock: Lock = {
    ...stamps,
    inputs: sortedByPath(inputs.map(([file, text]) => [relativeTo(root, file), inputHash(text)])),
    packages: Object.fromEntries(versions),
    autolinking: autolinking.ours,
    classes: review.contracts(),
    authorTypes: pkg.authorTypes,
    warnings: [...finalize([...reading.diagnostics, ...wiring.warnings], root), ...finalize(ofExample, root)],
    outputs: sortedByPath(toolFiles.map((file) => [file.path, hashOf(file.contents)])),
  }
  const target = {
    config,
    model,
    nitroText: autolinking.text,
    manifestText: wiring.manifestText,
    toolFiles,
    authorFiles: [...review.filesForNewClasses(), ...(options.authorFiles ?? [])],
    authorSteps: revision?.steps,
    reference,
    lock,
  }
  const fieldsBefore = fieldNamesIn(readTextIfPresent(path.join(root, nitroSpecPath(pkg))) ?? '')
  return [target, [...ofExample, ...checkFieldOrder(model, fieldsBefore, review.sources)]]
}

function describeFailure(root: string, { message }: NitrogenFailure): Diagnostic {
  const help =
    'Nothing was changed. Run `frame-plugin doctor` to check the versions. If they are right, please report this with the spec'
  return diagnostic('nitrogen-failed', path.join(root, 'nitro.json'), `Nitrogen failed: ${message}`, help)
}

export async function synchronize(root: string, options: SyncOptions): Promise<Outcome> {
  const state = readLock(root)
  const onDisk = readPackage(root)
  if (Array.isArray(onDisk)) return failed(onDisk)
  const config = withAuthorTypes(options.revision?.config ?? onDisk, options.revision?.overlay)
  const reading = options.reading ?? readSpecsOf(config)
  options.onRead?.(reading)
  const { model } = reading
  const { declaration, diagnostics: ofPackage } = await checkPackageAround(config, model)
  const problems = [...reading.diagnostics, ...ofPackage]
  if (problems.some(isError)) return failed(problems)

  const wiring = planWiring(config, model, declaration)
  const diagnostics = [...problems, ...wiring.warnings]
  try {
    const [target, warnings] = await targetOf({ config, reading, declaration, wiring, state }, options)
    const outcome = options.check
      ? verify(target, state)
      : await commit({ ...target, config: { ...config, nitroText: onDisk.nitroText } }, options)
    return { ...outcome, diagnostics: [...diagnostics, ...warnings, ...outcome.diagnostics] }
  } catch (thrown) {
    if (!(thrown instanceof NitrogenFailure)) throw thrown
    return failed([...diagnostics, describeFailure(root, thrown)])
  }
}
