// How nitrogen spells an author's names in native code.
import type { EnumCase, Language, NativeModule, Type } from './types.js'

export const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** Each character that C++ cannot take becomes `_`, and a leading digit gets one in front. */
export function mangle(name: string): string {
  return name.replace(/\W/g, '_').replace(/^(?![A-Za-z_])/, '_')
}

export function enumCaseName({ name }: Pick<EnumCase, 'name'>, language: Language): string {
  const shouted = mangle(name).toUpperCase()
  if (language !== 'swift') return shouted
  const words = shouted.toLowerCase().split('_').filter(Boolean)
  return words.map((word, index) => (index === 0 ? word : capitalize(word))).join('')
}

/** The Swift cases of a variant, misspelling included. */
export const VARIANT_CASES = 'first second third fourth fifth sixth seventh eigth ninth tenth'.split(' ')
export const kotlinCaseName = (index: number): string => capitalize(VARIANT_CASES[index] ?? '')

/** The name that a struct, an enum or a named union is declared under. */
export function nativeNameOf(type: Type): string | undefined {
  if (type.kind === 'variant') return type.alias
  return type.kind === 'struct' || type.kind === 'enum' ? type.name : undefined
}

export const specClassName = (objectName: string): string => `Hybrid${objectName}Spec`
export const cppGetterName = (property: string): string => `get${capitalize(property)}`
export const cppSetterName = (property: string): string => `set${capitalize(property)}`

export function cppNamespace({ cxxNamespace }: NativeModule): string {
  return ['margelo', 'nitro', ...cxxNamespace].join('::')
}

/** Where Swift finds nitrogen's helpers for C++ types. */
export const swiftBridgeNamespace = (module: NativeModule): string =>
  `${cppNamespace(module).replaceAll('::', '.')}.bridge.swift`

export function kotlinPackage({ androidNamespace }: NativeModule): string {
  return ['com', 'margelo', 'nitro', ...androidNamespace].join('.')
}

/** The same package as folders, which is also how JNI spells it. */
export const kotlinPackagePath = (module: NativeModule): string => kotlinPackage(module).replaceAll('.', '/')
