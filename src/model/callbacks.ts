// What a `Sync` callback can give Swift when JS throws.
import type { CallbackType, Type } from './types.js'

/** Nitro calls one that gives nothing or a Promise later, whatever it is marked as. */
export const isSyncCall = (type: Type): type is CallbackType =>
  type.kind === 'callback' && type.sync && type.result.kind !== 'void' && type.result.kind !== 'promise'

/** Whether C++'s `T{}` is a value that Swift can use. It is not where it holds a null pointer, or no case of an enum. */
export function hasEmptyValue(type: Type): boolean {
  switch (type.kind) {
    case 'struct':
      return type.fields.every((field) => hasEmptyValue(field.type))
    case 'variant':
      return type.members.slice(0, 1).every(hasEmptyValue)
    case 'enum':
      return type.backing === 'string' || type.cases.some(({ value }) => value === 0)
    default:
      return !['any-map', 'any-object', 'array-buffer', 'callback', 'error', 'object', 'promise'].includes(
        type.kind,
      )
  }
}
