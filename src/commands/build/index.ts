// Compiles and loads a package's classes on this computer.
import path from 'node:path'
import { ClassReview, type ReviewedClass } from '../../authored/classes/review.js'
import type { BuildOptions, DesktopPackage } from '../../desktop/backend.js'
import { buildAddon } from '../../desktop/build.js'
import { standInFor } from '../../desktop/detectors/stand-ins.js'
import { CompileFailure, MissingSdk, MissingTool } from '../../desktop/failures.js'
import {
  LANGUAGE_NAMES,
  LANGUAGES,
  PLATFORM_NAMES,
  PLATFORMS,
  type Platform,
} from '../../desktop/languages.js'
import { finalize, isError, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { UserError } from '../../diagnostics/user-error.js'
import type { Language, Model } from '../../model/types.js'
import { readPackage } from '../../package/config.js'
import { readDeclaration } from '../../package/declaration/index.js'
import { readSpecsOf } from '../../package/read-specs.js'
import { requirePackageRoot } from '../../package/root.js'
import { regenerate } from '../../sync/regenerate.js'
import {
  describeCompileFailure,
  describeMissingSdk,
  describeMissingTool,
  describeUnbuiltSources,
} from './describe.js'
import { loadClasses } from './load.js'

export interface BuildFlags extends BuildOptions {
  platform?: Platform
  language?: Language
}

export interface LanguageBuild {
  language: Language
  /** The last two mean that some or all of its code was not judged. */
  status: 'passed' | 'failed' | 'needs-phone' | 'needs-tool'
  classes: string[]
  /** The SDK whose stand-in the classes were built against, if any. */
  standIn?: string
}

export interface BuildResult {
  diagnostics: Diagnostic[]
  /** Empty if an error in the specs or the bindings kept anything from being built. */
  builds: LanguageBuild[]
}

interface Verdict {
  status: LanguageBuild['status']
  diagnostics: Diagnostic[]
}

function languagesToBuild({ objects }: Model, flags: BuildFlags): Language[] {
  const platforms = flags.platform ? [flags.platform] : PLATFORMS
  const used = objects.flatMap((object) => platforms.map((platform) => object.platforms[platform]))
  const wanted = LANGUAGES.filter((one) => used.includes(one) && one === (flags.language ?? one))
  if (wanted.length > 0) return wanted
  const kind = flags.language ? `${LANGUAGE_NAMES[flags.language]} class` : 'class'
  throw new UserError(
    `The package has no ${kind}${flags.platform ? ` for ${PLATFORM_NAMES[flags.platform]}` : ''}`,
    'Leave out `--platform` and `--language` to build all that it has',
  )
}

const classesOf = ({ classes }: ClassReview, language: Language, { platform }: BuildFlags): ReviewedClass[] =>
  classes.filter(
    ({ object, contract }) =>
      contract.language === language && (!platform || object.platforms[platform] === language),
  )

async function judge(
  config: DesktopPackage,
  review: ClassReview,
  language: Language,
  flags: BuildFlags,
): Promise<Verdict> {
  try {
    const problems = await loadClasses(
      await buildAddon(config, language, { ...flags, cppOf: flags.platform }),
      review.root,
      classesOf(review, language, flags),
    )
    const unbuilt = language === 'swift' ? describeUnbuiltSources(config.root) : []
    const status = problems.length > 0 ? 'failed' : unbuilt.length > 0 ? 'needs-phone' : 'passed'
    return { status, diagnostics: [...problems, ...unbuilt] }
  } catch (thrown) {
    if (thrown instanceof CompileFailure)
      return { status: 'failed', diagnostics: describeCompileFailure(thrown, language, config.root) }
    if (thrown instanceof MissingSdk)
      return { status: 'needs-phone', diagnostics: [describeMissingSdk(thrown, language)] }
    if (thrown instanceof MissingTool)
      return { status: 'needs-tool', diagnostics: [describeMissingTool(thrown, language, config.root)] }
    throw thrown
  }
}

/** C++ is part of each build, and two compilers word one error differently. */
function notYetIn(earlier: Diagnostic[]): (found: Diagnostic) => boolean {
  const lines = new Set(earlier.filter(({ length }) => length > 0).map(({ file, line }) => `${line} ${file}`))
  return ({ file, line }) => !lines.has(`${line} ${file}`)
}

export async function build(cwd: string, flags: BuildFlags): Promise<BuildResult> {
  const root = requirePackageRoot(cwd)
  const checked = (await regenerate(root, { check: true })).diagnostics
  const stale = checked.filter(isError)
  const read = readPackage(root)
  if (Array.isArray(read) || stale.length > 0) return { diagnostics: finalize(stale, cwd), builds: [] }

  const config = { ...read, ...readDeclaration(read) }
  const { model } = readSpecsOf(config)
  const review = new ClassReview(root, model, config.pkg)
  const languages = languagesToBuild(model, flags)
  const verdicts = await Promise.all(
    languages.map(async (language) => ({ language, ...(await judge(config, review, language, flags)) })),
  )
  // What the desktop has and a phone's build lacks is no less a reason for it to fail.
  const diagnostics = checked.filter(({ code }) => code === 'outdated-wiring')
  for (const verdict of verdicts.toReversed())
    diagnostics.push(...verdict.diagnostics.filter(notYetIn(diagnostics)))
  const classesIn = (language: Language): string[] =>
    classesOf(review, language, flags).map(({ contract }) => contract.className)
  return {
    diagnostics: finalize(diagnostics, path.resolve(cwd)),
    builds: verdicts.map(({ language, status }) => ({
      language,
      status,
      classes: classesIn(language),
      standIn: standInFor(config, language),
    })),
  }
}
