import { createFunctionName, hookName } from '../../model/js-names.js'
import type { HybridObject } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'
import { Imports } from './imports.js'
import { optionsParameter } from './options.js'

function docOf({ options, create, doc }: HybridObject, type: string): string {
  const verb = create === 'async' ? 'Loads' : 'Creates'
  const lifetime = options ? 'until `options` change by value' : 'for the life of the component'
  return [`${verb} a native {@linkcode ${type}} and keeps it ${lifetime}.`, doc].filter(Boolean).join('\n\n')
}

/** `useX()`. */
export function emitHook(object: HybridObject): OutputFile {
  const name = hookName(object)
  const imports = new Imports([name])
  const type = imports.type(object.name, './types')
  const isAsync = object.create === 'async'
  const helper = isAsync ? 'useAsyncPlugin' : 'useByValue'
  const view = {
    name,
    doc: docOf(object, type),
    parameter: optionsParameter(object, imports),
    result: isAsync ? `${imports.type('PluginState', `./runtime/${helper}`)}<${type}>` : type,
    helper: imports.value(helper, `./runtime/${helper}`),
    argument: object.options ? 'options' : 'undefined',
    create: imports.value(createFunctionName(object), `./${createFunctionName(object)}`),
  }
  return toolFile(`src/generated/${name}.ts`, render('js/hook', { ...view, imports: imports.statements() }))
}
