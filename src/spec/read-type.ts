// One TypeScript type to one Nitro type: lowered, or refused.
import { diagnostic } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../model/limits.js'
import type { Type } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { hybridOf } from './hybrids.js'
import { nestedTooDeeply } from './limit.js'
import { readCallback } from './read-callable.js'
import { readCollection, readCustomType } from './read-collection.js'
import { enumDeclarationOf, readEnum } from './read-enum.js'
import { readObjectReference } from './read-reference.js'
import { readStruct } from './read-struct.js'
import { readUnion } from './read-union.js'
import type { NullRule, Reader, Site } from './reader.js'
import { refuseOther, refuseStandard } from './refusals.js'
import { followAliases, ownAlias, unionMembers } from './syntax.js'

const { TypeFlags } = ts
const STANDARD = new Map<string | undefined, Type>([
  ['ArrayBuffer', { kind: 'array-buffer' }],
  ['Date', { kind: 'date' }],
  ['Error', { kind: 'error' }],
])

export function readType(reader: Reader, type: TS.Type, site: Site, rule: NullRule): Type {
  if (site.depth > LIMITS.nesting + 1) throw nestedTooDeeply(site.position)
  if (reader.open.has(type)) {
    const message = `${reader.show(reader.checker.getNonNullableType(type))} contains itself, which a native value type cannot`
    const help =
      'Return a flat array whose items refer to each other by index (`parent?: number`), or make it a HybridObject'
    return reader.refuse(site, message, help, 'recursive-type')
  }
  reader.open.add(type)
  const isUnion = type.isUnion() && !(type.flags & (TypeFlags.Boolean | TypeFlags.EnumLiteral))
  const result = isUnion ? readUnion(reader, type, site, rule) : readSingle(reader, type, site)
  reader.open.delete(type)
  return result
}

function readSingle(reader: Reader, type: TS.Type, site: Site): Type {
  const enumeration = enumDeclarationOf(type)
  if (enumeration) return readEnum(reader, enumeration, unionMembers(type), site)
  if (type.getProperty('__customTypeName')) return readCustomType(reader, type, site)
  // A brand such as `string & { id: 'user' }` exists only for the compiler.
  const flags = type.isIntersection() ? type.types.reduce((all, part) => all | part.flags, 0) : type.flags
  const isWide = type.flags & (TypeFlags.String | TypeFlags.Number | TypeFlags.Boolean)
  const width = isWide ? {} : ({ narrowed: true } as const)
  if (flags & TypeFlags.StringLike) return { kind: 'string', ...width }
  if (flags & TypeFlags.NumberLike) return { kind: 'number', ...width }
  if (flags & TypeFlags.BooleanLike) return { kind: 'boolean', ...width }
  if (flags & TypeFlags.Null) return { kind: 'null' }
  if (flags & TypeFlags.BigIntLike && type.getProperty('__signedTag')) return { kind: 'int64' }
  if (flags & TypeFlags.BigIntLike && type.getProperty('__unsignedTag')) return { kind: 'uint64' }
  if (flags & TypeFlags.Any && type !== reader.checker.getAnyType()) {
    const message = `\`${site.node?.getText() ?? 'This type'}\` does not resolve to a type`
    const help = 'Check that it is declared or imported, and that the packages it is built from are installed'
    reader.unresolved.push(diagnostic('unknown-type', site.position, message, help))
    return { kind: 'number' }
  }
  const isObject = flags & TypeFlags.Object && !(flags & (TypeFlags.BigIntLike | TypeFlags.TypeParameter))
  return isObject ? readObjectLike(reader, type, site) : refuseOther(reader, type, site, flags)
}

function readObjectLike(reader: Reader, type: TS.Type, outer: Site): Type {
  const written = followAliases(reader.checker, outer.node)
  const alias = ownAlias(type) ?? written.alias
  if (alias) reader.used.add(alias)
  const named = alias && { place: alias.name.text, anchor: alias.name.text }
  const site = { ...outer, ...named, node: written.node }

  const hybrid = hybridOf(reader, type)
  if (hybrid) return readObjectReference(reader, hybrid, site)
  const standard =
    reader.isStandard(type) && type.symbol.flags & ts.SymbolFlags.Interface ? type.symbol.name : undefined
  const simple = STANDARD.get(standard)
  if (simple) return simple
  return reader.once(type, site.anchor, () => {
    const collection = readCollection(reader, type, site)
    if (collection) return collection
    if (type.getCallSignatures().length > 0) return readCallback(reader, type, site)
    return standard === undefined ? readStruct(reader, type, site, alias) : refuseStandard(reader, type, site)
  })
}
