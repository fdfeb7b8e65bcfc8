// Whether the generated files are there, and follow from today's specs. Nitrogen is not run.
import path from 'node:path'
import { describeWiringGaps } from '../../../authored/wiring-gaps.js'
import { asError, asWarning, diagnostic, isError, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { countOf } from '../../../diagnostics/render.js'
import { emitBindings } from '../../../emit/bindings.js'
import type { OutputFile } from '../../../emit/file.js'
import { emitDeclaredHelpers } from '../../../emit/native/declared-helpers.js'
import { nitroSpecPath } from '../../../emit/nitro/spec.js'
import { hashOf } from '../../../files/hash.js'
import { installedVersion } from '../../../files/json.js'
import { readTextIfPresent } from '../../../files/text.js'
import { configHash, LOCK_FILE, readLock, type Lock, type LockState } from '../../../sync/lock.js'
import { planChanges } from '../../../sync/plan.js'
import { describeChange } from '../../../sync/report.js'
import { NITROGEN_FOLDER } from '../../../sync/tool-files.js'
import { specsAreSame } from '../../../sync/up-to-date.js'
import { planWiring } from '../../../sync/wiring.js'
import { otherSourcesOf } from '../../../sync/wiring-stamp.js'
import { Source } from '../../../syntax/source.js'
import { dialectOf } from '../../../syntax/dialects.js'
import type { Finding } from '../findings.js'
import { findStaleOutput } from './nitrogen-output.js'
import { inManifest, inNitroJson, type Project } from '../project.js'

const RUN = 'Run `frame-plugin generate`'
const TAKEN_BY_FOLDER = /^nitrogen\/generated\/(?!android\/c\+\+).*\.(swift|kt|cpp|mm)$/

const codeOf = (file: string, text = ''): string =>
  new Source(text, dialectOf(file) ?? 'c++').withoutComments.replace(/\s+/g, '')

/** One command mends them all, so the first stands for the rest. */
function firstOf([first, ...rest]: Diagnostic[]): Diagnostic[] {
  if (first === undefined) return []
  const more = rest.length > 0 ? `, and ${countOf(rest.length, 'other')} too` : ''
  return [{ ...first, message: first.message + more }]
}

function findChangedOutputs({ root, files }: Project, { outputs, nitrogen }: Lock): Diagnostic[] {
  const [missing, edited]: [Diagnostic[], Diagnostic[]] = [[], []]
  const help = 'Move any edit to a file of your own, then run `frame-plugin generate --force`'
  for (const [name, hash] of Object.entries(outputs)) {
    const file = path.join(root, name)
    const text = readTextIfPresent(file)
    if (text === undefined)
      missing.push(diagnostic('missing-generated-file', file, 'This generated file is missing', RUN))
    else if (hashOf(text) !== hash)
      edited.push(
        diagnostic('edited-generated-file', file, 'This generated file is not as the tool wrote it', help),
      )
  }
  // The podspec and Gradle take whole folders of nitrogen's, so one that a merge brought back is compiled.
  const strays = files
    .filter((name) => nitrogen && TAKEN_BY_FOLDER.test(name) && !Object.hasOwn(outputs, name))
    .map((name) =>
      diagnostic(
        'stale-generated-file',
        path.join(root, name),
        "This file is among nitrogen's, and no spec gives it",
        'Delete it, or move it to your own sources',
      ),
    )
  return [...firstOf(missing), ...firstOf(edited), ...firstOf(strays)]
}

/** Only those whose inputs have changed: what an older tool wrote from the same inputs still builds. */
function filesDue(project: Project, lock: Lock): OutputFile[] {
  const { root, model, pkg, declaration, nitroText } = project
  const areSpecsSame =
    specsAreSame(root, lock) && lock.config === configHash(pkg.packageName, JSON.parse(nitroText))
  const wiring = planWiring(project, model, declaration)
  const isWiringSame = areSpecsSame && (lock.wiring ?? wiring.stamp) === wiring.stamp
  return [
    ...(areSpecsSame ? [] : emitBindings(model, pkg).filter(({ owner }) => owner === 'tool')),
    ...(isWiringSame ? [] : [...wiring.files, ...emitDeclaredHelpers(model, pkg, declaration)]),
  ]
}

function findOutdated(project: Project, state: LockState, lock: Lock): Diagnostic[] {
  const { root } = project
  const nitrogen = installedVersion('nitrogen', root)
  if (nitrogen && lock.nitrogen && nitrogen !== lock.nitrogen) {
    const message = `Nitrogen ${lock.nitrogen} wrote the bindings, and ${nitrogen} is installed`
    return [
      diagnostic('stale-generated-file', inManifest(project, 'devDependencies', 'nitrogen'), message, RUN),
    ]
  }
  const due = planChanges(root, filesDue(project, lock), state, true).changes.filter(
    ({ after, provenance }) => after !== undefined && provenance !== 'edited',
  )
  const inCode = due.filter(
    (change) => codeOf(change.path, change.before) !== codeOf(change.path, change.after),
  )
  if (inCode.length === 0) return firstOf(due.map((change) => asWarning(describeChange(root, change))))
  // A file that is there has a line to show.
  const updatedFirst = inCode.toSorted((a, b) => +(a.before === undefined) - +(b.before === undefined))
  return firstOf(updatedFirst.map((change) => describeChange(root, change)))
}

export function checkBindings(project: Project): Finding[] {
  const { root, pkg, files } = project
  if (!files.some((file) => file.startsWith(`${NITROGEN_FOLDER}/`))) {
    const message = `\`${NITROGEN_FOLDER}\` is missing, and neither platform builds without it`
    const isInstalled = installedVersion('nitrogen', root) !== undefined
    const help = isInstalled ? RUN : "Install the package's dependencies, then run `frame-plugin generate`"
    return [diagnostic('missing-generated-file', inNitroJson(project), message, help)]
  }
  const state = readLock(root)
  const { lock } = state
  if (lock && !lock.pending) {
    const problems = [...findChangedOutputs(project, lock), ...findOutdated(project, state, lock)]
    return problems.some(isError) ? problems : [...problems, ...findStaleOutput(project, RUN)]
  }
  if (files.includes(LOCK_FILE) || files.includes(nitroSpecPath(pkg)))
    return [
      diagnostic(
        'missing-generated-file',
        path.join(root, LOCK_FILE),
        'The lock file is missing or broken',
        RUN,
      ),
    ]
  return [
    { notChecked: "the types in nitrogen's output, of which there is no lock file" },
    ...findStaleOutput(project, 'Run nitrogen again, or adopt the module with `frame-plugin init`'),
  ]
}

/** A missing module is not among these: its platform's check reports that, with the line to add. */
export function checkWiringGaps({ root, model, declaration }: Project): Diagnostic[] {
  const needed = { declaration, modules: { ios: [], android: [] }, otherSources: otherSourcesOf(root) }
  return describeWiringGaps(root, model, needed).map(asError)
}
