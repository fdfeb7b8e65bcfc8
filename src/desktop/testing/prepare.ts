// Builds a package before its tests, and works out what can run on this computer.
import { oneOf, UserError } from '../../diagnostics/user-error.js'
import { standInNotice } from '../../model/detector-sdks.js'
import type { PackageConfig } from '../../package/config.js'
import type { Built } from '../backend.js'
import { buildAddon } from '../build.js'
import { standInFor } from '../detectors/stand-ins.js'
import { CompileFailure, MissingSdk, MissingTool } from '../failures.js'
import { hasCpp, LANGUAGE_NAMES, languageOn, PLATFORMS, platformsIn, type Platform } from '../languages.js'
import { allFinished } from '../tool.js'
import { canRun, type Setting } from './setting.js'

export function buildFor(config: PackageConfig, { platform, language, prefersCpp }: Setting): Promise<Built> {
  const onProgress = (step: string): void => console.error(`${step}…`)
  return buildAddon(config, language, { onProgress, cppOf: prefersCpp ? 'both' : platform })
}

function unbuiltOn(platform: Platform, { pkg }: PackageConfig, prefersCpp: boolean): string[] {
  return Object.entries(pkg.autolinking).flatMap(([name, entry]) => {
    const classes = prefersCpp ? [entry.ios, entry.android] : [entry[platform]]
    return entry[platform] && !classes.some((one) => one?.language === 'c++') ? name : []
  })
}

/** The C++ classes still run when the platform's own language cannot. */
async function prepare(config: PackageConfig, platform: Platform, prefersCpp: boolean): Promise<Setting> {
  const language = languageOn(config, platform) ?? 'c++'
  try {
    await buildFor(config, { platform, language, prefersCpp })
    return { platform, language, prefersCpp }
  } catch (thrown) {
    const isLacking = thrown instanceof MissingTool || thrown instanceof MissingSdk
    // Tests that were written for the C++ alone must not depend on the rest.
    const isBeside = prefersCpp && thrown instanceof CompileFailure
    if (language === 'c++' || !(isLacking || isBeside)) throw thrown
    const hasOwnCpp = prefersCpp || platformsIn(config, 'c++').includes(platform)
    if (hasOwnCpp) await buildFor(config, { platform, language: 'c++', prefersCpp })
    const reason = `${LANGUAGE_NAMES[language]} is not tested. ${thrown.message}\n${thrown.help}.`
    const cause = isBeside ? 'error' : thrown instanceof MissingSdk ? 'sdk' : 'tool'
    const lack = { reason, cause, unbuilt: unbuiltOn(platform, config, prefersCpp) } as const
    return { platform, language: hasOwnCpp ? 'c++' : language, prefersCpp, lack }
  }
}

function platformsToTest(config: PackageConfig, wanted: readonly Platform[] | undefined): Platform[] {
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

/** One for each run of the tests. It throws if none can run, and installing a tool would change that. */
export async function prepareTests(config: PackageConfig, wanted?: readonly Platform[]): Promise<Setting[]> {
  const prefersCpp = wanted === undefined && hasCpp(config)
  const settings = await allFinished(
    platformsToTest(config, wanted).map((platform) => prepare(config, platform, prefersCpp)),
  )
  const reasons = settings.flatMap(({ lack }) => lack?.reason ?? []).join('\n')
  const lacksTool = settings.some(({ lack }) => lack?.cause === 'tool')
  if (lacksTool && !settings.some(canRun)) throw new UserError(reasons, 'No test can run on this computer')
  if (reasons !== '') console.error(reasons)
  const standIns = settings.flatMap(({ language, lack }) =>
    lack ? [] : (standInFor(config, language) ?? []),
  )
  for (const sdk of standIns) console.error(standInNotice(sdk))
  return settings
}
