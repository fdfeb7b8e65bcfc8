// Classes whose base is no longer generated: their plugin was renamed, removed, or moved to another language.
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { CAMERA_HEADERS } from '../../rules/camera-names.js'
import type { ClassContract } from './compare.js'
import { locate, type Block } from './source-file.js'
import type { NativeSources } from './sources.js'

export function describeOrphan(orphan: Block): Diagnostic {
  const object = orphan.name.replace('Hybrid', '')
  const message = `\`${orphan.name}\` no longer compiles: no spec has \`${object}\` in this language`
  const files = orphan.file.path.endsWith('.hpp') ? 'this file and its `.cpp`' : 'this file'
  const help = `Move what you need to the class that replaces it, and delete ${files}. If you renamed it in the spec, \`frame-plugin rename ${object} <New>\` does that`
  return diagnostic('orphaned-class', locate(orphan), message, help)
}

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
