// The names by which Java and JNI know a Kotlin class and its members.
import { capitalize, kotlinPackage } from '../../model/native-names.js'
import type { Package } from '../../model/types.js'
import type { Family } from './family.js'
import type { NativeCode } from './native-files.js'
import { findWords, textBefore, type Word } from './words.js'

/** `isOn` is its own getter, and has `setOn`. */
export function accessorsOf(property: string): string[] {
  const flag = /^is([^a-z].*)/.exec(property)?.[1]
  return flag ? [`set${flag}`] : [`get${capitalize(property)}`, `set${capitalize(property)}`]
}

/** With its package ahead, a name is ours even in a string, as for `FindClass`, or in a ProGuard rule. */
export const followsOurPackage = (text: string, { offset }: Word, pkg: Package): boolean =>
  textBefore(text, offset)
    .replaceAll('/', '.')
    .endsWith(`${kotlinPackage(pkg)}.`)

/** No compiler checks the string that JNI looks a member up by, so it would fail only on a phone. */
export function leaveJvmNames(code: NativeCode, family: Family, member: string, isProperty: boolean): void {
  const accessors = isProperty ? accessorsOf(member) : []
  for (const { path, dialect, text, allTokens } of code.ours) {
    const isJni = dialect === 'c++' && findWords(text, family.names).length > 0
    const uses = allTokens.filter((token) =>
      token.kind === 'string'
        ? isJni && [member, ...accessors].includes(token.text)
        : dialect === 'java' && accessors.includes(token.text),
    )
    for (const { start } of uses) code.revision.leave('code', path, start)
  }
}
