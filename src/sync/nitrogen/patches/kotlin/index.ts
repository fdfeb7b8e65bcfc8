// Mends of nitrogen's Kotlin and JNI.
import type { Patch } from '../patch.js'
import { CALLBACK_SIGNATURES, PLAIN_LAMBDAS, SYNC_RESULTS } from './callbacks.js'
import { BOOLEAN_ARRAYS, DISTINCT_INDICES, RECORD_ENTRIES, UNSIGNED_ARRAYS } from './collections.js'
import { HIDDEN_CLASSES } from './hidden-classes.js'
import { FIELD_IDS, STRUCT_CONSTRUCTORS } from './structs.js'
import { BOXED_ULONG, OWNED_ENUMS, REAL_UNIT, WHOLE_STRINGS } from './values.js'
import { UNSIGNED_VARIANTS, VARIANT_OVERLOADS } from './variants.js'

/** Those that change copies of arrays come before those that write the same lines anew. */
export const KOTLIN_PATCHES: Patch[] = [
  WHOLE_STRINGS,
  REAL_UNIT,
  BOXED_ULONG,
  OWNED_ENUMS,
  RECORD_ENTRIES,
  BOOLEAN_ARRAYS,
  UNSIGNED_ARRAYS,
  DISTINCT_INDICES,
  SYNC_RESULTS,
  CALLBACK_SIGNATURES,
  PLAIN_LAMBDAS,
  FIELD_IDS,
  STRUCT_CONSTRUCTORS,
  VARIANT_OVERLOADS,
  UNSIGNED_VARIANTS,
  HIDDEN_CLASSES,
]
