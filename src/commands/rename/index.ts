// Renames a plugin or a member in the specs, the classes, the tests and the example: all of it, or nothing.
import { checkPackageAround } from '../../authored/package-problems.js'
import type { Leftover, RevisedFile } from '../../authored/rename/revision.js'
import { isError, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { listOf, quote } from '../../diagnostics/suggest.js'
import type { Step } from '../../files/step.js'
import { readPackage } from '../../package/config.js'
import { readSpecsOf } from '../../package/read-specs.js'
import { requirePackageRoot } from '../../package/root.js'
import type { Outcome } from '../../sync/commit.js'
import { regenerate } from '../../sync/regenerate.js'
import { synchronize } from '../../sync/synchronize.js'
import { resultOf, type GenerateResult } from '../generate/index.js'
import { finishKilledRename, JOURNAL, journaledSteps } from './journal.js'
import { planRename, type RenamePlan } from './plan.js'
import { parseRequest, type Request } from './request.js'

export interface RenameOptions {
  dryRun?: boolean
}

export interface RenameResult extends GenerateResult {
  /** The changes to the author's files. All paths but those of diagnostics are relative to the package. */
  files: RevisedFile[]
  /** Where the old name stays. */
  leftovers: Leftover[]
  notes: string[]
}

function notesOn({ owner, from, to }: Request, { reading, consequences, revision }: RenamePlan): string[] {
  const { exports, affected } = consequences
  const prefix = new RegExp(`^${from}[A-Z]`)
  const named = reading.model.publicNames.filter((name) => prefix.test(name) && !name.startsWith(to))
  const kept = owner === undefined ? named : []
  const others = owner === undefined ? [] : affected.filter((name) => name !== owner)
  const api = [owner === undefined ? from : `${owner}.${from}`, ...exports.keys()]
  const changesOnlyCase = [...revision.moves].some(
    ([old, moved]) => old.toLowerCase() === moved.toLowerCase(),
  )
  return [
    others.length > 0 && `It is the same member in ${listOf(others.map(quote))}, where it changes too.`,
    kept.length > 0 &&
      `Types that you named stay as they are: ${listOf(kept.map(quote))}. \`frame-plugin rename\` takes those too.`,
    `Apps that use the package must follow: it no longer has ${listOf(api.map(quote), 'or')}.`,
    changesOnlyCase &&
      'On macOS and Windows, git misses a change of case. Run `git rm -r --cached .` and `git add .` to record it.',
  ].filter((note) => note !== false)
}

/** The first run writes all, and the second brings up to date what `generate` reads from the author's files. */
async function commitPlan(
  root: string,
  names: string[],
  { revision, config, reading }: RenamePlan,
): Promise<Outcome> {
  // The commit writes nitro.json itself.
  const files = revision.files().filter((file) => file.path !== 'nitro.json')
  const steps = (): Step[] => journaledSteps(root, names, files)
  const first = await synchronize(root, { reading, revision: { config, overlay: revision.overlay(), steps } })
  if (first.diagnostics.some(isError)) return { ...first, diagnostics: first.diagnostics.filter(isError) }
  const second = await regenerate(root, {})
  const changes = new Map([...second.changes, ...first.changes].map((change) => [change.file, change]))
  changes.delete(JOURNAL)
  // The first run saw the build files as they were. Its other warnings may be given only once.
  const warnings = first.diagnostics.filter(({ code }) => code !== 'outdated-wiring')
  return { diagnostics: [...warnings, ...second.diagnostics], changes: [...changes.values()] }
}

export async function rename(
  old: string,
  name: string,
  options: RenameOptions,
  cwd: string,
): Promise<RenameResult> {
  const request = parseRequest(old, name)
  const root = requirePackageRoot(cwd)
  const plain = (outcome: Outcome, notes: string[] = []): RenameResult => ({
    ...resultOf(outcome, root, cwd),
    files: [],
    leftovers: [],
    notes,
  })
  const stopped = (diagnostics: Diagnostic[]): RenameResult => plain({ diagnostics, changes: [] })

  if (await finishKilledRename(root, options.dryRun ? undefined : [old, name]))
    return plain(await regenerate(root, {}), ['This finished the rename that was cut short.'])

  const config = readPackage(root)
  if (Array.isArray(config)) return stopped(config)
  const reading = readSpecsOf(config)
  const errors = [
    ...reading.diagnostics,
    ...(await checkPackageAround(config, reading.model)).diagnostics,
  ].filter(isError)
  if (errors.length > 0) return stopped(errors)

  const plan = await planRename(config, reading, request)
  const outcome = options.dryRun
    ? { diagnostics: [], changes: [] }
    : await commitPlan(root, [old, name], plan)
  if (outcome.changes.length === 0 && outcome.diagnostics.some(isError)) return plain(outcome)
  return {
    ...plain(outcome, notesOn(request, plan)),
    files: plan.revision.files(),
    leftovers: plan.revision.leftovers(),
  }
}
