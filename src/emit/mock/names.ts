import { allOutputHooks, claimName, exportedNames, hookName } from '../../model/js-names.js'
import type { Model } from '../../model/types.js'

export interface MockNames {
  /** By the name of the object. */
  objects: Map<string, string>
  /** By the name of the hook. */
  outputs: Map<string, string>
}

/** What steers the mock of `useX` is `mockX`, unless that is a name of the author's. */
export function mockNamesOf(model: Model): MockNames {
  const taken = exportedNames(model)
  const free = (hook: string): string => claimName(hook.replace(/^use/, 'mock'), taken)
  return {
    objects: new Map(model.objects.map((object) => [object.name, free(hookName(object))])),
    outputs: new Map(allOutputHooks(model).map(({ name }) => [name, free(name)])),
  }
}
