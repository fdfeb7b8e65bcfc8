import { existsSync } from 'node:fs'
import path from 'node:path'
import type { WiredFile } from '../../authored/wiring.js'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { INCLUDE_LINES } from '../../emit/wiring/includes.js'

/** What a build file has that does its own wiring. */
const OWN_WIRING = /autolinking|add_nitrogen_files|add_library|com\.android\.library/

/** A fault in the include itself, of which all that the file then lacks would only be the result. */
export function examineInclude(file: WiredFile): Diagnostic | undefined {
  if (file.includesOurs && !existsSync(file.ours))
    return diagnostic(
      'missing-wiring',
      file.file,
      'The generated wiring that this file includes is missing',
      'Run `frame-plugin generate`',
    )
  if (file.includesOurs || OWN_WIRING.test(file.code)) return undefined
  const message = `${path.basename(file.name)} does not include the generated wiring`
  return diagnostic('missing-wiring', file.file, message, `Add:\n${INCLUDE_LINES[file.kind]}`)
}
