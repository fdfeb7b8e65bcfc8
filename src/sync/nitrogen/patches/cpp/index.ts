// Mends of nitrogen's shared C++.
import type { Patch } from '../patch.js'
import { OWNED_BUFFERS } from './owned-buffers.js'

export const CPP_PATCHES: Patch[] = [OWNED_BUFFERS]
