import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../model/limits.js'
import type { Position } from '../model/types.js'

/** Ends the reading at once: past a limit, going on could take without end. */
export class LimitExceeded extends Error {
  readonly diagnostic: Diagnostic

  constructor(at: Position | string, message: string, help: string) {
    super(message)
    this.diagnostic = diagnostic('limit-exceeded', at, message, help)
  }
}

export function nestedTooDeeply(at: Position | string): LimitExceeded {
  return new LimitExceeded(
    at,
    `Types nest more than ${LIMITS.nesting} levels deep`,
    'Flatten the data, for example into an array of items that refer to each other by index',
  )
}
