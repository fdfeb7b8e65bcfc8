// What is wrong with a package's specs only in the light of its package.json and its classes.
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { Declaration } from '../model/declaration.js'
import type { Model } from '../model/types.js'
import type { PackageConfig } from '../package/config.js'
import { readDeclaration } from '../package/declaration/index.js'
import { checkAssetHelperName } from '../rules/asset-helper.js'
import { checkNewRegistrations } from './new-registrations.js'

export function checkPackageAround(
  config: PackageConfig,
  model: Model,
): { declaration: Declaration; diagnostics: Diagnostic[] } {
  const { declaration, diagnostics } = readDeclaration(config)
  return {
    declaration,
    diagnostics: [
      ...diagnostics,
      ...checkAssetHelperName(model, declaration),
      ...checkNewRegistrations(config, model),
    ],
  }
}
