// Which classes a package registers, by platform and language.
import type { Language } from '../model/types.js'
import type { PackageConfig } from '../package/config.js'

export const PLATFORMS = ['ios', 'android'] as const
export type Platform = (typeof PLATFORMS)[number]

export const LANGUAGES: Language[] = ['swift', 'kotlin', 'c++']
export const LANGUAGE_NAMES: Record<Language, string> = { swift: 'Swift', kotlin: 'Kotlin', 'c++': 'C++' }
export const PLATFORM_NAMES: Record<Platform, string> = { ios: 'iOS', android: 'Android' }
export const PLATFORM_LANGUAGES = { ios: 'swift', android: 'kotlin' } as const

/** The platforms on which some class is in this language. */
export function platformsIn({ pkg }: PackageConfig, language: Language): Platform[] {
  const entries = Object.values(pkg.autolinking)
  return PLATFORMS.filter((platform) => entries.some((entry) => entry[platform]?.language === language))
}

/** The build that holds all of a phone's classes, if it has any. That of Swift or Kotlin holds the C++ too. */
export function languageOn(config: PackageConfig, platform: Platform): Language | undefined {
  const candidates: Language[] = [PLATFORM_LANGUAGES[platform], 'c++']
  return candidates.find((language) => platformsIn(config, language).includes(platform))
}

export const hasCpp = (config: PackageConfig): boolean => platformsIn(config, 'c++').length > 0
