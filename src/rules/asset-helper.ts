// The one name that a spec loses when its package declares assets.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import type { Declaration } from '../model/declaration.js'
import { ASSETS_HELPER } from '../model/helper-names.js'
import type { Model } from '../model/types.js'
import { typeNamesOf } from './generated-clashes.js'
import { scopeOf } from './scope.js'

export function checkAssetHelperName(model: Model, { assets }: Declaration): Diagnostic[] {
  if (assets.length === 0) return []
  return typeNamesOf(scopeOf(model))
    .filter(({ name }) => name === ASSETS_HELPER)
    .map(({ name, position }) =>
      diagnostic(
        'name-clash',
        position,
        `\`${name}\` is also the name of the generated class that reads this package's assets`,
        `Rename it, for example to \`${name}Info\``,
      ),
    )
}
