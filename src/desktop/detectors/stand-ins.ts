// Which detectors of a package are stand-ins on this computer.
import { declaresVision, isMlKitVision, VISION } from '../../model/detector-sdks.js'
import type { Language } from '../../model/types.js'
import { readSource } from '../../syntax/source.js'
import type { DesktopPackage } from '../backend.js'
import { CompileFailure, errorsIn } from '../failures.js'
import { gradleDependencies } from '../kotlin/gradle.js'
import { IS_LINUX } from '../swift/linux.js'

const ML_KIT = 'ML Kit'
const ML_KIT_LIBRARY =
  /^com\.google\.(?:mlkit:|android\.gms:play-services-mlkit-)(barcode(?=-scanning:)|face(?=-detection:)|text(?=-recognition:))/
const IMPORT = /^\s*(?:@\w+\s+)?import\s+(?:Vision\b|com\.google\.(?:mlkit|android\.gms\.tasks)\.)/m

/** The folder in `templates/desktop/kotlin/mlkit` that stands in for a library. */
export const mlKitPartFor = (coordinates: string): string | undefined => ML_KIT_LIBRARY.exec(coordinates)?.[1]

/** A Mac has the real Vision. */
export const hasVisionStandIn = ({ declaration }: DesktopPackage): boolean =>
  IS_LINUX && declaresVision(declaration)

export function mavenLibrariesOf({ root, declaration }: DesktopPackage): string[] {
  return [...declaration.android.dependencies, ...gradleDependencies(root)]
}

/** The SDK that a stand-in answers for in this language's build. */
export function standInFor(config: DesktopPackage, language: Language): string | undefined {
  if (language === 'swift') return hasVisionStandIn(config) ? VISION : undefined
  return language === 'kotlin' && mavenLibrariesOf(config).some(isMlKitVision) ? ML_KIT : undefined
}

/** An error in a file that uses the SDK may be the stand-in's fault, and no compiler can tell. */
export function withStandInCaveat(failure: CompileFailure, sdk: string | undefined): CompileFailure {
  if (sdk === undefined) return failure
  const files = errorsIn(failure.output)
    .map(({ file }) => file)
    .filter((file) => IMPORT.test(readSource(file).code))
  if (files.length === 0) return failure
  const text = `Mend the code. ${sdk} is a stand-in here, with only a part of its API. If the real one has what this uses, the code needs a phone: build it with the app`
  return new CompileFailure(failure.output, { text, files })
}
