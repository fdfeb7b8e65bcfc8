// Our entries in `nitro.json`. All else in that file is the author's.
import { autolinkedObjects, classNameOf } from '../model/queries.js'
import type { HybridObject, Model } from '../model/types.js'
import { editJson } from '../files/edit-json.js'
import type { PackageConfig } from '../package/config.js'

const PLATFORMS = ['ios', 'android'] as const

/**
 * Gives `nitro.json` as it should be, and the names of our entries in it.
 * `isImplemented` tells an adopted object that its author chose not to register from a new one.
 */
export function updateAutolinking(
  { pkg, nitroText }: PackageConfig,
  model: Model,
  oursBefore: string[],
  isImplemented: (object: HybridObject) => boolean,
): { text: string; ours: string[] } {
  const isListed = (name: string): boolean => Object.hasOwn(pkg.autolinking, name)
  const wanted = autolinkedObjects(model).filter(
    (object) =>
      object.role !== 'object' ||
      isListed(object.name) ||
      oursBefore.includes(object.name) ||
      !isImplemented(object),
  )
  const ours = wanted.map(({ name }) => name).sort()
  // A plugin that gains options loses its constructor without arguments, and one that drops them its factory.
  const outgrown = model.objects
    .filter(({ role }) => role === 'plugin')
    .flatMap(({ name }) => [name, `${name}Factory`])
  const declared = model.objects.filter(({ role }) => role !== 'plugin').map(({ name }) => name)
  let text = nitroText
  for (const name of new Set([...oursBefore, ...outgrown.filter((one) => !declared.includes(one))])) {
    if (isListed(name) && !ours.includes(name)) text = editJson(text, ['autolinking', name], undefined)
  }
  for (const object of wanted) {
    const present = isListed(object.name) ? pkg.autolinking[object.name] : undefined
    // An adopted object may be registered on only one of its platforms.
    const differs = (platform: 'ios' | 'android'): boolean =>
      present?.[platform]?.language !== object.platforms[platform] &&
      (object.role !== 'object' || present?.[platform] !== undefined)
    if (present && !PLATFORMS.some(differs)) continue
    const [ios, android] = PLATFORMS.map((platform) => {
      const language = object.platforms[platform]
      return language && { language, implementationClassName: classNameOf(object, platform, pkg) }
    })
    const isShared = JSON.stringify(ios) === JSON.stringify(android)
    text = editJson(text, ['autolinking', object.name], isShared ? { all: ios } : { ios, android })
  }
  return { text, ours }
}
