// Classes whose base is no longer generated: their plugin was renamed, removed, or moved to another language.
import { CAMERA_HEADERS } from '../../rules/camera-names.js'
import type { ClassContract } from './compare.js'
import type { Block } from './source-file.js'
import type { NativeSources } from './sources.js'

export function findOrphans(sources: NativeSources, contracts: ClassContract[]): Block[] {
  const blocks = (['swift', 'kotlin', 'c++'] as const).flatMap((language) =>
    sources.files(language).flatMap((file) => file.blocks),
  )
  return blocks.filter(({ name, supertypes, file }) => {
    const spec = `${name}Spec`
    // Only the form that we write: any other class may implement another package's object.
    const isOurs = name.startsWith('Hybrid') && supertypes.includes(spec) && file.path.includes(`/${name}.`)
    // Nitrogen writes the C++ base whatever the language.
    const hasBase = contracts.some(
      ({ object, language }) => `Hybrid${object}` === name && [language, 'c++'].includes(file.dialect),
    )
    return isOurs && !hasBase && !CAMERA_HEADERS.has(spec)
  })
}
