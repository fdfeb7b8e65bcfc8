// One TypeScript type to one Nitro type: lowered, or refused.
import { diagnostic } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../model/limits.js'
import type { Type } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { hybridKindOf } from './hybrids.js'
import { nestedTooDeeply } from './limit.js'
import { readCallback } from './read-callable.js'
import { readCollection, readCustomType } from './read-collection.js'
import { enumDeclarationOf, readEnum } from './read-enum.js'
import { readObjectReference } from './read-reference.js'
import { readStruct } from './read-struct.js'
import { readUnion } from './read-union.js'
import type { NullRule, Reader, Site } from './reader.js'
import { refuseOther, refuseStandard } from './refusals.js'
import { followAliases, ownAlias } from './syntax.js'

const { TypeFlags } = ts
const STANDARD: Record<string, Type> = {
  ArrayBuffer: { kind: 'array-buffer' },
  Date: { kind: 'date' },
  Error: { kind: 'error' },
}

export function readType(reader: Reader, type: TS.Type, site: Site, rule: NullRule): Type {
  if (site.depth > LIMITS.nesting + 1) throw nestedTooDeeply(site.position)
  if (reader.open.has(type)) {
    return reader.refuse(
      'recursive-type',
      site.position,
      `${reader.show(reader.checker.getNonNullableType(type))} contains itself, which a native value type cannot`,
      'Return a flat array whose items refer to each other by index (`parent?: number`), or make it a HybridObject',
    )
  }
  reader.open.add(type)
  const isUnion = type.isUnion() && !(type.flags & (TypeFlags.Boolean | TypeFlags.EnumLiteral))
  const result = isUnion ? readUnion(reader, type, site, rule) : readSingle(reader, type, site)
  reader.open.delete(type)
  return result
}

function readSingle(reader: Reader, type: TS.Type, site: Site): Type {
  const enumeration = enumDeclarationOf(type)
  if (enumeration) return readEnum(reader, enumeration, type.isUnion() ? type.types : [type], site)
  if (type.getProperty('__customTypeName')) return readCustomType(reader, type, site)
  // A brand such as `string & { id: 'user' }` exists only for the compiler.
  const flags = type.isIntersection() ? type.types.reduce((all, part) => all | part.flags, 0) : type.flags
  const width =
    type.flags & (TypeFlags.String | TypeFlags.Number | TypeFlags.Boolean)
      ? {}
      : ({ narrowed: true } as const)
  if (flags & TypeFlags.StringLike) return { kind: 'string', ...width }
  if (flags & TypeFlags.NumberLike) return { kind: 'number', ...width }
  if (flags & TypeFlags.BooleanLike) return { kind: 'boolean', ...width }
  if (flags & TypeFlags.Null) return { kind: 'null' }
  if (flags & TypeFlags.BigIntLike && type.getProperty('__signedTag')) return { kind: 'int64' }
  if (flags & TypeFlags.BigIntLike && type.getProperty('__unsignedTag')) return { kind: 'uint64' }
  if (flags & TypeFlags.Any && type !== reader.checker.getAnyType()) {
    const name = site.node?.getText() ?? 'This type'
    const help = 'Check that it is declared or imported, and that the packages it is built from are installed'
    reader.unresolved.push(
      diagnostic('unknown-type', site.position, `\`${name}\` does not resolve to a type`, help),
    )
    return { kind: 'number' }
  }
  if (!(flags & TypeFlags.Object) || flags & (TypeFlags.BigIntLike | TypeFlags.TypeParameter)) {
    return refuseOther(reader, type, site)
  }
  return readObjectLike(reader, type, site)
}

function readObjectLike(reader: Reader, type: TS.Type, outer: Site): Type {
  const written = followAliases(reader.checker, outer.node)
  const alias = ownAlias(type) ?? written.alias
  if (alias) reader.used.add(alias)
  const named = alias && { place: alias.name.text, anchor: alias.name.text }
  const site = { ...outer, ...named, node: written.node }

  if (hybridKindOf(reader, type)) return readObjectReference(reader, type, site)
  const standard =
    reader.isStandard(type) && type.symbol.flags & ts.SymbolFlags.Interface ? type.symbol.name : undefined
  const simple = standard !== undefined && Object.hasOwn(STANDARD, standard) ? STANDARD[standard] : undefined
  if (simple) return simple
  return reader.once(type, site.anchor, () => {
    const collection = readCollection(reader, type, site)
    if (collection) return collection
    if (type.getCallSignatures().length > 0) return readCallback(reader, type, site)
    return standard === undefined ? readStruct(reader, type, site, alias) : refuseStandard(reader, type, site)
  })
}
