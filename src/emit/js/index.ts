import path from 'node:path'
import type { HybridObject, Model, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { emitCreate } from './create.js'
import { emitView } from './view.js'

function apiOf(object: HybridObject, pkg: Package): OutputFile[] {
  if (object.role === 'view') return [emitView(object, pkg)]
  return [emitCreate(object, pkg)]
}

/** Each file of the API exports the one name that it is called by. */
function reexport(file: OutputFile): string {
  const module = path.posix.relative('src/generated', file.path).replace(/\.ts$/, '')
  return `export { ${path.posix.basename(module)} } from './${module}'\n`
}

/** The package's JS API. */
export function emitJs(model: Model, pkg: Package): OutputFile[] {
  const api = model.objects.filter(({ creatable }) => creatable).flatMap((object) => apiOf(object, pkg))
  const index = ["export * from './types'\n", ...api.map(reexport)].join('')
  return [toolFile('src/generated/index.ts', index), ...api]
}
