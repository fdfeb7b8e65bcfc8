// Mends of nitrogen's Swift, and of the C++ that calls it.
import type { Patch } from '../patch.js'

export const SWIFT_PATCHES: Patch[] = []
