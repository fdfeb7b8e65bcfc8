// The cells that `check` refuses. The suite fails on one that is missing here, and on one that is here in vain.
import type { Language } from '../../../src/model/types.js'
import type { Cell } from './cells.js'

/** By row: the positions in which it is refused, or the only ones in which it is not. */
type Refusals = Record<string, string[] | { allBut: string[] }>

const EVERYWHERE = { allBut: [] }
const CPP_ONLY: Refusals = { pair: EVERYWHERE, anyObject: EVERYWHERE, custom: EVERYWHERE }

const IN_ANY_LANGUAGE: Refusals = {
  nothing: ['optional'],
  promise: ['syncResult', 'promised'],
  done: ['syncResult', 'promised'],
  failure: ['callbackResult', 'promised'],
}

const SWIFT: Refusals = {
  listener: ['callbackParameter', 'callbackResult', 'promised'],
  asker: ['callbackParameter', 'callbackResult', 'promised'],
  decider: ['callbackParameter', 'callbackResult', 'promised'],
  failure: ['result', 'echo'],
}

const REFUSALS: Record<Language, Refusals[]> = {
  'c++': [IN_ANY_LANGUAGE],
  swift: [IN_ANY_LANGUAGE, CPP_ONLY, SWIFT],
  kotlin: [IN_ANY_LANGUAGE, CPP_ONLY],
}

export function isListedAsRefused({ row, position }: Cell, language: Language) {
  return REFUSALS[language].some(({ [row]: listed = [] }) =>
    Array.isArray(listed) ? listed.includes(position) : !listed.allBut.includes(position),
  )
}
