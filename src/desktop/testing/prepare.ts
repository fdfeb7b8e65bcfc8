// Works out which of a package's tests can run on this computer, and builds and loads it for them.
import path from 'node:path'
import { escapePath } from 'tinyglobby'
import { oneOf, UserError } from '../../diagnostics/user-error.js'
import { HEADER_EXTENSIONS } from '../../model/declaration.js'
import { standInNotice } from '../../model/detector-sdks.js'
import { requirePackageRoot } from '../../package/root.js'
import { loadAddon, type Addon } from '../addon.js'
import type { BuiltAddon, DesktopPackage } from '../backend.js'
import { buildAddon, readCurrentPackage } from '../build.js'
import { standInFor } from '../detectors/stand-ins.js'
import { CompileFailure, MissingSdk, MissingTool } from '../failures.js'
import {
  hasCpp,
  LANGUAGE_NAMES,
  languageOn,
  PLATFORM_NAMES,
  PLATFORMS,
  platformsIn,
  type Platform,
} from '../languages.js'
import { allFinished } from '../tool.js'
import { canRun, targetIn, type TestTarget } from './target.js'

function buildFor(config: DesktopPackage, target: TestTarget): Promise<BuiltAddon> {
  const onProgress = (step: string): void => console.error(`${step}…`)
  return buildAddon(config, target.language, {
    onProgress,
    cppOf: target.prefersCpp ? 'both' : target.platform,
  })
}

function unbuiltOn(platform: Platform, { pkg }: DesktopPackage, prefersCpp: boolean): string[] {
  return Object.entries(pkg.autolinking).flatMap(([name, entry]) => {
    const classes = prefersCpp ? [entry.ios, entry.android] : [entry[platform]]
    return entry[platform] && !classes.some((one) => one?.language === 'c++') ? name : []
  })
}

/** The C++ classes still run when the platform's own language cannot. */
async function prepare(config: DesktopPackage, platform: Platform, prefersCpp: boolean): Promise<TestTarget> {
  const language = languageOn(config, platform) ?? 'c++'
  try {
    await buildFor(config, { platform, language, prefersCpp })
    return { platform, language, prefersCpp }
  } catch (thrown) {
    const isMissing = thrown instanceof MissingTool || thrown instanceof MissingSdk
    // Tests that were written for the C++ alone must not depend on the rest.
    const isOptional = prefersCpp && thrown instanceof CompileFailure
    if (language === 'c++' || !(isMissing || isOptional)) throw thrown
    const hasOwnCpp = prefersCpp || platformsIn(config, 'c++').includes(platform)
    if (hasOwnCpp) await buildFor(config, { platform, language: 'c++', prefersCpp })
    const reason = `${LANGUAGE_NAMES[language]} is not tested. ${thrown.message}\n${thrown.help}.`
    const cause = isOptional ? 'error' : thrown instanceof MissingSdk ? 'sdk' : 'tool'
    const failure = { reason, cause, unbuilt: unbuiltOn(platform, config, prefersCpp) } as const
    return { platform, language: hasOwnCpp ? 'c++' : language, prefersCpp, failure }
  }
}

function platformsToTest(config: DesktopPackage, wanted: readonly Platform[] | undefined): Platform[] {
  for (const platform of wanted ?? []) oneOf('platforms', platform, PLATFORMS)
  const supported = PLATFORMS.filter((one) => (wanted ?? PLATFORMS).includes(one) && languageOn(config, one))
  const isAllCpp = supported.every((platform) => languageOn(config, platform) === 'c++')
  if (wanted === undefined && isAllCpp) return ['ios']
  if (supported.length > 0) return supported
  throw new UserError(
    'The package has no class for the `platforms` of `framePlugin()`',
    'Name one that its specs have',
  )
}

/** Builds a target for each platform to test. It throws if none can run because a compiler is missing. */
export async function prepareTests(
  config: DesktopPackage,
  wanted?: readonly Platform[],
): Promise<TestTarget[]> {
  const prefersCpp = wanted === undefined && hasCpp(config)
  const targets = await allFinished(
    platformsToTest(config, wanted).map((platform) => prepare(config, platform, prefersCpp)),
  )
  const reasons = targets.flatMap(({ failure }) => failure?.reason ?? []).join('\n')
  const lacksTool = targets.some(({ failure }) => failure?.cause === 'tool')
  if (lacksTool && !targets.some(canRun)) throw new UserError(reasons, 'No test can run on this computer')
  if (reasons !== '') console.error(reasons)
  const standIns = targets.flatMap(({ language, failure }) =>
    failure ? [] : (standInFor(config, language) ?? []),
  )
  for (const sdk of standIns) console.error(standInNotice(sdk))
  return targets
}

/** Globs for the declared files, after an edit to which vitest must run the tests again. */
export function declaredTriggers({ root, declaration }: DesktopPackage): string[] {
  const { assets, cpp } = declaration
  const globOf = (name: string): string => escapePath(path.join(root, name))
  return [
    ...[...assets, ...cpp.sources].map(globOf),
    ...cpp.includes.map((folder) => `${globOf(folder)}/**/*.{${HEADER_EXTENSIONS.join(',')}}`),
  ]
}

/** For `loadPlugin()`. By default the C++ classes if there are any, or else those of the first platform. */
function targetFor(config: DesktopPackage, wanted?: Platform): TestTarget {
  const platform = wanted ?? PLATFORMS.find((one) => !hasCpp(config) && languageOn(config, one))
  if (platform === undefined) return { platform: 'ios', language: 'c++', prefersCpp: true }
  const language = languageOn(config, oneOf('platform', platform, PLATFORMS))
  if (language) return { platform, language, prefersCpp: false }
  throw new UserError(`The package has no class for ${PLATFORM_NAMES[platform]}`, 'Leave out `platform`')
}

export async function loadForTests(cwd: string, wanted?: Platform): Promise<Addon> {
  const config = await readCurrentPackage(requirePackageRoot(cwd))
  const target = wanted ? targetFor(config, wanted) : (targetIn(process.env) ?? targetFor(config))
  const { platform, prefersCpp } = target
  const addon = loadAddon({ ...(await buildFor(config, target)), prefersCpp })
  return Object.assign(addon, { platform: prefersCpp ? 'ios' : platform })
}
