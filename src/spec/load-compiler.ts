import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { preload } from '../files/code-cache.js'

export type Compiler = typeof import('@ts-morph/common')

/** The TypeScript compiler that the file `from` would import. Compiling its 12 MB anew takes longer than reading a spec. */
export function loadCompiler(from: string, purpose: 'specs' | 'nitrogen'): Compiler {
  const require = createRequire(from)
  const main = require.resolve('@ts-morph/common')
  const typescript = path.join(path.dirname(main), 'typescript.js')
  for (const file of [typescript, main].filter(existsSync)) preload(file, purpose)
  return require(main) as Compiler
}
