// The interface between `build.ts` and the back end of each language.
import type { PackageConfig } from '../package/config.js'
import type { DeclarationReading } from '../package/declaration/index.js'
import type { Platform } from './languages.js'

/** A package's configuration, with what it declares under "frame-plugin". */
export type DesktopPackage = PackageConfig & DeclarationReading

export interface BuildOptions {
  sanitize?: boolean
  /** Compiles Swift as Xcode's Debug configuration does, without optimisation. */
  debug?: boolean
  /** The platform whose C++ classes are built. By default iOS with Swift, Android with Kotlin, and both with C++. */
  cppOf?: Platform | 'both'
  onProgress?: (step: string) => void
}

/** What to build, and how. */
export type Build = DesktopPackage & BuildOptions

/** Plain data, so that another process can load it. */
export interface BuiltAddon {
  /** The path of a Node addon. */
  addon: string
  /** Handed to `phone::start` in the addon. */
  settings: string[]
}

/**
 * Builds a package's classes in one language together with its C++ classes. With nothing changed, no compiler runs.
 * It throws a `MissingTool`, a `MissingSdk` or a `CompileFailure`.
 */
export type Backend = (build: Build) => Promise<BuiltAddon>
