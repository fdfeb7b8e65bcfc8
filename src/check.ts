import path from 'node:path'
import { analyze } from './analyze.js'
import { finalize, type Diagnostic } from './diagnostics/diagnostic.js'
import { findSpecs } from './project/find-specs.js'

export interface CheckOptions {
  cwd?: string
  files?: string[]
}

export interface CheckResult {
  diagnostics: Diagnostic[]
}

export function check({ cwd = process.cwd(), files = [] }: CheckOptions = {}): CheckResult {
  const specs = files.length > 0 ? files.map((file) => path.resolve(cwd, file)) : findSpecs(cwd)
  return { diagnostics: finalize(analyze(specs, { root: cwd }).diagnostics, cwd) }
}
