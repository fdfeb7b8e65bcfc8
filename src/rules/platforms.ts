// What Nitro can do in C++ only, and objects that need each other in one language.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { ancestorsOf, languagesOf } from '../model/queries.js'
import { isSupported } from '../model/type-table.js'
import type { HybridObject, Model, ObjectType, Platforms, Type } from '../model/types.js'
import { bridgedLanguages, nameTargets, targetsOf, type Scope } from './scope.js'

const CPP_ONLY: Partial<Record<Type['kind'], { what: string; help: string }>> = {
  tuple: {
    what: 'a tuple',
    help: 'Use an object with named fields, such as `{ x: number; y: number }`, or an array',
  },
  'any-object': { what: '`AnyHybridObject`', help: 'Name the HybridObject that you mean' },
  custom: {
    what: 'a `CustomType`',
    help: "Use a struct, or write the plugin with `{ ios: 'c++'; android: 'c++' }`",
  },
}

function platformsOf(type: ObjectType, model: Model): Platforms | undefined {
  return type.module ? type.platforms : model.objects.find(({ name }) => name === type.name)?.platforms
}

function* checkBases(object: HybridObject, model: Model): Generator<Diagnostic> {
  const { name, position, platforms } = object
  const ancestors = [object, ...ancestorsOf(object, model)].flatMap(({ bases }) => bases)
  const bridged = bridgedLanguages(targetsOf(object))
  if (ancestors.length > 1 && bridged.length > 0) {
    const message = `\`${name}\` has ${ancestors.length} native ancestors, and Nitro allows one in ${nameTargets(bridged)}`
    const help = 'Move the shared members to a plain interface that extends nothing, and extend that'
    yield diagnostic('invalid-inheritance', position, message, help)
  }
  for (const base of object.bases) {
    const inherited = platformsOf(base, model) ?? platforms
    if (inherited.ios === platforms.ios && inherited.android === platforms.android) continue
    const message = `\`${name}\` and its base \`${base.name}\` are written in different languages`
    const help = `Extend only \`${base.name}\`, whose languages then apply`
    yield diagnostic('platform-mismatch', position, message, help)
  }
}

export function* checkPlatforms({ model, uses }: Scope): Generator<Diagnostic> {
  for (const object of model.objects) yield* checkBases(object, model)
  for (const { parts, position, targets } of uses) {
    const bridged = bridgedLanguages(targets)
    for (const part of parts) {
      const unable = bridged.filter((language) => !isSupported(part.kind, language))
      const cppOnly = CPP_ONLY[part.kind]
      if (cppOnly && unable.length > 0) {
        const message = `Nitro cannot pass ${cppOnly.what} in ${nameTargets(unable)}`
        yield diagnostic('unsupported-type', position, message, cppOnly.help)
      }
      if (part.kind !== 'object') continue
      const platforms = platformsOf(part, model)
      const absent = bridged.filter((language) => platforms && !languagesOf(platforms).includes(language))
      if (absent.length === 0) continue
      const message = `\`${part.name}\` has no class in ${nameTargets(absent)}, so code there cannot use it`
      const help = 'Give both objects the same `ios` and `android` languages'
      yield diagnostic('platform-mismatch', position, message, help)
    }
  }
}
