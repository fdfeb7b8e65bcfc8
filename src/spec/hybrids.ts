// Recognises HybridObjects, plugins and views by what they extend.
import { ts, type TS } from './compiler.js'
import type { Hybrid, Reader } from './reader.js'

/** Nitro's base interfaces and ours, the most specific first. */
const MARKERS = new Map<string | undefined, Hybrid['role']>([
  ['FramePlugin', 'plugin'],
  ['HybridViewTag', 'view'],
  ['AnyHybridObject', 'object'],
  ['HybridObject', 'object'],
])

/** The name of a symbol, unless the author declares it. */
export function libraryNameOf(reader: Reader, symbol: TS.Symbol | undefined): string | undefined {
  return symbol?.declarations?.some((one) => reader.isAuthors(one)) ? undefined : symbol?.name
}

export function basesOf(reader: Reader, type: TS.Type): TS.Type[] {
  if (type.isIntersection()) return type.types
  const target = (type as Partial<TS.TypeReference>).target ?? type
  return target.isClassOrInterface() ? reader.checker.getBaseTypes(target) : []
}

export function hybridOf(reader: Reader, type: TS.Type): Hybrid | undefined {
  const lineage = new Set([type])
  for (const one of lineage) for (const base of basesOf(reader, one)) lineage.add(base)
  for (const [marker, role] of MARKERS) {
    const base = [...lineage].find((one) => libraryNameOf(reader, one.getSymbol()) === marker)
    if (base === undefined) continue
    const alias =
      role === 'view' ? type.aliasSymbol?.declarations?.find(ts.isTypeAliasDeclaration) : undefined
    const declaration = type.getSymbol()?.declarations?.find(ts.isInterfaceDeclaration) ?? alias
    const isMarker = MARKERS.has(libraryNameOf(reader, type.getSymbol()))
    return {
      type,
      role,
      base,
      declaration: isMarker || declaration?.typeParameters ? undefined : declaration,
    }
  }
  return undefined
}
