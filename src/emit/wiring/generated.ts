// The tool's build files, which hold all that follows from the specs and the declaration.
import type { Wiring } from '../../model/declaration.js'
import { targetsPlatform } from '../../model/queries.js'
import type { Model, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { staticTemplate } from '../render.js'
import { cmakeWiring } from './cmake.js'
import { emitExpoPlugin } from './expo-plugin.js'
import { gradleWiring } from './gradle.js'
import { platformOf, WIRING_FILES, type BuildFileKind } from './includes.js'
import { KEEP_RULES_FILE, keepRulesOf } from './keep-rules.js'
import { podspecWiring } from './podspec.js'

/** @param kinds Those that the author's files include. */
export function emitGeneratedWiring(
  model: Model,
  pkg: Package,
  wiring: Wiring,
  kinds: BuildFileKind[],
): OutputFile[] {
  const { declaration } = wiring
  const rules = keepRulesOf(declaration).map((file) => staticTemplate(`wiring/keep-rules/${file}`))
  const emitters: Record<BuildFileKind, () => OutputFile[]> = {
    podspec: () => [toolFile(WIRING_FILES.podspec, podspecWiring(model, pkg, wiring), '#')],
    gradle: () => [
      toolFile(WIRING_FILES.gradle, gradleWiring(pkg, wiring)),
      ...(rules.length > 0 ? [toolFile(KEEP_RULES_FILE, rules.join('\n'), '#')] : []),
    ],
    cmake: () => [toolFile(WIRING_FILES.cmake, cmakeWiring(model, pkg, wiring), '#')],
  }
  const wanted = kinds.filter((kind) => targetsPlatform(model, platformOf(kind)))
  return [...wanted.flatMap((kind) => emitters[kind]()), emitExpoPlugin(model, declaration)]
}
