// The types in the author's native files whose names a generated helper must leave alone.
import path from 'node:path'
import { packageOf } from '../authored/classes/source-file.js'
import { NativeSources } from '../authored/classes/sources.js'
import type { Overlay } from '../files/step.js'
import { YIELDING_HELPERS } from '../model/helper-names.js'
import type { Language } from '../model/types.js'
import type { PackageConfig } from '../package/config.js'
import { holds } from '../syntax/token.js'

/** `StillImage2` counts too. */
const isHelper = (name: string): boolean => YIELDING_HELPERS.some((one) => name.startsWith(one))

/** Only a top-level type can clash. Each is given as `Package.authorTypes` describes. */
export function findAuthorTypes(sources: NativeSources): string[] {
  const found = (['swift', 'kotlin', 'c++'] satisfies Language[]).flatMap((language) =>
    sources.files(language).flatMap((file) => {
      const { blocks } = file
      const names = blocks
        .filter(({ name, isExtension }) => isHelper(name) && !isExtension)
        .filter(({ start }) => !blocks.some(({ body }) => body && holds(body, start)))
        .map(({ name }) => name)
      if (language === 'kotlin') return names.map((name) => `${packageOf(file)} ${name}`)
      // A vendored library has a namespace of its own.
      if (language === 'c++' && names.length > 0 && !file.code.includes('namespace margelo')) return []
      // Swift also refuses two files of one name.
      const fileName = language === 'swift' ? [path.basename(file.path)].filter(isHelper) : []
      return [...names, ...fileName].map((name) => `${language} ${name}`)
    }),
  )
  return [...new Set(found)].sort()
}

export function withAuthorTypes(config: PackageConfig, overlay?: Overlay): PackageConfig {
  const authorTypes = findAuthorTypes(new NativeSources(config.root, overlay))
  return authorTypes.length > 0 ? { ...config, pkg: { ...config.pkg, authorTypes } } : config
}
