// Types that Nitro cannot pass, each with its rewrite.
import type { Type } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import type { Reader, Site } from './reader.js'

const BYTES = 'Use `ArrayBuffer`'

function rewriteOf(name: string, [first = 'T', second = 'T']: string[]): string {
  if (/^(\w+\d+(Clamped)?Array|DataView)$/.test(name))
    return `${BYTES}, and view it in JS with \`new ${name}(buffer)\`, which copies nothing`
  if (/^(SharedArrayBuffer|ArrayBufferView)$/.test(name)) return BYTES
  if (/Map$/.test(name)) {
    return first === 'string'
      ? `Use \`Record<string, ${second}>\``
      : `Use an array of entries: \`{ key: ${first}; value: ${second} }[]\``
  }
  if (/Set$|Iterable|Iterator|Generator|ArrayLike/.test(name)) return `Use an array: \`${first}[]\``
  if (/^(String|Number|Boolean)$/.test(name)) return `Use \`${name.toLowerCase()}\``
  if (/Error$/.test(name)) return 'Use `Error`'
  if (name === 'PromiseLike') return `Use \`Promise<${first}>\``
  if (name === 'RegExp') return 'Pass the pattern as a `string`'
  if (/Function$/.test(name)) return 'Write the callback out, such as `(value: number) => void`'
  return 'Declare an interface with the fields that you need, or use `AnyMap`'
}

/** A class or interface of JavaScript's own library. */
export function refuseStandard(reader: Reader, type: TS.Type, site: Site): Type {
  const isGeneric = (type as TS.ObjectType).objectFlags & ts.ObjectFlags.Reference
  const parameters = isGeneric ? reader.checker.getTypeArguments(type as TS.TypeReference) : []
  const { name } = type.symbol
  const shown = parameters.map((one) => reader.checker.typeToString(one))
  const message = `Nitro cannot pass a \`${name}\` without converting it on each call`
  return reader.refuse(site, message, rewriteOf(name, shown))
}

/** @param allFlags Those of the type, or of all the parts of an intersection. */
export function refuseOther(reader: Reader, type: TS.Type, site: Site, allFlags: number): Type {
  const { TypeFlags } = ts
  const shown = reader.show(type)
  if (type.flags & TypeFlags.Any && site.node === undefined && site.direct) {
    const help = 'Write one, such as `: number`, or `: void` for a method without a result'
    return reader.refuse(site, 'A type annotation is missing here', help, 'untyped-value')
  }
  if (type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive)) {
    const help = "Write the real type, or use `AnyMap` from 'react-native-nitro-modules' for free-form data"
    return reader.refuse(
      site,
      `${shown} says nothing that native code could be typed by`,
      help,
      'untyped-value',
    )
  }
  if (type.flags & TypeFlags.Never) {
    const help = 'Remove it, or use `void` for a method without a result'
    return reader.refuse(site, '`never` has no value to pass', help, 'untyped-value')
  }
  if (type.flags & TypeFlags.VoidLike) {
    const help = 'Give it a type, and mark it with `?` if it may be absent'
    return reader.refuse(site, `${shown} can only be a result`, help)
  }
  if (allFlags & TypeFlags.BigIntLike) {
    const help = "Use `Int64` or `UInt64` from 'react-native-nitro-modules'"
    return reader.refuse(site, `${shown} does not say whether it is signed`, help)
  }
  return reader.refuse(site, `Nitro cannot pass ${shown}`, 'Use a type from `frame-plugin types`')
}
