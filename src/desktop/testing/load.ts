// Builds a package and loads it into the process of a test.
import { oneOf, UserError } from '../../diagnostics/user-error.js'
import type { PackageConfig } from '../../package/config.js'
import { requirePackageRoot } from '../../package/root.js'
import { loadAddon, type Addon } from '../addon.js'
import { readCurrentPackage } from '../build.js'
import { hasCpp, languageOn, PLATFORM_NAMES, PLATFORMS, type Platform } from '../languages.js'
import { buildFor } from './prepare.js'
import { settingIn, type Setting } from './setting.js'

function settingFor(config: PackageConfig, platform: Platform): Setting {
  const language = languageOn(config, oneOf('platform', platform, PLATFORMS))
  if (language) return { platform, language, prefersCpp: false }
  throw new UserError(`The package has no class for ${PLATFORM_NAMES[platform]}`, 'Leave out `platform`')
}

/** The C++ classes if there are any, or else those of the first platform. */
function defaultSetting(config: PackageConfig): Setting {
  const platform = PLATFORMS.find((one) => languageOn(config, one))
  return platform && !hasCpp(config)
    ? settingFor(config, platform)
    : { platform: 'ios', language: 'c++', prefersCpp: true }
}

export async function loadForTests(cwd: string, wanted?: Platform): Promise<Addon> {
  const config = await readCurrentPackage(requirePackageRoot(cwd))
  const setting = wanted ? settingFor(config, wanted) : (settingIn(process.env) ?? defaultSetting(config))
  const { platform, prefersCpp } = setting
  const addon = loadAddon({ ...(await buildFor(config, setting)), prefersCpp })
  return Object.assign(addon, { platform: prefersCpp ? 'ios' : platform })
}
