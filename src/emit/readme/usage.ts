// The code that a plugin's README shows to its users.
import { componentName, createFunctionName, hookName, outputHooksOf, takes } from '../../model/js-names.js'
import { membersOf } from '../../model/queries.js'
import type { Field, HybridObject, Model, Package } from '../../model/types.js'
import { element } from '../example/jsx.js'
import { madeUp, missingOf, type Supplies } from '../example/made-up.js'
import { Imports } from '../js/imports.js'
import { memberAccess, objectKey, objectLiteral } from '../js/literals.js'
import { isRequired } from '../js/options.js'
import { defaultMethodOf } from '../js/output-hook.js'
import { render } from '../render.js'
import { code, table } from './markdown.js'

/** A value that cannot be made up is shown as a variable of the reader's. */
const valueOf = (slot: Field, supplies: Supplies): string => madeUp(slot, supplies) ?? slot.name

function processOf(object: HybridObject, model: Model, supplies: Supplies): string {
  const { stream = 'frame' } = supplies
  const methods = membersOf(object, model).methods.filter((method) => takes(method, stream))
  const method = methods.find(({ parameters }) => missingOf(parameters, stream).length === 0) ?? methods[0]
  if (method === undefined || defaultMethodOf(object, stream, model)) return ''
  const values = method.parameters.map((parameter) => valueOf(parameter, supplies))
  return `${memberAccess('plugin', method.name)}(${values.join(', ')})`
}

export function usageOf(object: HybridObject, model: Model, pkg: Package): string {
  const imports = new Imports(['Screen', 'output', 'plugin'])
  const fromPackage = (name: string): string => imports.value(name, pkg.packageName)
  const exported = (name: string): string | undefined =>
    model.publicNames.includes(name) ? fromPackage(name) : undefined
  const fill = (template: string, view: object): string =>
    render(`readme/${template}`, { ...view, imports: imports.statements() }).trimEnd()

  if (object.role === 'view') {
    const props = membersOf(object, model)
      .properties.filter(isRequired)
      .map((prop): [string, string] => {
        const value = valueOf(prop, { exported })
        if (prop.type.kind !== 'callback') return [prop.name, value]
        return [prop.name, `${imports.value('callback', 'react-native-nitro-modules')}(${value})`]
      })
    const tag = fromPackage(componentName(object))
    return fill('view', { element: element(tag, { style: '{ flex: 1 }', ...Object.fromEntries(props) }) })
  }
  const required = object.options?.type.fields.filter(isRequired) ?? []
  const entries = required.map((field) => `${objectKey(field.name)}: ${valueOf(field, { exported })}`)
  const options = entries.length === 0 ? '' : objectLiteral(entries)
  const [hook] = outputHooksOf(object, model)
  if (hook === undefined) {
    const create = fromPackage(createFunctionName(object))
    return fill('object', { create, options, isAsync: object.create === 'async' })
  }
  return fill('output', {
    options,
    stream: hook.stream,
    hook: fromPackage(hook.name),
    camera: imports.value('Camera', 'react-native-vision-camera'),
    call: processOf(object, model, { stream: hook.stream, exported }),
  })
}

export function exportsTable(object: HybridObject, model: Model): string {
  const options = object.options ? 'options' : ''
  const isAsync = object.create === 'async'
  const outputs = outputHooksOf(object, model).map(({ name, stream }) => {
    const method = defaultMethodOf(object, stream, model)
    const runs = method ? `${code(`${method.name}()`)}, or your \`process\`,` : 'your `process`'
    const noun = stream === 'frame' ? `${code(object.pixelFormat)} frame` : 'depth frame'
    return [code(`${name}(props)`), `An output for \`<Camera outputs>\` that runs ${runs} on each ${noun}`]
  })
  const held = isAsync ? "`{ status: 'loading' | 'ready' | 'error', plugin, error }`" : 'The native object'
  const lifetime = object.options ? 'until the options change by value' : 'for the life of the component'
  const rows = [
    ...outputs,
    [code(`${hookName(object)}(${options})`), `${held}, kept ${lifetime}`],
    [
      code(`${createFunctionName(object)}(${options})`),
      `${isAsync ? 'A Promise of a' : 'A'} new native object`,
    ],
  ]
  return table(['Function', 'Returns'], rows)
}
