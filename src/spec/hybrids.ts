// Recognises HybridObjects, plugins and views by what they extend.
import { ts, type TS } from './compiler.js'
import type { Reader } from './reader.js'

const MARKERS = ['FramePlugin', 'HybridViewTag', 'AnyHybridObject', 'HybridObject'] as const
export type Marker = (typeof MARKERS)[number]

/** Which of Nitro's or our own base interfaces this very type is. */
export function markerOf(reader: Reader, type: TS.Type): Marker | undefined {
  const symbol = type.getSymbol()
  const marker = MARKERS.find((name) => name === symbol?.name)
  return marker && !symbol?.declarations?.some((one) => reader.isAuthors(one)) ? marker : undefined
}

export function basesOf(reader: Reader, type: TS.Type): TS.Type[] {
  if (type.isIntersection()) return type.types
  const target = (type as Partial<TS.TypeReference>).target ?? type
  return target.isClassOrInterface() ? reader.checker.getBaseTypes(target) : []
}

/** A type and all that it extends, nearest first. */
export function lineageOf(reader: Reader, type: TS.Type): TS.Type[] {
  const lineage = new Set([type])
  for (const one of lineage) for (const base of basesOf(reader, one)) lineage.add(base)
  return [...lineage]
}

/** The most specific marker that a type extends, with the type that carries its arguments. */
export function hybridKindOf(reader: Reader, type: TS.Type): { marker: Marker; base: TS.Type } | undefined {
  const lineage = lineageOf(reader, type)
  for (const marker of MARKERS) {
    const base = lineage.find((one) => markerOf(reader, one) === marker)
    if (base) return { marker, base }
  }
  return undefined
}

/** What names a native object: an interface without type parameters, or a view's alias. */
export function objectDeclarationOf(
  reader: Reader,
  type: TS.Type,
): TS.InterfaceDeclaration | TS.TypeAliasDeclaration | undefined {
  const marker = hybridKindOf(reader, type)?.marker
  if (marker === undefined || markerOf(reader, type)) return undefined
  const asInterface = type.getSymbol()?.declarations?.find(ts.isInterfaceDeclaration)
  const asAlias =
    marker === 'HybridViewTag' ? type.aliasSymbol?.declarations?.find(ts.isTypeAliasDeclaration) : undefined
  const declaration = asInterface ?? asAlias
  return declaration?.typeParameters ? undefined : declaration
}
