// Nitrogen's Android files, and those that the patches add to them.
import { indent } from '../../../../emit/escape.js'
import { render } from '../../../../emit/render.js'
import { cppNamespace, kotlinPackage, kotlinPackagePath } from '../../../../model/native-names.js'
import type { Package } from '../../../../model/types.js'
import { PatchMismatch, type NitrogenOutput } from '../patch.js'

export const JNI_FILES = /\/android\/c\+\+\/J\w+\.[ch]pp$/
export const KOTLIN_FILES = /\/android\/kotlin\/.*\.kt$/

export const jniFileOf = (name: string): string => `/android/c++/J${name}.hpp`
export const kotlinFileOf = (name: string): string => `/${name}.kt`

/** For a file in which several places must all change. */
export function replaceOne(text: string, place: RegExp, by: (...groups: string[]) => string): string {
  if (!place.test(text)) throw new PatchMismatch()
  return text.replace(place, (_, ...groups: string[]) => by(...groups))
}

/** Edits the JNI so that it calls the functions of a template in `templates/patches/kotlin`. */
export function editWithHelpers(
  output: NitrogenOutput,
  pkg: Package,
  template: 'Strings' | 'Records' | 'Lambdas' | 'Boxes',
  change: (text: string) => string,
): void {
  const header = `${pkg.androidCxxLibName}+${template}.hpp`
  const include = `#include "${header}"\n`
  output.edit(JNI_FILES, (text) => {
    const changed = change(text)
    if (changed === text || text.includes(include)) return changed
    return replaceOne(changed, /^(#include .*\n)/m, (first) => first + include)
  })

  const folder = kotlinPackagePath(pkg)
  const body = indent(render(`patches/kotlin/${template}.hpp`, { folder }).trimEnd(), 2)
  const view = { body, namespace: cppNamespace(pkg), package: kotlinPackage(pkg) }
  output.add(`android/c++/${header}`, render('patches/kotlin/Header.hpp', view))
  if (template === 'Boxes')
    output.add(`android/kotlin/${folder}/jni/Boxes.kt`, render('patches/kotlin/Boxes.kt', view))
}
