import type { Package } from './model/types.js'
import { checkModel } from './rules/index.js'
import { readSpecs, type Reading } from './spec/index.js'

export interface AnalyzeOptions {
  /** The package's folder, or any folder for lone specs. */
  root: string
  pkg?: Package
  /** Files that are not on disk yet, by absolute path. */
  overlay?: Map<string, string>
}

/**
 * Specs to a model and its diagnostics. The model is fit to emit only if none is an error.
 * Importing this loads the TypeScript compiler, which takes most of a second.
 */
export function analyze(files: string[], { root, pkg, overlay }: AnalyzeOptions): Reading {
  const reading = readSpecs(files, root, overlay)
  return { ...reading, diagnostics: [...reading.diagnostics, ...checkModel(reading.model, pkg)] }
}
