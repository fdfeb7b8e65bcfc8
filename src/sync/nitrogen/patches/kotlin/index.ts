// Mends of nitrogen's Kotlin and JNI.
import type { Patch } from '../patch.js'

export const KOTLIN_PATCHES: Patch[] = []
