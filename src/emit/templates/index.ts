// The templates that `create` and `add` start a plugin from. Each is a folder in `templates/plugins`.
import { listOf, nearest, quote } from '../../diagnostics/suggest.js'
import { UserError } from '../../diagnostics/user-error.js'
import { YIELDING_HELPERS } from '../../model/helper-names.js'
import { languagesOf } from '../../model/queries.js'
import type { HybridObject, Model, Package, Platforms } from '../../model/types.js'
import { authorFile, type OutputFile } from '../file.js'
import { classView, renderClass } from '../native/classes.js'
import { helperName } from '../native/helpers.js'
import { classPath } from '../native/paths.js'
import { platformSettings } from '../nitro/spec.js'
import { render } from '../render.js'
import { TEMPLATES, type Template } from './list.js'

export function findTemplate(name: string): Template {
  const template = TEMPLATES.find((one) => one.name === name)
  if (template) return template
  const names = TEMPLATES.map((one) => one.name)
  const guess = nearest(name, names)
  throw new UserError(
    `There is no template \`${name}\``,
    guess ? `Did you mean \`${guess}\`?` : `Choose ${listOf(names.map(quote), 'or')}`,
  )
}

export function emitTemplateSpec(template: Template, name: string, platforms: Platforms): OutputFile {
  const settings = platformSettings(platforms)
  return authorFile(`src/${name}.plugin.ts`, render(`plugins/${template.name}/spec.ts`, { name, settings }))
}

/** The template's working classes, which take the place of the stubs. */
export function emitTemplateClasses(template: Template, object: HybridObject, model: Model, pkg: Package): OutputFile[] {
  if (!template.isImplemented) return []
  return languagesOf(object.platforms).flatMap((language) => {
    const helpers = YIELDING_HELPERS.map((usual) => [usual, helperName(usual, language, model, pkg)] as const)
    const view = { ...classView(object, language, pkg), ...Object.fromEntries(helpers) }
    return renderClass(`plugins/${template.name}/Class`, classPath(object, language, pkg), view)
  })
}
