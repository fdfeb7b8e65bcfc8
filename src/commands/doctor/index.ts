// Finds in seconds what Xcode, Gradle or a release build would find in minutes.
import { ClassReview } from '../../authored/classes/review.js'
import { checkPackageAround } from '../../authored/package-problems.js'
import { asError, finalize, isError, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { nitroSpecPath } from '../../emit/nitro/spec.js'
import { sourceFiles } from '../../files/folders.js'
import { readPackage } from '../../package/config.js'
import { filesMatching } from '../../package/declaration/globs.js'
import { readSpecsOf } from '../../package/read-specs.js'
import { requirePackageRoot } from '../../package/root.js'
import { NITROGEN_FOLDER } from '../../sync/tool-files.js'
import { withBuilds } from './builds/index.js'
import { findConflicts } from './conflicts.js'
import { CHECKS } from './checks/index.js'
import type { Finding } from './findings.js'
import { BUILD_OUTPUT } from './project.js'
import { asNitrogenHasIt } from './union-names.js'

export interface Examination {
  diagnostics: Diagnostic[]
  /** What could not be judged in this package. Each completes "Not checked: …". */
  unchecked: string[]
}

async function examine(root: string, files: string[]): Promise<Finding[]> {
  const allElse = { notChecked: 'all else, until these errors are mended' }
  const config = readPackage(root)
  if (Array.isArray(config)) return [...config, allElse]
  const { model, diagnostics: ofSpecs } = readSpecsOf(config)
  const { declaration, desktop, diagnostics: ofPackage } = await checkPackageAround(config, model)
  const diagnostics = [...ofSpecs, ...ofPackage]
  if (diagnostics.some(isError)) return [...diagnostics, allElse]
  const restate = files.includes(nitroSpecPath(config.pkg))
    ? undefined
    : asNitrogenHasIt(root, model, config.pkg)
  const review = new ClassReview(root, model, config.pkg, undefined, restate)
  const project = withBuilds({ ...config, model, review, declaration, desktop, files })
  // `generate` only warns of these, since the rest of the package is sound.
  const stricter = diagnostics.map((one) => (one.code === 'unloadable-library' ? asError(one) : one))
  return [...stricter, ...CHECKS.flatMap((check) => [...check(project)])]
}

/** A merge conflict, a wrong name or outdated wiring causes other findings in its file. One report is enough. */
function isCausedBy(one: Diagnostic, cause: Diagnostic): boolean {
  if (one.file !== cause.file || one.code === cause.code) return false
  return (
    cause.code === 'merge-conflict' ||
    (cause.code === 'name-mismatch' && one.code === 'missing-path' && one.line === cause.line) ||
    (cause.code === 'outdated-wiring' && one.code === 'unbuilt-source' && !isError(one))
  )
}

export async function doctor(cwd: string): Promise<Examination> {
  const root = requirePackageRoot(cwd)
  const files = [
    ...sourceFiles(root).filter((file) => !BUILD_OUTPUT.test(file)),
    ...filesMatching(root, NITROGEN_FOLDER),
  ]
  // Conflicts are looked for even where they keep the specs from being read.
  const findings = [...findConflicts(root, files), ...(await examine(root, files))]
  const problems = findings.filter((finding) => 'code' in finding)
  return {
    diagnostics: finalize(
      problems.filter((one) => !problems.some((cause) => isCausedBy(one, cause))),
      cwd,
    ),
    unchecked: [
      ...new Set(findings.flatMap((finding) => ('notChecked' in finding ? finding.notChecked : []))),
    ],
  }
}
