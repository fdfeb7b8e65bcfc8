// What JS makes an object with: `createX()`, `useX()`, or a view's component.
import { componentName, createFunctionName, hookName } from '../../model/js-names.js'
import { NITRO } from '../../model/package-names.js'
import { factoryOf } from '../../model/queries.js'
import type { HybridObject, Package } from '../../model/types.js'
import { indent, paragraphs } from '../escape.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'
import { Imports } from './imports.js'
import { unlinkedMessage } from './linking.js'
import { optionsParameter, withDefaults } from './options.js'

/** `createX()`. It loads only Nitro, so that the desktop's tests can call it in Node. */
export function emitCreate(object: HybridObject, pkg: Package): OutputFile {
  const name = createFunctionName(object)
  const imports = new Imports([name, 'NativeFactory', 'NitroModules'])
  const type = imports.type(object.name, './types')
  const factory = factoryOf(object)
  const isAsync = object.create === 'async'
  const view = {
    name,
    type,
    requireLinked: imports.value('requireLinked', './runtime/requireLinked'),
    registeredName: (factory ?? object).name,
    isAsync,
    doc: paragraphs(`Creates a native {@linkcode ${type}}.`, object.doc),
    parameter: optionsParameter(object, imports),
    result: isAsync ? `Promise<${type}>` : type,
    unlinked: unlinkedMessage(object, pkg),
    factory: factory && {
      base: imports.type('HybridObject', NITRO),
      method: factory.methods[0]?.name,
      parameter: object.options ? 'options: object' : '',
      argument: object.options ? indent(withDefaults(object.options.type), 2).trimStart() : '',
    },
  }
  return toolFile(`src/generated/${name}.ts`, render('js/create', { ...view, imports: imports.statements() }))
}

/** `useX()`. */
export function emitHook(object: HybridObject): OutputFile {
  const name = hookName(object)
  const imports = new Imports([name])
  const type = imports.type(object.name, './types')
  const isAsync = object.create === 'async'
  const helper = isAsync ? 'useAsyncPlugin' : 'useByValue'
  const lifetime = object.options ? 'until `options` change by value' : 'for the life of the component'
  const summary = `${isAsync ? 'Loads' : 'Creates'} a native {@linkcode ${type}} and keeps it ${lifetime}.`
  const view = {
    name,
    doc: paragraphs(summary, object.doc),
    parameter: optionsParameter(object, imports),
    result: isAsync ? `${imports.type('PluginState', `./runtime/${helper}`)}<${type}>` : type,
    helper: imports.value(helper, `./runtime/${helper}`),
    argument: object.options ? 'options' : 'undefined',
    create: imports.value(createFunctionName(object), `./${createFunctionName(object)}`),
  }
  return toolFile(`src/generated/${name}.ts`, render('js/hook', { ...view, imports: imports.statements() }))
}

/** The React component of a Nitro view. It loads Nitro on its first render. */
export function emitView(object: HybridObject, pkg: Package): OutputFile {
  const name = componentName(object)
  const imports = new Imports([name])
  const view = {
    name,
    nativeName: object.name,
    requireLinked: imports.value('requireLinked', '../runtime/requireLinked'),
    doc: object.doc ?? `The native ${object.name} view.`,
    props: imports.type(`${object.name}Props`, '../types'),
    methods: imports.type(`${object.name}Methods`, '../types'),
    lazyView: imports.value('lazyView', '../runtime/lazyView'),
    unlinked: unlinkedMessage(object, pkg),
    config: `../../../nitrogen/generated/shared/json/${object.name}Config.json`,
  }
  const body = render('js/view', { ...view, imports: imports.statements() })
  return toolFile(`src/generated/components/${name}.ts`, body)
}
