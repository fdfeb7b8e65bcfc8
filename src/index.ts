// The library. Each function loads its work when called, returns data, and neither prints nor exits.
import type { CheckOptions, CheckResult } from './check.js'

export type { CheckOptions, CheckResult } from './check.js'
export type { Diagnostic } from './diagnostics/diagnostic.js'
export type { FramePlugin, FramePluginConfig } from './frame-plugin.js'

/** Validates specs. Writes nothing. */
export async function check(options?: CheckOptions): Promise<CheckResult> {
  return (await import('./check.js')).check(options)
}
