// The names and files of the native helpers. A helper gives way to an author's type of the same name.
import { firstFree } from '../../model/free-name.js'
import type { YieldingHelper } from '../../model/helper-names.js'
import { cppNamespace, kotlinPackage, nativeNameOf } from '../../model/native-names.js'
import { typesIn } from '../../model/queries.js'
import type { Language, Model, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'
import { EXTENSIONS, sourceFolder } from './paths.js'

export const isAuthorType = (name: string, language: Language, pkg: Package): boolean =>
  pkg.authorTypes?.includes(`${language === 'kotlin' ? kotlinPackage(pkg) : language} ${name}`) ?? false

/** The usual name if it is free, and else the like of `StillImage2`. */
export function helperName(usual: YieldingHelper, language: Language, model: Model, pkg: Package): string {
  const { objects } = model
  const taken = typesIn(objects).map(nativeNameOf)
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

const TEMPLATES: Record<Language, string> = {
  swift: 'native/swift',
  kotlin: 'native/kotlin',
  'c++': 'native/cpp',
}

export const nativeTemplate = (name: string, language: Language): string => `${TEMPLATES[language]}/${name}`

/** The names of the package that every native template may use. */
export function packageView(pkg: Package): object {
  return { module: pkg.iosModuleName, namespace: cppNamespace(pkg), package: kotlinPackage(pkg) }
}

/** Fills in a template for the language's `generated` folder. `name` is the file's, without its extension. */
export function helperFile(
  template: string,
  name: string,
  language: Language,
  pkg: Package,
  view: object,
): OutputFile {
  const extension = `.${EXTENSIONS[language]}`
  const text = render(nativeTemplate(template + extension, language), { name, ...packageView(pkg), ...view })
  return toolFile(`${sourceFolder(language, pkg)}/generated/${name}${extension}`, text)
}
