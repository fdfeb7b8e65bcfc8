// JNI has no `ULong` and no function types, so nitrogen's JNI passes a `Long` and a `Func_…` in their place.
import { nativeResultOf, spellType } from '../../../../model/type-table.js'
import type { CallbackType, Type } from '../../../../model/types.js'
import { functionFileName } from '../../../../rules/function-files.js'

export const functionNameOf = (callback: CallbackType): string =>
  functionFileName([nativeResultOf(callback), ...callback.parameters.map(({ type }) => type)])

/** Whether JNI passes another type than the author's class has. `UInt64[]` is a `LongArray` for both. */
export function isBridged(type: Type): boolean {
  if (type.kind === 'array') return type.inner.kind !== 'uint64' && isBridged(type.inner)
  if (type.kind === 'optional') return isBridged(type.inner)
  return type.kind === 'uint64' || type.kind === 'callback'
}

/** The Kotlin type that JNI passes. */
export function bridgedType(type: Type): string {
  if (!isBridged(type)) return spellType(type, 'kotlin')
  if (type.kind === 'array') return `Array<${bridgedType(type.inner)}>`
  if (type.kind === 'optional') return `${bridgedType(type.inner)}?`
  return type.kind === 'callback' ? functionNameOf(type) : 'Long'
}

/** Kotlin that turns a value of the author's type into what JNI passes. */
export function toBridged(type: Type, value: string): string {
  if (!isBridged(type)) return value
  if (type.kind === 'optional') return `${value}?.let { ${toBridged(type.inner, 'it')} }`
  if (type.kind === 'array')
    return `${value}.map { ${toBridged(type.inner, 'it')} }.toTypedArray<${bridgedType(type.inner)}>()`
  return type.kind === 'callback' ? `${functionNameOf(type)}_java(${value})` : `${value}.toLong()`
}

export function fromBridged(type: Type, value: string): string {
  if (!isBridged(type) || type.kind === 'callback') return value
  if (type.kind === 'uint64') return `${value}.toULong()`
  if (!('inner' in type)) return value
  const inner = fromBridged(type.inner, 'it')
  if (type.kind === 'array')
    return `${value}.map { ${inner} }.toTypedArray<${spellType(type.inner, 'kotlin')}>()`
  return inner === 'it' ? value : `${value}?.let { ${inner} }`
}
