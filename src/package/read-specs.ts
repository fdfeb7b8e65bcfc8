import path from 'node:path'
import { diagnostic } from '../diagnostics/diagnostic.js'
import type { Reading } from '../spec/index.js'
import { analyze } from './analyze.js'
import type { PackageConfig } from './config.js'
import { findSpecs } from './find-specs.js'

export function readSpecsOf({ root, pkg }: PackageConfig): Reading {
  const specs = findSpecs(root)
  const reading = analyze(specs, { root, pkg })
  if (reading.model.objects.length > 0 || reading.diagnostics.length > 0) return reading
  const help = 'Write a `src/<Name>.plugin.ts`, or run `frame-plugin add <Name>`'
  return {
    ...reading,
    diagnostics: [
      diagnostic('no-plugin', path.join(root, 'package.json'), 'This package has no plugin', help),
    ],
  }
}
