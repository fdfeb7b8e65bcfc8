// The tool's own text in an author's class: stubs that nobody has touched, and the messages that they throw.
import { indent } from '../../emit/escape.js'
import { emitClass } from '../../emit/native/classes.js'
import { memberStubs } from '../../emit/native/members.js'
import type { ClassReview, ReviewedClass } from '../classes/review.js'
import { nativeFiles, type NativeCode } from './native-files.js'
import type { Revision } from './revision.js'

const NOT_IMPLEMENTED = /(?<=")\w+\.\w+(?=(?:\(\))? is not implemented")/g

/** What `--add-missing` inserts for a member, part by part. */
export function stubTexts(review: ClassReview, { object, contract }: ReviewedClass, name: string): string[] {
  const stubs = memberStubs(object, contract.language, review.model, review.pkg)
  const stub = stubs.find(({ member }) => member.name === name)
  if (stub === undefined) return []
  const { code, field, definition } = stub
  return [indent(code, 2), field && indent(field, 2), definition].filter((part) => part !== undefined)
}

/** Makes room for the old body, where `generate --add-missing` followed a rename by hand. */
export function removeMemberStub(
  revision: Revision,
  parts: string[],
  { contract, found }: ReviewedClass,
): void {
  const files = nativeFiles(revision).filter(
    (file) => file.dialect === contract.language && found && file.text.includes(found.block.name),
  )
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
export function removeClassStub(revision: Revision, review: ClassReview, reviewed: ReviewedClass): void {
  const files = emitClass(reviewed.object, reviewed.contract.language, review.model, review.pkg)
  if (files.every(({ path, contents }) => revision.read(path) === contents))
    for (const { path } of files) revision.startFrom(path, undefined)
}

/** @param renames New names by the old, each as `Object` or as `Object.member`. */
export function renameStubMessages({ revision, files }: NativeCode, renames: Map<string, string>): void {
  for (const { path, text } of files) {
    for (const { 0: message, index } of text.matchAll(NOT_IMPLEMENTED)) {
      const [object = ''] = message.split('.')
      const word = renames.has(message) ? message : object
      const renamed = renames.get(word)
      if (renamed) revision.replace(path, { word, offset: index }, renamed)
    }
  }
}
