// The wiring's part of a run: the tool's build files, and `files` in package.json.
import { describeWiringGaps } from '../authored/wiring-gaps.js'
import { takesOurWiring } from '../authored/wiring.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { OutputFile } from '../emit/file.js'
import { emitGeneratedWiring } from '../emit/wiring/generated.js'
import { BUILD_FILE_KINDS } from '../emit/wiring/includes.js'
import type { Declaration } from '../model/declaration.js'
import { namedModules } from '../model/queries.js'
import type { Model } from '../model/types.js'
import type { PackageConfig } from '../package/config.js'
import { modulesOfSpecs, modulesToLink } from '../package/linked-modules.js'
import { withPublishedFiles } from './published-files.js'
import { otherSourcesOf, wiringStamp } from './wiring-stamp.js'

export interface WiringPlan {
  files: OutputFile[]
  manifestText: string
  stamp: string
  warnings: Diagnostic[]
}

function wiringGapsOf({ root }: PackageConfig, model: Model, declaration: Declaration): Diagnostic[] {
  return describeWiringGaps(root, model, {
    declaration,
    modules: { ios: namedModules(model), android: modulesOfSpecs(root, model) },
    otherSources: otherSourcesOf(root),
  })
}

export function planWiring(config: PackageConfig, model: Model, declaration: Declaration): WiringPlan {
  const { root, pkg } = config
  const kinds = BUILD_FILE_KINDS.filter((kind) => takesOurWiring(root, kind))
  const files = emitGeneratedWiring(model, pkg, { declaration, modules: modulesToLink(config, model) }, kinds)
  const manifestText = withPublishedFiles(
    config.manifestText,
    declaration,
    files.map(({ path }) => path),
  )
  return {
    files,
    manifestText,
    stamp: wiringStamp(root, JSON.parse(manifestText) as Record<string, unknown>),
    warnings: wiringGapsOf(config, model, declaration),
  }
}
