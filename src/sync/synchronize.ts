// A full run: specs to files in memory, nitrogen, and then one change of the disk.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { ClassReview } from '../authored/classes/review.js'
import { checkPackageAround } from '../authored/package-problems.js'
import { checkFieldOrder } from '../authored/reordered-fields.js'
import { diagnostic, finalize, isError, type Diagnostic } from '../diagnostics/diagnostic.js'
import { emitBindings, emitDeclaredHelpers } from '../emit/bindings.js'
import type { OutputFile } from '../emit/file.js'
import { fieldNamesIn, nitroSpecPath } from '../emit/nitro/spec.js'
import { referenceOf } from '../emit/readme/index.js'
import { stampOf } from '../emit/readme/markers.js'
import { relativeTo } from '../files/folders.js'
import { hashOf } from '../files/hash.js'
import { installedVersion } from '../files/json.js'
import type { Overlay, Step } from '../files/step.js'
import { readTextIfPresent } from '../files/text.js'
import { readPackage, type PackageConfig } from '../package/config.js'
import { readSpecsOf } from '../package/read-specs.js'
import { nitrogenVersion, TOOL_VERSION } from '../package/tool.js'
import type { Reading } from '../spec/index.js'
import { withAuthorTypes } from './author-types.js'
import { updateAutolinking, type Autolinking } from './autolinking.js'
import { commit, verify, type Outcome, type Target } from './commit.js'
import { checkExample } from './example.js'
import { checkExamplePlaces } from './example-places.js'
import { toolFingerprint } from './fingerprint.js'
import { configHash, inputHash, LOCK_VERSION, readLock, type Hashes, type Lock } from './lock.js'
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

/** What is known of a package once its specs have been read without an error. */
interface Run {
  config: PackageConfig
  reading: Reading
  review: ClassReview
  autolinking: Autolinking
  wiring: WiringPlan
  /** Ours, without nitrogen's. */
  bindings: OutputFile[]
  reference: string
  options: SyncOptions
}

const failed = (diagnostics: Diagnostic[]): Outcome => ({ diagnostics, changes: [] })

const sortedByPath = (hashes: [string, string][]): Hashes =>
  Object.fromEntries(hashes.toSorted(([a], [b]) => (a < b ? -1 : 1)))

const configHashOf = ({ config, autolinking }: Run): string =>
  configHash(config.pkg.packageName, JSON.parse(autolinking.text))

/** All of the lock but its outputs. It is taken before nitrogen runs, so a change meanwhile shows next time. */
function recordInputs(run: Run): Omit<Lock, 'outputs'> {
  const { config, reading, review, autolinking, wiring, options } = run
  const { root } = config
  const versions = reading.libraries.map((name) => [name, installedVersion(name, root) ?? ''] as const)
  return {
    version: LOCK_VERSION,
    tool: TOOL_VERSION,
    fingerprint: toolFingerprint(),
    nitrogen: options.skipNitrogen ? null : nitrogenVersion(root),
    config: configHashOf(run),
    wiring: wiring.stamp,
    readme: stampOf(run.reference),
    inputs: sortedByPath(
      [...reading.inputs].map(([file, text]) => [relativeTo(root, file), inputHash(text)]),
    ),
    packages: Object.fromEntries(versions),
    autolinking: autolinking.ours,
    classes: review.contracts(),
    authorTypes: config.pkg.authorTypes,
    warnings: finalize([...reading.diagnostics, ...wiring.warnings], root),
  }
}

/** Our bindings and nitrogen's. */
async function toolFilesOf(run: Run, before: Lock | undefined): Promise<OutputFile[]> {
  const { root, pkg } = run.config
  const { model } = run.reading
  const { skipNitrogen, signal } = run.options
  const { bindings } = run
  const spec = bindings.find((file) => file.path === nitroSpecPath(pkg))
  if (spec === undefined || skipNitrogen) return bindings
  const nitrogens =
    reusableOutput(root, before, { spec, config: configHashOf(run) }) ??
    (await runNitrogen({ root, model, pkg, spec, nitroJson: run.autolinking.text, signal }))
  return [...bindings, ...nitrogens]
}

function missingAuthorFiles({ config, review, options }: Run): OutputFile[] {
  const stubsThenGiven = [...review.filesForNewClasses(), ...(options.authorFiles ?? [])]
  const lastOfEachPath = new Map(stubsThenGiven.map((file) => [file.path, file]))
  return [...lastOfEachPath.values()].filter((file) => !existsSync(path.join(config.root, file.path)))
}

/** A run with nothing to do repeats these warnings, until one of their files changes. */
function withExampleWarnings<Part extends Pick<Lock, 'inputs' | 'warnings'>>(
  lock: Part,
  warnings: Diagnostic[],
  root: string,
): Part {
  const files = warnings.map(({ file }): [string, string] => [
    relativeTo(root, file),
    inputHash(readTextIfPresent(file)),
  ])
  return {
    ...lock,
    inputs: sortedByPath([...Object.entries(lock.inputs), ...files]),
    warnings: [...lock.warnings, ...finalize(warnings, root)],
  }
}

async function targetOf(run: Run, before: Lock | undefined): Promise<Target & { warnings: Diagnostic[] }> {
  const { root } = run.config
  const inputs = recordInputs(run)
  // The example is checked while nitrogen's process is at work, unless it is about to change too.
  const [toolFiles, ofExample] = await Promise.all([
    toolFilesOf(run, before),
    Promise.resolve().then(() =>
      run.options.revision
        ? []
        : [...checkExample(run.config, run.bindings, before), ...checkExamplePlaces(root, run.reading.model)],
    ),
  ])
  const fieldsBefore = fieldNamesIn(readTextIfPresent(path.join(root, nitroSpecPath(run.config.pkg))) ?? '')
  const outputs = sortedByPath(toolFiles.map((file) => [file.path, hashOf(file.contents)]))
  return {
    config: run.config,
    model: run.reading.model,
    nitroText: run.autolinking.text,
    manifestText: run.wiring.manifestText,
    toolFiles,
    authorFiles: missingAuthorFiles(run),
    authorSteps: run.options.revision?.steps,
    reference: run.reference,
    lock: { ...withExampleWarnings(inputs, ofExample, root), outputs },
    warnings: [...ofExample, ...checkFieldOrder(run.reading.model, fieldsBefore, run.review.sources)],
  }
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
  const review = new ClassReview(root, model, config.pkg, options.revision?.overlay)
  const autolinking = updateAutolinking(config, model, state.autolinking, (object) =>
    review.isImplemented(object),
  )
  const bindings = [
    ...emitBindings(model, config.pkg).filter(({ owner }) => owner === 'tool'),
    ...emitDeclaredHelpers(model, config.pkg, declaration),
    ...wiring.files,
  ]
  const reference = referenceOf(model, config.pkg)
  try {
    const target = await targetOf(
      { config, reading, review, autolinking, wiring, bindings, reference, options },
      state.lock,
    )
    const outcome = options.check
      ? verify(target, state)
      : await commit({ ...target, config: { ...config, nitroText: onDisk.nitroText } }, options)
    return { ...outcome, diagnostics: [...diagnostics, ...target.warnings, ...outcome.diagnostics] }
  } catch (thrown) {
    if (!(thrown instanceof NitrogenFailure)) throw thrown
    return failed([...diagnostics, describeFailure(root, thrown)])
  }
}
