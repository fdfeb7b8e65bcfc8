import path from 'node:path'
import { allOutputHooks, outputHooksOf, previewExportsOf } from '../../model/js-names.js'
import type { HybridObject, Model, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { emitCreate, emitHook, emitView } from './entry-points.js'
import { emitOutputHook } from './output-hook.js'
import { emitRuntime } from './runtime.js'

function apiOf(object: HybridObject, model: Model, pkg: Package): OutputFile[] {
  if (object.role === 'view') return [emitView(object, pkg)]
  const outputs = outputHooksOf(object, model).map((hook) => emitOutputHook(object, hook, model))
  return [emitCreate(object, pkg), emitHook(object), ...outputs]
}

/** Each file of the API exports the one name that it is called by. */
function reexport(file: OutputFile): string {
  const module = path.posix.relative('src/generated', file.path).replace(/\.ts$/, '')
  return `export { ${path.posix.basename(module)} } from './${module}'\n`
}

/** The package's JS API. */
export function emitJs(model: Model, pkg: Package): OutputFile[] {
  const api = model.objects.filter(({ creatable }) => creatable).flatMap((one) => apiOf(one, model, pkg))
  const preview = allOutputHooks(model).length > 0 ? Object.entries(previewExportsOf(model)) : []
  const index = [
    "export * from './types'\n",
    ...api.map(reexport),
    ...preview.map(
      ([own, name]) => `export { ${own === name ? own : `${own} as ${name}`} } from './runtime/${own}'\n`,
    ),
  ]
  return [toolFile('src/generated/index.ts', index.join('')), ...api, ...emitRuntime(model, pkg)]
}
