// The names that a spec loses to the helpers of what its package declares.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import type { Declaration } from '../model/declaration.js'
import { declaresMlKit, declaresVision } from '../model/detector-sdks.js'
import type { Model } from '../model/types.js'
import { typeNamesOf } from './generated-clashes.js'
import { scopeOf } from './scope.js'

export function checkDeclaredHelperNames(model: Model, declaration: Declaration): Diagnostic[] {
  const jobs = new Map<string, string>()
  if (declaration.assets.length > 0) jobs.set('PluginAssets', "reads this package's assets")
  if (declaresVision(declaration)) jobs.set('VisionInput', 'hands a picture to Vision')
  if (declaresMlKit(declaration)) jobs.set('MlKitInput', 'hands a picture to ML Kit')
  if (jobs.size === 0) return []
  return typeNamesOf(scopeOf(model))
    .filter(({ name }) => jobs.has(name))
    .map(({ name, position }) =>
      diagnostic(
        'name-clash',
        position,
        `\`${name}\` is also the name of the generated class that ${jobs.get(name)}`,
        `Rename it, for example to \`${name}Info\``,
      ),
    )
}
