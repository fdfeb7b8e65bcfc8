// Mends of nitrogen's shared C++.
import type { Patch } from '../patch.js'

export const CPP_PATCHES: Patch[] = []
