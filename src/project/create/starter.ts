// The first spec of a plugin that `create` or `add` makes from a template.
import { UserError } from '../../diagnostics/user-error.js'
import type { OutputFile } from '../../emit/file.js'
import { emitStarterSpec, findStarter } from '../../emit/starters/index.js'
import { DEFAULT_STARTER, type Starter } from '../../emit/starters/list.js'
import type { Platforms } from '../../model/types.js'

export interface StarterOptions {
  /** `brightness` (the default), `blank`, `depth`, `tensor` or `colors`. */
  template?: string
  ios?: 'swift' | 'c++' | 'none'
  android?: 'kotlin' | 'c++' | 'none'
}

const LANGUAGES = { ios: ['swift', 'c++', 'none'], android: ['kotlin', 'c++', 'none'] }

function platformsFor(starter: Starter, options: StarterOptions, usual: Platforms): Platforms {
  const entries = (['ios', 'android'] as const).flatMap((platform) => {
    const language =
      options[platform] ?? (usual[platform] && starter.isCppOnly ? 'c++' : usual[platform]) ?? 'none'
    if (!LANGUAGES[platform].includes(language)) {
      throw new UserError(
        `\`${language}\` is no language for ${platform}`,
        `Choose one of ${LANGUAGES[platform].join(', ')}`,
      )
    }
    if (starter.isCppOnly && language !== 'c++' && language !== 'none') {
      throw new UserError(
        `The \`${starter.name}\` template is written in C++`,
        `Pass \`--${platform} c++\`, or choose another template`,
      )
    }
    return language === 'none' ? [] : [[platform, language] as const]
  })
  if (entries.length > 0) return Object.fromEntries(entries)
  throw new UserError('The plugin would run on no platform', 'Give a language to `--ios` or `--android`')
}

export function startFrom(
  options: StarterOptions,
  name: string,
  usual: Platforms = { ios: 'swift', android: 'kotlin' },
): { starter: Starter; spec: OutputFile } {
  const starter = findStarter(options.template ?? DEFAULT_STARTER)
  return { starter, spec: emitStarterSpec(starter, name, platformsFor(starter, options, usual)) }
}
