import path from 'node:path'
import type { ClassReview } from '../../authored/classes/review.js'
import type { Declaration } from '../../model/declaration.js'
import type { Model, Position } from '../../model/types.js'
import { positionOfKey, type PackageConfig } from '../../package/config.js'
import type { DeclarationReading } from '../../package/declaration/index.js'

export type Platform = 'ios' | 'android'
export const PLATFORM_NAMES: Record<Platform, string> = { ios: 'iOS', android: 'Android' }

/** A package whose specs have been read. */
export interface Project extends PackageConfig {
  model: Model
  review: ClassReview
  declaration: Declaration
  desktop: DeclarationReading['desktop']
  /** Its sources and nitrogen's, relative to it and with forward slashes. */
  files: string[]
}

export const inManifest = ({ root, manifestText }: PackageConfig, ...keys: (string | number)[]): Position =>
  positionOfKey(path.join(root, 'package.json'), manifestText, keys)

export const inNitroJson = ({ root, nitroText }: PackageConfig, ...keys: string[]): Position =>
  positionOfKey(path.join(root, 'nitro.json'), nitroText, keys)

export const isPrivate = ({ manifest }: PackageConfig): boolean => manifest.private === true

export const BUILD_OUTPUT = /^(ios|android)\/(.*\/)?(Pods|build)\//

/** The tool's or nitrogen's. */
export const isGenerated = (file: string): boolean => /(^|\/)generated\//.test(file)

/** For a path that is relative to the package. */
export const isOutside = (name: string): boolean => /^\.\.(\/|$)/.test(name) || path.isAbsolute(name)
