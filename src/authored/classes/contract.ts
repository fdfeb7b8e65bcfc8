import type { Language } from '../../model/types.js'

/** What a class must have. It is kept in the lock file, so that it can be checked without the specs. */
export interface ClassContract {
  object: string
  language: Language
  className: string
  /** The type that a plugin's constructor takes, or null if it takes none. Any other class is made by its author. */
  options?: string | null
  signatures: string[]
}
