import { kotlinPackagePath } from '../../model/native-names.js'
import { classNameOf } from '../../model/queries.js'
import type { HybridObject, Language, NativeModule, Package } from '../../model/types.js'

export const kotlinFolder = (pkg: NativeModule): string => `android/src/main/java/${kotlinPackagePath(pkg)}`

export const sourceFolder = (language: Language, pkg: NativeModule): string =>
  ({ swift: 'ios', kotlin: kotlinFolder(pkg), 'c++': 'cpp' })[language]

export const EXTENSIONS: Record<Language, string> = { swift: 'swift', kotlin: 'kt', 'c++': 'hpp' }

/** Named after the module, since two pods with one header name can break static frameworks. */
export const cppHelperHeader = (pkg: NativeModule): string => `${pkg.iosModuleName}Frames.hpp`

export const cppStillsName = (pkg: NativeModule): string => `${pkg.iosModuleName}Stills`

export function classNameIn(object: HybridObject, language: Language, pkg: Package): string {
  return classNameOf(object, object.platforms.ios === language ? 'ios' : 'android', pkg)
}

/** Where a class goes. In C++ it is the header, with the source beside it. */
export function classPath(object: HybridObject, language: Language, pkg: Package): string {
  const folder = sourceFolder(language, pkg) + (object.role === 'factory' ? '/generated' : '')
  return `${folder}/${classNameIn(object, language, pkg)}.${EXTENSIONS[language]}`
}
