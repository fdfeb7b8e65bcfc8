// Keeps the reference part of the package's README in step with the specs.
import path from 'node:path'
import { findReference, README } from '../authored/readme.js'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { betweenMarkers, stampOf } from '../emit/readme/markers.js'
import type { Step } from '../files/step.js'
import { REGENERATE } from './report.js'

interface ReadmePlan {
  steps: Step[]
  diagnostics: Diagnostic[]
}

export function planReadme(root: string, reference: string, mode: 'check' | 'write' | 'force'): ReadmePlan {
  const found = findReference(root)
  const isCurrent = found?.stamp === stampOf(reference) && !(found.isEdited && mode === 'force')
  if (found === undefined || isCurrent) return { steps: [], diagnostics: [] }

  const at = { file: path.join(root, README), line: found.line, column: 1, length: 0 }
  if (found.isEdited && mode !== 'force') {
    const message = "The README's reference was edited by hand, so it has not followed the specs"
    const help =
      'Move the edit into a doc comment or outside the markers, and run `frame-plugin generate --force`. To keep this part by hand, delete the markers'
    return { steps: [], diagnostics: [diagnostic('outdated-readme', at, message, help)] }
  }
  if (mode !== 'check') return { steps: [found.replacedBy(betweenMarkers(reference))], diagnostics: [] }
  const stale = diagnostic('stale-generated-file', at, "The README's reference is out of date", REGENERATE)
  return { steps: [], diagnostics: [stale] }
}
