import { isError, type Diagnostic } from './diagnostic.js'

export const FORMATS = ['pretty', 'json', 'github'] as const
export type Format = (typeof FORMATS)[number]

export function renderJson(diagnostics: Diagnostic[], extra: object = {}): string {
  const rows = diagnostics.map(({ code, severity, file, line, column, message, help }) => {
    return { code, severity, file, line, column, message, help }
  })
  return `${JSON.stringify({ diagnostics: rows, ...extra }, null, 2)}\n`
}

/** GitHub Actions workflow commands. Escaping keeps an author's text from ending or starting one. */
export function renderGithub(diagnostics: Diagnostic[]): string {
  const data = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent)
  const property = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent)
  return diagnostics
    .map(({ severity, file, line, column, code, message, help }) => {
      const where = `file=${property(file)},line=${line},col=${column},title=${code}`
      return `::${severity} ${where}::${data(`${message}\n${help}`)}\n`
    })
    .join('')
}

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

export function summarize(diagnostics: Diagnostic[]): string {
  const errors = diagnostics.filter(isError).length
  return `${countOf(errors, 'error')}, ${countOf(diagnostics.length - errors, 'warning')}`
}
