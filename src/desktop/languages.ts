// Which classes a package registers, by platform and language.
import type { Language } from '../model/types.js'
import type { PackageConfig } from '../package/config.js'
import { PLATFORMS } from './frames/layout.js'

export type Platform = (typeof PLATFORMS)[number]

export const LANGUAGES: Language[] = ['swift', 'kotlin', 'c++']

/** The platforms on which some class is in this language. */
export function platformsIn({ pkg }: PackageConfig, language: Language): Platform[] {
  const entries = Object.values(pkg.autolinking)
  return PLATFORMS.filter((platform) => entries.some((entry) => entry[platform]?.language === language))
}
