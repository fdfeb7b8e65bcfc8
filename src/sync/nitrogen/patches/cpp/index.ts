// Mends of nitrogen's shared C++.
import type { Patch } from '../patch.js'
import { BUILT_INS_IN_UNIONS } from './built-ins-in-unions.js'
import { OWNED_BUFFERS } from './owned-buffers.js'

export const CPP_PATCHES: Patch[] = [BUILT_INS_IN_UNIONS, OWNED_BUFFERS]
