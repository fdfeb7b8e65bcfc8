// What the back end of each language is given, and gives.
import type { PackageConfig } from '../package/config.js'
import type { Platform } from './languages.js'

export interface BuildOptions {
  sanitize?: boolean
  /** Compiles Swift as Xcode's Debug configuration does, without optimisation. */
  debug?: boolean
  /** Whose C++ is built. By default that of the language's own phone, and for C++ that of both. */
  cppOf?: Platform | 'both'
  onProgress?: (step: string) => void
}

/** Plain data, so that another process can load it. */
export interface Built {
  /** The path of a Node addon. */
  addon: string
  /** Handed to `phone::start` in the addon. */
  settings: string[]
}

/**
 * Builds a package's classes in one language together with its C++ classes. With nothing changed, no compiler runs.
 * It throws a `MissingTool`, a `MissingSdk` or a `CompileFailure`.
 */
export type Backend = (config: PackageConfig, options: BuildOptions) => Promise<Built>
