// Compiles and loads a package's classes on this computer.
import { ClassReview } from '../../authored/classes/review.js'
import type { BuildOptions } from '../../desktop/backend.js'
import { buildAddon } from '../../desktop/build.js'
import { standInFor } from '../../desktop/detectors/stand-ins.js'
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
import { describeFailure, describeLoaded, type BuildStatus } from './describe.js'
import { loadClasses } from './load.js'

export interface BuildFlags extends BuildOptions {
  platform?: Platform
  language?: Language
}

export interface LanguageBuild {
  language: Language
  status: BuildStatus['status']
  classes: string[]
  /** The SDK whose stand-in the classes were built against, if any. */
  standIn?: string
}

interface BuildResult {
  diagnostics: Diagnostic[]
  /** Empty if an error in the specs or the bindings kept anything from being built. */
  builds: LanguageBuild[]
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

/** Drops an error on a line that has one already: each language's build compiles the C++, and compilers word errors differently. */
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
  const buildAndLoad = async (language: Language): Promise<LanguageBuild & BuildStatus> => {
    const classes = review.classes.filter(
      ({ object, contract }) =>
        contract.language === language && (!flags.platform || object.platforms[flags.platform] === language),
    )
    const outcome = await buildAddon(config, language, { ...flags, cppOf: flags.platform })
      .then((addon) => loadClasses(addon, root, classes))
      .then((problems) => describeLoaded(problems, language, root))
      .catch((thrown: unknown) => describeFailure(thrown, language, root))
    const names = classes.map(({ contract }) => contract.className)
    return { language, ...outcome, classes: names, standIn: standInFor(config, language) }
  }
  const results = await Promise.all(languagesToBuild(model, flags).map(buildAndLoad))
  // Outdated wiring would fail the phone's build, even where the desktop's passes.
  const diagnostics = checked.filter(({ code }) => code === 'outdated-wiring')
  for (const result of results.toReversed())
    diagnostics.push(...result.diagnostics.filter(notYetIn(diagnostics)))
  const builds = results.map(({ language, status, classes, standIn }) => ({
    language,
    status,
    classes,
    standIn,
  }))
  return { diagnostics: finalize(diagnostics, cwd), builds }
}
