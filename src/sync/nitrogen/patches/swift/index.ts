// Mends of nitrogen's Swift, and of the C++ that calls it.
import type { Patch } from '../patch.js'
import { BOOLEAN_ARRAYS } from './boolean-arrays.js'
import { SYNC_RESULTS, UNION_PARAMETERS } from './callback-types.js'
import { ROUNDED_DATES } from './dates.js'
import { CALLBACK_PARAMETERS, HAS_GETTER, KEYWORD_METHODS, METHOD_PARAMETERS } from './header-names.js'
import { HIDDEN_RESULT } from './hidden-result.js'
import { PLAIN_OPTIONALS } from './optionals.js'
import { SMALL_VALUES } from './small-values.js'
import { SYNC_ERRORS } from './sync-errors.js'

export const SWIFT_PATCHES: Patch[] = [
  SMALL_VALUES,
  PLAIN_OPTIONALS,
  KEYWORD_METHODS,
  HAS_GETTER,
  METHOD_PARAMETERS,
  CALLBACK_PARAMETERS,
  ROUNDED_DATES,
  BOOLEAN_ARRAYS,
  UNION_PARAMETERS,
  SYNC_RESULTS,
  SYNC_ERRORS,
  HIDDEN_RESULT,
]
