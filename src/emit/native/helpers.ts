// The names and files of the native helpers. A helper gives way to an author's type of the same name.
import { firstFree } from '../../model/free-name.js'
import type { YieldingHelper } from '../../model/helper-names.js'
import { kotlinPackage, nativeNameOf } from '../../model/native-names.js'
import { reachableTypes, typesUsedBy } from '../../model/queries.js'
import type { Language, Model, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'
import { kotlinFolder } from './paths.js'

export const isAuthorType = (name: string, language: Language, pkg: Package): boolean =>
  pkg.authorTypes?.includes(`${language === 'kotlin' ? kotlinPackage(pkg) : language} ${name}`) ?? false

/** The usual name if it is free, and else the like of `StillImage2`. */
export function helperName(
  usual: YieldingHelper,
  language: Language,
  { objects }: Model,
  pkg: Package,
): string {
  const taken = reachableTypes(objects.flatMap(typesUsedBy)).map(nativeNameOf)
  if (usual === 'StillImage') {
    // A stub names this one inside its class, where a member or a parameter would hide it.
    const members = objects.flatMap(({ properties, methods }) => [
      ...properties,
      ...methods.flatMap((method) => [method, ...method.parameters]),
    ])
    taken.push(pkg.iosModuleName, ...members.map(({ name }) => name))
  }
  const isTaken = (name: string): boolean =>
    taken.includes(name) || [name, `${name}.swift`].some((one) => isAuthorType(one, language, pkg))
  return firstFree(usual, isTaken)
}

/** A Swift or Kotlin helper, from the template of its usual name. */
export function helperFile(
  usual: string,
  language: 'swift' | 'kotlin',
  pkg: Package,
  view: object,
  name = usual,
): OutputFile {
  const [folder, extension] = language === 'swift' ? ['ios', 'swift'] : [kotlinFolder(pkg), 'kt']
  const text = render(`native/${language}/${usual}.${extension}`, {
    ...view,
    name,
    package: kotlinPackage(pkg),
  })
  return toolFile(`${folder}/generated/${name}.${extension}`, text)
}
