// A method or a property in native code: its declarations, and the uses that are surely of it.
import type { UserError } from '../../diagnostics/user-error.js'
import type { Context } from '../../syntax/source.js'
import { is, splitAtCommas, type Token } from '../../syntax/token.js'
import type { Member } from '../classes/members.js'
import type { SourceFile } from '../classes/source-file.js'
import { findSubject, type Callee, type MemberRename, type Subject } from './declarations.js'
import { leaveJvmNames } from './jvm-names.js'
import type { NativeCode } from './native-files.js'
import { isCalled, Uses } from './uses.js'
import { findWords } from './words.js'

/** The label of each argument, or `_`. Swift's `measure(frame:unit:)` names a method by its labels alone. */
function labelsIn({ children }: Token): string[] {
  if (is(children.at(-1), ':')) return children.filter((token) => !is(token, ':')).map(({ text }) => text)
  return splitAtCommas(children).map(([first, second]) => (first && is(second, ':') ? first.text : '_'))
}

/** Whether what follows a name fits a member: the number of arguments, and in Swift their labels. */
function fits({ dialect }: SourceFile, name: Context, { parameters, endsInFunction }: Callee): boolean {
  if (parameters === undefined) return endsInFunction || !isCalled(name)
  const [next, afterNext] = name.after
  const takesClosure = (token?: Token): boolean => dialect !== 'c++' && endsInFunction && is(token, '{')
  if (next === undefined || !isCalled(name))
    return (
      dialect === 'swift' || is(name.before.at(-1), '::') || (takesClosure(next) && parameters.length === 1)
    )
  const labels = labelsIn(next)
  const isComplete =
    labels.length === parameters.length ||
    (takesClosure(afterNext) && labels.length === parameters.length - 1)
  return (
    isComplete &&
    (dialect !== 'swift' || labels.every((label, at) => parameters[at]?.startsWith(`${label}:`)))
  )
}

/** Whether a helper of the same name fits here. */
function fitsHelper(file: SourceFile, name: Context, { callee, overloads }: Subject): boolean {
  if (callee.parameters === undefined && !isCalled(name)) return false
  return overloads.some(
    ({ parameters }) =>
      (parameters !== undefined || file.dialect === 'swift') &&
      fits(file, name, { parameters, endsInFunction: parameters !== undefined }),
  )
}

/** Swift's `if let name {` declares a local from the member of that name. */
const isShorthand = ({ before, after }: Context): boolean =>
  is(before.at(-2), 'if', 'guard', 'while', ',') &&
  is(before.at(-1), 'let', 'var') &&
  is(after[0], ',', '{', 'else')

const isInConstructor = ({ file, nameToken }: Member): boolean =>
  is(file.contextAt(nameToken.start)?.outer?.token, '(')

function renameIn({ revision, ours }: NativeCode, file: SourceFile, subject: Subject): void {
  const { family, from, to, callee, declarations } = subject
  const uses = new Uses(file, family)
  const isAmong = (members: Member[], { token }: Context): boolean =>
    members.some(({ nameToken }) => nameToken === token)
  const clashAt = ({ token }: Context): UserError => revision.nameIsTaken(to, file.path, token.start)

  // The renamed member would hide something from outside the class. Kotlin looks further if it does not fit.
  const wouldHide = (name: Context): boolean =>
    uses.isBare(name) &&
    uses.verdictOn(name) === 'member' &&
    (file.dialect !== 'kotlin' || fits(file, name, callee))
  // Only in C++ are fields not among the members that were read.
  const isField = ({ outer }: Context): boolean =>
    file.dialect === 'c++' && family.blocksIn(file).some(({ body }) => body && body === outer?.token)
  const clash = file.usesOf(to).find((name) => wouldHide(name) || isField(name))
  if (clash) throw clashAt(clash)

  // Elsewhere the name in a comment or a string is far more likely another's.
  const knowsFamily = file.allTokens.some(({ kind, text }) => kind === 'word' && family.names.has(text))
  for (const { offset } of findWords(file.text, [from])) {
    const replace = (text = to): void => revision.replace(file.path, { word: from, offset }, text)
    const name = file.nameAt(offset, from)
    if (name === undefined) {
      if (knowsFamily) revision.leave('text', file.path, offset)
    } else if (isAmong(family.members, name)) {
      if (isAmong(declarations, name)) replace()
    } else if (file.dialect === 'swift' && isShorthand(name)) {
      if (uses.wouldBeMember(name)) replace(`${from} = self.${to}`)
    } else if (uses.isConstructorArgument(name)) {
      if (declarations.some(isInConstructor)) replace()
    } else {
      const verdict = uses.verdictOn(name)
      const [isFit, isHelper] = [fits(file, name, callee), fitsHelper(file, name, subject)]
      // Arguments can be miscounted, so a call on the class that no helper takes either is listed.
      const isStray = verdict === 'member' && isCalled(name) && !isHelper
      if (verdict === 'other' || !(isFit || isStray)) continue
      if (verdict === 'unsure' || isHelper || !isFit) {
        if (knowsFamily || ours.includes(file)) revision.leave('code', file.path, offset)
      } else if (uses.isBare(name) && uses.localsAt(to, name).length > 0) throw clashAt(name)
      else replace()
    }
  }
}

export function renameMember(code: NativeCode, rename: MemberRename): void {
  const subject = findSubject(code, rename)
  if (subject === undefined) return
  const { family, from, callee } = subject
  for (const file of family.files) renameIn(code, file, subject)
  if (rename.language === 'kotlin') leaveJvmNames(code, family, from, !callee.parameters)
}
