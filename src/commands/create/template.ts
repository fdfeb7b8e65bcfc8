// The first spec of a plugin that `create` or `add` makes from a template.
import { UserError } from '../../diagnostics/user-error.js'
import type { OutputFile } from '../../emit/file.js'
import { emitTemplateSpec, findTemplate } from '../../emit/templates/index.js'
import { DEFAULT_TEMPLATE, type Template } from '../../emit/templates/list.js'
import type { Platforms } from '../../model/types.js'

export interface TemplateOptions {
  /** `brightness` (the default), `blank`, `depth`, `tensor` or `colors`. */
  template?: string
  ios?: 'swift' | 'c++' | 'none'
  android?: 'kotlin' | 'c++' | 'none'
}

const LANGUAGES = { ios: ['swift', 'c++', 'none'], android: ['kotlin', 'c++', 'none'] }

function platformsFor(template: Template, options: TemplateOptions, usual: Platforms): Platforms {
  const entries = (['ios', 'android'] as const).flatMap((platform) => {
    const language =
      options[platform] ?? (usual[platform] && template.isCppOnly ? 'c++' : usual[platform]) ?? 'none'
    if (!LANGUAGES[platform].includes(language)) {
      throw new UserError(
        `\`${language}\` is no language for ${platform}`,
        `Choose one of ${LANGUAGES[platform].join(', ')}`,
      )
    }
    if (template.isCppOnly && language !== 'c++' && language !== 'none') {
      throw new UserError(
        `The \`${template.name}\` template is written in C++`,
        `Pass \`--${platform} c++\`, or choose another template`,
      )
    }
    return language === 'none' ? [] : [[platform, language] as const]
  })
  if (entries.length > 0) return Object.fromEntries(entries)
  throw new UserError('The plugin would run on no platform', 'Give a language to `--ios` or `--android`')
}

export function startFrom(
  options: TemplateOptions,
  name: string,
  usual: Platforms = { ios: 'swift', android: 'kotlin' },
): { template: Template; spec: OutputFile } {
  const template = findTemplate(options.template ?? DEFAULT_TEMPLATE)
  return { template, spec: emitTemplateSpec(template, name, platformsFor(template, options, usual)) }
}
