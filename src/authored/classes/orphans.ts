// Classes whose base is no longer generated: their plugin was renamed, removed, or moved to another language.
import { CAMERA_HEADERS } from '../../rules/camera-names.js'
import type { ClassContract } from './contract.js'
import type { Block } from './scan.js'
import { supertypesOf, type NativeSources, type SourceFile } from './sources.js'

export interface Orphan {
  file: SourceFile
  block: Block
  object: string
}

export function findOrphans(sources: NativeSources, contracts: ClassContract[]): Orphan[] {
  return (['swift', 'kotlin', 'c++'] as const).flatMap((language) =>
    sources.files(language).flatMap((file) =>
      file.blocks.flatMap((block) => {
        const spec = `${block.name}Spec`
        const object = block.name.replace(/^Hybrid/, '')
        // Only the form that we write: any other class may implement another package's object.
        const isOurs =
          supertypesOf(block).includes(spec) &&
          file.path.includes(`/${block.name}.`) &&
          !CAMERA_HEADERS.has(spec)
        // Nitrogen writes the C++ base whatever the language.
        const hasBase = contracts.some(
          (one) => one.object === object && (language === 'c++' || one.language === language),
        )
        return isOurs && object !== block.name && !hasBase ? { file, block, object } : []
      }),
    ),
  )
}
