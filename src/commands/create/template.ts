// The first spec of a plugin that `create` or `add` makes from a template.
import { PLATFORM_LANGUAGES, PLATFORMS, type Platform } from '../../desktop/languages.js'
import { UserError } from '../../diagnostics/user-error.js'
import type { OutputFile } from '../../emit/file.js'
import { emitTemplateSpec, findTemplate } from '../../emit/templates/index.js'
import { DEFAULT_TEMPLATE, type Template } from '../../emit/templates/list.js'
import type { Platforms } from '../../model/types.js'

export interface TemplateOptions {
  /** `brightness` (the default), `blank`, `depth`, `barcode`, `text`, `faces`, `tensor` or `colors`. */
  template?: string
  ios?: 'swift' | 'c++' | 'none'
  android?: 'kotlin' | 'c++' | 'none'
}

function usualLanguage(template: Template, platform: Platform, usual: Platforms): string {
  if (usual[platform] === undefined) return 'none'
  if (template.isCppOnly) return 'c++'
  return template.needs ? PLATFORM_LANGUAGES[platform] : usual[platform]
}

function platformsFor(template: Template, options: TemplateOptions, usual: Platforms): Platforms {
  const entries = PLATFORMS.flatMap((platform) => {
    const language = options[platform] ?? usualLanguage(template, platform, usual)
    const choices: string[] = [PLATFORM_LANGUAGES[platform], 'c++', 'none']
    if (!choices.includes(language)) {
      throw new UserError(
        `\`${language}\` is no language for ${platform}`,
        `Choose one of ${choices.join(', ')}`,
      )
    }
    if (template.isCppOnly && language !== 'c++' && language !== 'none') {
      throw new UserError(
        `The \`${template.name}\` template is written in C++`,
        `Pass \`--${platform} c++\`, or choose another template`,
      )
    }
    if (template.needs && language === 'c++') {
      throw new UserError(
        `The \`${template.name}\` template is written in Swift and Kotlin`,
        `Pass \`--${platform} ${PLATFORM_LANGUAGES[platform]}\`, or choose another template`,
      )
    }
    return language === 'none' ? [] : [[platform, language] as const]
  })
  if (entries.length > 0) return Object.fromEntries(entries)
  throw new UserError('The plugin would run on no platform', 'Give a language to `--ios` or `--android`')
}

/** @param usual The languages for which `options` names none. */
export function startFrom(
  options: TemplateOptions,
  name: string,
  usual: Platforms = PLATFORM_LANGUAGES,
): { template: Template; platforms: Platforms; spec: OutputFile } {
  const template = findTemplate(options.template ?? DEFAULT_TEMPLATE)
  const platforms = platformsFor(template, options, usual)
  return { template, platforms, spec: emitTemplateSpec(template, name, platforms) }
}
