// Which of a plugin's classes `run` calls, and whose frames it gets.
import { LANGUAGE_NAMES, PLATFORM_NAMES, PLATFORMS, type Platform } from '../../desktop/languages.js'
import { listOf } from '../../diagnostics/suggest.js'
import { UserError } from '../../diagnostics/user-error.js'
import { languagesOf } from '../../model/queries.js'
import type { HybridObject, Language } from '../../model/types.js'

export interface ChosenClass {
  language: Language
  platform: Platform
  /** The phone whose C++ is built with it. The other's may not compile without that phone's SDK. */
  cppOf: Platform
}

export type ClassFlags = Partial<Pick<ChosenClass, 'language' | 'platform'>>

export function chooseClass({ name, platforms }: HybridObject, flags: ClassFlags): ChosenClass {
  const languages = languagesOf(platforms)
  if (flags.language && !languages.includes(flags.language)) {
    const choices = languages.map((language) => `\`--language ${language}\``)
    throw new UserError(
      `\`${name}\` has no ${LANGUAGE_NAMES[flags.language]} class`,
      `Give ${listOf(choices, 'or')}`,
    )
  }
  // A C++ class can read the frames of either phone.
  if ((flags.language ?? 'c++') === 'c++' && languages.includes('c++')) {
    const platform = flags.platform ?? 'ios'
    const other = platform === 'ios' ? 'android' : 'ios'
    return { language: 'c++', platform, cppOf: platforms[platform] === 'c++' ? platform : other }
  }

  for (const platform of flags.platform ? [flags.platform] : PLATFORMS) {
    const language = platforms[platform]
    if (language && language === (flags.language ?? language)) return { language, platform, cppOf: platform }
  }
  const kind = flags.language ? `${LANGUAGE_NAMES[flags.language]} class` : 'class'
  throw new UserError(
    `\`${name}\` has no ${kind} for ${PLATFORM_NAMES[flags.platform ?? 'ios']}`,
    'Leave out `--platform`',
  )
}
