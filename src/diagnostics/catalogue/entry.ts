export type Severity = 'error' | 'warning'

export interface CatalogueEntry {
  severity: Severity
  /** One sentence for `docs/diagnostics.md`: when the code is reported. */
  summary: string
}

export const error = (summary: string): CatalogueEntry => ({ severity: 'error', summary })
export const warning = (summary: string): CatalogueEntry => ({ severity: 'warning', summary })
