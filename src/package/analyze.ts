import type { Package } from '../model/types.js'
import { checkModel } from '../rules/index.js'
import { readSpecs, type Reading, type ReadOptions } from '../spec/index.js'
import { restoreUnionNames } from './union-names.js'

/**
 * Specs to a model and its diagnostics. The model is fit to emit only if none is an error.
 * Importing this loads the TypeScript compiler, which takes most of a second.
 */
export function analyze(files: string[], options: ReadOptions & { pkg?: Package }): Reading {
  const reading = readSpecs(files, options)
  const { root, pkg } = options
  restoreUnionNames(reading, root, pkg)
  return { ...reading, diagnostics: [...reading.diagnostics, ...checkModel(reading.model, pkg)] }
}
