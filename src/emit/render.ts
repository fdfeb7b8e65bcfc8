import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { preload } from '../files/code-cache.js'
import { jsKey, jsString } from '../model/js-spelling.js'
import { indent, jsDoc, kotlinDoc, singleQuoted, slashDoc } from './escape.js'

export const TEMPLATE_FOLDER = new URL('../../templates/', import.meta.url)

/** Handlebars' own build in one file, which loads in a fraction of the time of its main entry. */
function loadHandlebars(): typeof import('handlebars') {
  const require = createRequire(import.meta.url)
  const file = require.resolve('handlebars/dist/handlebars.js')
  preload(file, 'templates')
  return require(file) as typeof import('handlebars')
}

const engine = loadHandlebars().create()
for (const [name, escape] of Object.entries({ jsDoc, jsKey, jsString, kotlinDoc, singleQuoted, slashDoc })) {
  engine.registerHelper(name, (text: string) => escape(text))
}
engine.registerHelper('indent', (text: string, spaces: number) => indent(text, spaces))
engine.registerHelper('json', (value: unknown) => JSON.stringify(value))

const compiled = new Map<string, Handlebars.TemplateDelegate>()

/** A file under `templates/` that needs no filling in. Git on Windows may have changed its line ends. */
export const staticTemplate = (name: string): string =>
  readFileSync(new URL(name, TEMPLATE_FOLDER), 'utf8').replaceAll('\r\n', '\n')

/** Fills in `templates/<name>.hbs`. Nothing is escaped unless the template calls its language's helper. */
export function render(name: string, view: object): string {
  let template = compiled.get(name)
  if (template === undefined) {
    template = engine.compile(staticTemplate(`${name}.hbs`), { noEscape: true, strict: true })
    compiled.set(name, template)
  }
  return template(view)
}
