import { Option } from 'commander'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { FORMATS, renderGithub, renderJson, type Format } from '../diagnostics/render.js'
import { readTextIfPresent } from '../project/text.js'

export function formatOption(): Option {
  return new Option('--format <format>', 'how to print problems').choices(FORMATS).default('pretty')
}

/** Prints finalized diagnostics to stdout. `extra` adds keys to the JSON output. */
export async function printDiagnostics(
  diagnostics: Diagnostic[],
  format: Format,
  extra?: object,
): Promise<void> {
  if (format === 'json') process.stdout.write(renderJson(diagnostics, extra))
  else if (format === 'github') process.stdout.write(renderGithub(diagnostics))
  else if (diagnostics.length > 0) {
    const { renderPretty } = await import('../diagnostics/render-pretty.js')
    process.stdout.write(renderPretty(diagnostics, readTextIfPresent))
  }
}
