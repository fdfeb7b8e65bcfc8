// Values that C++ copies as bytes, which Swift passes and optimises in ways of its own.
import { childrenOf } from '../../../../model/queries.js'
import type { Type } from '../../../../model/types.js'

const WHOLE_WORDS: Type['kind'][] = ['number', 'int64', 'uint64', 'date']
export const SMALL_SCALARS: Type['kind'][] = ['boolean', 'enum', 'null']

/** How many of its pieces are smaller than a word. NaN if it is no plain value, and so travels by address already. */
export function smallPiecesOf(type: Type): number {
  if (WHOLE_WORDS.includes(type.kind)) return 0
  if (SMALL_SCALARS.includes(type.kind)) return 1
  if (type.kind === 'struct') return childrenOf(type).reduce((sum, field) => sum + smallPiecesOf(field), 0)
  if (type.kind === 'optional' || type.kind === 'variant')
    return 1 + Math.max(...childrenOf(type).map(smallPiecesOf))
  return NaN
}

export const isPlain = (type: Type): boolean => !Number.isNaN(smallPiecesOf(type))
