// The tool's own text in an author's class: stubs that nobody has touched, and the messages that they throw.
import { indent } from '../../emit/escape.js'
import { emitClass } from '../../emit/native/classes.js'
import { memberStubs } from '../../emit/native/members.js'
import type { HybridObject, Language, Model, Package } from '../../model/types.js'
import type { ClassReview, ReviewedClass } from '../classes/review.js'
import type { SourceFile } from '../classes/source-file.js'
import { nativeFiles } from './native-files.js'
import type { Revision } from './revision.js'

const NOT_IMPLEMENTED = /(?<=")(?<object>\w+)\.(?<member>\w+)(?=(?:\(\))? is not implemented")/g

/** What `--add-missing` inserts for a member, part by part. */
export function stubTexts(
  object: HybridObject,
  member: string,
  language: Language,
  model: Model,
  pkg: Package,
): string[] {
  const stub = memberStubs(object, language, model, pkg).find((one) => one.member.name === member)
  if (stub === undefined) return []
  const { code, field, definition } = stub
  return [indent(code, 2), field && indent(field, 2), definition].filter((part) => part !== undefined)
}

/** Makes room for the old body, where `generate --add-missing` followed a rename by hand. */
export function removeMemberStub(
  revision: Revision,
  { model, pkg }: ClassReview,
  { object, contract, found }: ReviewedClass,
  member: string,
): void {
  const { language } = contract
  const files = nativeFiles(revision).filter(
    (file) => file.dialect === language && found && file.text.includes(found.block.name),
  )
  const parts = stubTexts(object, member, language, model, pkg)
  const homes = parts.map((part) => {
    const holders = files.filter(({ text }) => text.includes(`\n${part}\n`))
    return holders.find(({ path }) => path === found?.file.path) ?? holders[0]
  })
  if (homes.includes(undefined)) return
  for (const [index, part] of parts.entries()) {
    const file = homes[index]?.path ?? ''
    const text = revision.read(file) ?? ''
    const spaced = [`\n\n${part}\n`, `\n${part}\n`].find((one) => text.includes(one)) ?? ''
    revision.startFrom(file, text.replace(spaced, '\n'))
  }
}

/** Likewise for the class that `generate` wrote for a plugin's new name. */
export function removeClassStub(
  revision: Revision,
  { model, pkg }: ClassReview,
  { object, contract }: ReviewedClass,
): void {
  const files = emitClass(object, contract.language, model, pkg)
  if (files.every(({ path, contents }) => revision.read(path) === contents))
    for (const { path } of files) revision.startFrom(path, undefined)
}

/** `renamed` gives a message's `Object.member` as it should be. */
export function renameStubMessages(
  revision: Revision,
  files: SourceFile[],
  renamed: (object: string, member: string) => [string, string],
): void {
  for (const file of files) {
    for (const { groups: { object = '', member = '' } = {}, index } of file.text.matchAll(NOT_IMPLEMENTED)) {
      const [newObject, newMember] = renamed(object, member)
      if (newObject !== object) revision.replace(file.path, index, object.length, newObject)
      if (newMember !== member)
        revision.replace(file.path, index + object.length + 1, member.length, newMember)
    }
  }
}
