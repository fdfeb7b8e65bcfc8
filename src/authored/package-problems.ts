// What is wrong with a package's specs only in the light of its package.json and its classes.
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { NOTHING_DECLARED } from '../model/declaration.js'
import { autolinkedObjects } from '../model/queries.js'
import type { Model } from '../model/types.js'
import type { PackageConfig } from '../package/config.js'
import type { DeclarationReading } from '../package/declaration/index.js'
import { checkDeclaredHelperNames } from '../rules/type-clashes.js'
import { checkRegistering, mayBeRegistered } from '../rules/registered-names.js'

const NOTHING_FOR_DESKTOP = {
  packages: [],
  dependencies: [],
  sources: [],
  includes: [],
  libraries: [],
  flags: [],
}

/** A plain HybridObject that `nitro.json` does not list is registered only if it has no class yet. */
async function checkNewRegistrations({ root, pkg }: PackageConfig, model: Model): Promise<Diagnostic[]> {
  const suspects = autolinkedObjects(model).filter(
    ({ name, role }) => role === 'object' && !Object.hasOwn(pkg.autolinking, name) && mayBeRegistered(name),
  )
  if (suspects.length === 0) return []
  // It brings in the templates, which `check` has no other use for.
  const { ClassReview } = await import('./classes/review.js')
  const review = new ClassReview(root, model, pkg)
  const added = suspects.filter((object) => !review.isImplemented(object))
  return [...checkRegistering(added, pkg)]
}

export async function checkPackageAround(config: PackageConfig, model: Model): Promise<DeclarationReading> {
  const { declaration, desktop, diagnostics } =
    config.manifest['frame-plugin'] === undefined
      ? { declaration: NOTHING_DECLARED, desktop: NOTHING_FOR_DESKTOP, diagnostics: [] }
      : (await import('../package/declaration/index.js')).readDeclaration(config)
  const clashes = checkDeclaredHelperNames(model, declaration)
  const registrations = await checkNewRegistrations(config, model)
  return { declaration, desktop, diagnostics: [...diagnostics, ...clashes, ...registrations] }
}
