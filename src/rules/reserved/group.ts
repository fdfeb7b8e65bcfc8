/** The places where nitrogen writes a name as it is. */
export const NAMED_PLACES = [
  'field',
  'method',
  'property',
  'parameter',
  'callback-parameter',
  'type',
] as const

/** Where a name stands. A `type` is a struct, an enum or a variant's alias; an `object` is a HybridObject. */
export type Place = (typeof NAMED_PLACES)[number] | 'object' | 'enum-case'

/** A `builtin` is a standard or Nitro type or member, or a name that nitrogen's own code uses. */
export type Clash = 'keyword' | 'macro' | 'builtin'

/** Names that break the same places for the same reason. Enum cases are listed in their native spelling. */
export interface Group {
  clash: Clash
  places: readonly Place[]
  /** Separated by white space. */
  names: string
}

export const wordsOf = (names: string): string[] => names.trim().split(/\s+/)
