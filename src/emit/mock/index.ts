// `<name>/mock`: the package's JS API over made-up objects. It loads only React.
import {
  componentName,
  createFunctionName,
  hasHooks,
  hookName,
  outputHooksOf,
  previewExportsOf,
} from '../../model/js-names.js'
import { jsString } from '../../model/js-spelling.js'
import { capitalize } from '../../model/native-names.js'
import { membersOf } from '../../model/queries.js'
import type { HybridObject, Model, Slot } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { objectKey } from '../js/literals.js'
import { callOf, defaultMethodOf } from '../js/output-hook.js'
import { render, staticTemplate } from '../render.js'
import { mockNamesOf, type MockNames } from './names.js'
import { Results } from './results.js'

export const MOCK_FOLDER = 'src/generated/mock'

const mockFile = (name: string, body = staticTemplate(`mock/${name}.ts`)): OutputFile =>
  toolFile(`${MOCK_FOLDER}/${name}.ts`, body)

function objectsFile(model: Model, names: MockNames): OutputFile {
  const results = new Results(names.objects)
  const entry = (slot: Pick<Slot, 'name' | 'type'>): string =>
    `${objectKey(slot.name)}: ${results.maker(slot)}`
  const objects = model.objects.map((object) => {
    const { properties, methods } = membersOf(object, model)
    return {
      name: object.name,
      mock: names.objects.get(object.name),
      properties: properties.map(entry),
      methods: methods.map(({ name, result }) => entry({ name, type: result })),
    }
  })
  return mockFile(
    'objects',
    render('mock/objects', {
      objects,
      structs: [...results.structs].map(([name, value]) => ({ name, value })),
    }),
  )
}

function apiOf(object: HybridObject, model: Model, names: MockNames): object {
  const outputs = outputHooksOf(object, model).map(({ name, stream }) => {
    const method = defaultMethodOf(object, stream, model)
    return {
      name,
      mock: names.outputs.get(name),
      Frame: capitalize(stream),
      result: method ? `Awaited<ReturnType<types.${object.name}[${jsString(method.name)}]>>` : 'unknown',
      process: method ? `(plugin, ${stream}) => ${callOf(method, stream)}` : '',
    }
  })
  return {
    name: object.name,
    mock: names.objects.get(object.name),
    component: object.role === 'view' ? componentName(object) : '',
    create: createFunctionName(object),
    hook: hookName(object),
    isAsync: object.create === 'async',
    hasOptions: object.options !== undefined,
    outputs,
  }
}

export function emitMock(model: Model): OutputFile[] {
  if (model.objects.length === 0) return [mockFile('index', "export * from '../types'\n")]
  const names = mockNamesOf(model)
  const creatable = model.objects.filter((object) => object.creatable)
  const hooked = creatable.filter(hasHooks)
  const has = {
    api: creatable.length > 0,
    views: hooked.length < creatable.length,
    outputs: names.outputs.size > 0,
    sync: hooked.some(({ create }) => create === 'sync'),
    async: hooked.some(({ create }) => create === 'async'),
  }
  const index = render('mock/index', {
    has,
    mocks: [...names.objects.values()].join(', '),
    objects: creatable.map((object) => apiOf(object, model, names)),
    preview: previewExportsOf(model),
  })
  return [
    mockFile('index', index),
    objectsFile(model, names),
    mockFile('runtime'),
    ...(has.views ? [mockFile('view')] : []),
    ...(has.outputs ? [mockFile('output'), mockFile('preview')] : []),
  ]
}
