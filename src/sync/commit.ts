// Brings the disk to a target, or says how it differs.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { countOf } from '../diagnostics/render.js'
import { UserError } from '../diagnostics/user-error.js'
import type { OutputFile } from '../emit/file.js'
import { hashOf } from '../files/hash.js'
import type { Step } from '../files/step.js'
import type { Model } from '../model/types.js'
import { insertMissing } from '../authored/classes/insert.js'
import { ClassReview } from '../authored/classes/review.js'
import { findRenamedMembers } from '../authored/rename/lookalikes.js'
import { toJson, withLineEndsOf } from '../files/json.js'
import type { PackageConfig } from '../package/config.js'
import { readTextIfPresent } from '../files/text.js'
import { applySteps, backUp, exclusively } from './apply.js'
import { LOCK_FILE, readLock, type Lock, type LockState } from './lock.js'
import { planChanges, type Change } from './plan.js'
import { planReadme } from './readme.js'
import { describeChange, describeStrays, isAuthors, REGENERATE } from './report.js'

export interface Target {
  config: PackageConfig
  model: Model
  nitroText: string
  manifestText: string
  toolFiles: OutputFile[]
  /** Written where no file exists. Of two with one path, the later counts. */
  authorFiles: OutputFile[]
  /** What belongs between the README's markers. */
  reference: string
  /** Asked for once no other run can write. It throws if the files are no longer as they were read. */
  authorSteps?: () => Step[]
  lock: Lock
}

export interface FileChange {
  /** Relative to the package, with forward slashes. */
  file: string
  change: 'created' | 'updated' | 'deleted'
}

export interface Outcome {
  diagnostics: Diagnostic[]
  changes: FileChange[]
}

const reviewOf = ({ config, model }: Target): ClassReview => new ClassReview(config.root, model, config.pkg)

/** The two files that the tool shares with the author, where they must change. */
function configChanges({ config, nitroText, manifestText }: Target): Change[] {
  const changes: Change[] = [
    { path: 'nitro.json', before: config.nitroText, after: nitroText, provenance: 'ours' },
    { path: 'package.json', before: config.manifestText, after: manifestText, provenance: 'ours' },
  ]
  return changes.filter(({ before, after }) => before !== after)
}

export function verify(target: Target, state: LockState): Outcome {
  const { root } = target.config
  const plan = planChanges(root, target.toolFiles, state, false)
  const diagnostics = [
    ...[...plan.changes, ...configChanges(target)].map((change) => describeChange(root, change)),
    ...describeStrays(root, plan, 'extra-generated-file'),
    ...planReadme(root, target.reference, 'check').diagnostics,
  ]
  if (state.lock === undefined || state.lock.pending) {
    const message = 'The lock file is missing or broken'
    diagnostics.push(diagnostic('missing-generated-file', path.join(root, LOCK_FILE), message, REGENERATE))
  }
  return { diagnostics: [...diagnostics, ...reviewOf(target).problems()], changes: [] }
}

/** Written first, so that after a kill each file is still known as ours, whether or not it was replaced. */
function journal({ lock }: Target, state: LockState, changes: Change[]): Lock {
  const pending = changes.map(
    ({ path, before }) => [path, before === undefined ? [] : [hashOf(before)]] as const,
  )
  const autolinking = [...new Set([...state.autolinking, ...lock.autolinking])]
  return { ...lock, autolinking, pending: Object.fromEntries(pending) }
}

function configSteps(target: Target): Step[] {
  const { root, nitroText } = target.config
  const textOf = (name: string): string | undefined => readTextIfPresent(path.join(root, name))
  // All of the output follows from nitro.json, so it must be as it was even where it is not written.
  const changes = configChanges(target)
  const guarded = [{ path: 'nitro.json', before: nitroText, after: target.nitroText }, ...changes]
  const changed = guarded.find((one) => ![one.before, one.after].includes(textOf(one.path)))
  if (changed)
    throw new UserError(`\`${changed.path}\` changed during the run`, 'Run it again. Nothing was changed')
  return changes
    .filter(({ path, after }) => textOf(path) !== after)
    .map((one) => ({ path: one.path, contents: withLineEndsOf(path.join(root, one.path), one.after ?? '') }))
}

/** A header comes last, since it is what makes a C++ class count as written. */
function newAuthorFiles({ config, authorFiles }: Target): Step[] {
  return [...new Map(authorFiles.map((file) => [file.path, file])).values()]
    .filter((file) => !existsSync(path.join(config.root, file.path)))
    .sort((a, b) => +a.path.endsWith('.hpp') - +b.path.endsWith('.hpp'))
}

function commitNow(target: Target, { force = false, addMissing = false, skipNitrogen = false }): Outcome {
  const { root } = target.config
  // Read again: another run may have finished while nitrogen was at work.
  const state = readLock(root)
  const plan = planChanges(root, target.toolFiles, state, skipNitrogen)
  const blocked = force ? [] : plan.changes.filter(isAuthors)
  if (blocked.length > 0)
    return { diagnostics: blocked.map((change) => describeChange(root, change)), changes: [] }

  const readme = planReadme(root, target.reference, force ? 'force' : 'write')
  const diagnostics = [...describeStrays(root, plan, 'stray-file'), ...readme.diagnostics]
  const unproven = plan.changes.filter(({ provenance }) => provenance === 'unproven')
  if (unproven.length > 0) {
    const message = `${countOf(unproven.length, 'generated file')} that no lock file vouched for ${unproven.length === 1 ? 'was' : 'were'} replaced`
    const help = `If any held an edit, its copy is in ${backUp(unproven)}`
    diagnostics.push(diagnostic('replaced-unlisted-files', path.join(root, LOCK_FILE), message, help))
  }
  const exists = (file: string): boolean => readTextIfPresent(path.join(root, file)) !== undefined
  const steps: Step[] = [
    ...plan.changes.map(({ path, after }) => ({ path, contents: after })),
    ...configSteps(target),
    ...readme.steps,
    ...newAuthorFiles(target),
    ...(target.authorSteps?.() ?? []),
  ]
  const describe = ({ path, contents }: Step): FileChange => ({
    file: path,
    change: contents === undefined ? 'deleted' : exists(path) ? 'updated' : 'created',
  })
  const changes = steps.map(describe)
  const lockStep = (lock: Lock): Step => ({ path: LOCK_FILE, contents: toJson(lock) })
  if (steps.length > 0) steps.unshift(lockStep(journal(target, state, plan.changes)))
  if (steps.length > 0 || readTextIfPresent(path.join(root, LOCK_FILE)) !== toJson(target.lock))
    steps.push(lockStep(target.lock))
  applySteps(root, steps)

  if (addMissing) {
    const insertions = insertMissing(reviewOf(target))
    changes.push(...insertions.map(describe))
    applySteps(root, insertions)
  }
  const review = reviewOf(target)
  return { diagnostics: [...diagnostics, ...review.problems(), ...findRenamedMembers(review)], changes }
}

export function commit(target: Target, options: Parameters<typeof commitNow>[1]): Promise<Outcome> {
  return exclusively(target.config.root, () => commitNow(target, options))
}
