// A plain HybridObject that `nitro.json` does not list is registered only if it has no class yet.
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { autolinkedObjects } from '../model/queries.js'
import type { Model } from '../model/types.js'
import type { PackageConfig } from '../package/config.js'
import { checkRegistering, mayBeRegistered } from '../rules/registered-names.js'

export async function checkNewRegistrations(
  { root, pkg }: PackageConfig,
  model: Model,
): Promise<Diagnostic[]> {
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
