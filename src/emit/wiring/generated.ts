// The tool's build files, which hold all that follows from the specs and the declaration.
import type { Wiring } from '../../model/declaration.js'
import { targetsPlatform } from '../../model/queries.js'
import type { Model, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { cmakeWiring } from './cmake.js'
import { gradleWiring } from './gradle.js'
import { platformOf, WIRING_FILES, type BuildFileKind } from './includes.js'
import { podspecWiring } from './podspec.js'

/** @param kinds Those that the author's files include. */
export function emitGeneratedWiring(
  model: Model,
  pkg: Package,
  wiring: Wiring,
  kinds: BuildFileKind[],
): OutputFile[] {
  const emitters: Record<BuildFileKind, () => OutputFile> = {
    podspec: () => toolFile(WIRING_FILES.podspec, podspecWiring(model, pkg, wiring), '#'),
    gradle: () => toolFile(WIRING_FILES.gradle, gradleWiring(pkg, wiring)),
    cmake: () => toolFile(WIRING_FILES.cmake, cmakeWiring(model, pkg, wiring), '#'),
  }
  return kinds.filter((kind) => targetsPlatform(model, platformOf(kind))).map((kind) => emitters[kind]())
}
