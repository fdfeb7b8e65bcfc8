// Runs in nitrogen's process, ahead of nitrogen, and shortens its start. It changes none of nitrogen's code.
import { createRequire } from 'node:module'
import { loadCompiler, type Compiler } from '../../spec/load-compiler.js'

/** Nine tenths of the declarations that nitrogen parses. Specs are checked without them, so none uses them. */
const BROWSER_LIBRARY = /^lib\.(dom|webworker|scripthost)\b/

function compilerOf(nitrogen: string): Compiler | undefined {
  try {
    return loadCompiler(createRequire(nitrogen).resolve('ts-morph'), 'nitrogen')
  } catch {
    // A nitrogen that is built otherwise, or broken, is left to load what it needs and to report what it cannot.
    return undefined
  }
}

const [, nitrogen = ''] = process.argv
const libraries = compilerOf(nitrogen)?.getLibFiles?.() ?? []
if (process.env.FRAME_PLUGIN_OWN_TYPES_ONLY) {
  for (const library of libraries) if (BROWSER_LIBRARY.test(library.fileName)) library.text = ''
}
