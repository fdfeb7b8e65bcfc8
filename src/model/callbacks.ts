// What a `Sync` callback can give Swift when JS throws.
import type { CallbackType, Type } from './types.js'

/** Nitro calls one that gives nothing or a Promise later, whatever it is marked as. */
export const isSyncCall = (type: Type): type is CallbackType =>
  type.kind === 'callback' && type.sync && type.result.kind !== 'void' && type.result.kind !== 'promise'

/** Kinds that C++ holds by a pointer, which would be null. */
const POINTERS = ['any-map', 'any-object', 'array-buffer', 'callback', 'error', 'object', 'promise']

/** Whether C++'s `T{}` is a value that Swift can use. It is not where it holds a null pointer, or no case of an enum. */
export function hasEmptyValue(type: Type): boolean {
  if (type.kind === 'struct') return type.fields.every((field) => hasEmptyValue(field.type))
  if (type.kind === 'variant') return type.members.slice(0, 1).every(hasEmptyValue)
  if (type.kind === 'enum') return type.backing === 'string' || type.cases.some(({ value }) => value === 0)
  return !POINTERS.includes(type.kind)
}
