import path from 'node:path'
import { escapePath } from 'tinyglobby'
import { HEADER_EXTENSIONS } from '../../model/declaration.js'
import type { PackageConfig } from '../../package/config.js'
import { readDeclaration } from '../../package/declaration/index.js'

/** Globs for the declared files, after an edit to which vitest must run the tests again. */
export function declaredTriggers(config: PackageConfig): string[] {
  const { assets, cpp } = readDeclaration(config).declaration
  const globOf = (name: string): string => escapePath(path.join(config.root, name))
  return [
    ...[...assets, ...cpp.sources].map(globOf),
    ...cpp.includes.map((folder) => `${globOf(folder)}/**/*.{${HEADER_EXTENSIONS.join(',')}}`),
  ]
}
