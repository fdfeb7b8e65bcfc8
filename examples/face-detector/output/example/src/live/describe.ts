export interface Row {
  label: string
  text: string
  /** Set for a number that is worth showing large. */
  figure?: number
}

const MOST_ITEMS = 4

/** Results are plain data or HybridObjects, whose members live on a prototype. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  'worklet'
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

function format(value: unknown): string {
  'worklet'
  if (typeof value === 'number') {
    if (Number.isInteger(value)) return String(value)
    return value.toFixed(Math.abs(value) < 10 ? 2 : 1)
  }
  if (typeof value === 'string') return `“${value}”`
  if (value instanceof ArrayBuffer) return `${value.byteLength} bytes`
  if (value instanceof Date) return value.toISOString()
  if (Array.isArray(value)) {
    const more = value.length > MOST_ITEMS ? `, and ${value.length - MOST_ITEMS} more` : ''
    return `[${value.slice(0, MOST_ITEMS).map(format).join(', ')}${more}]`
  }
  if (isPlain(value)) {
    // Plain fields first: a line has little room, and they tend to say the most.
    const fields = Object.entries(value).filter(([, field]) => field !== undefined)
    const flat = fields
      .filter(([, field]) => !isPlain(field))
      .map(([key, field]) => `${key} ${format(field)}`)
    const nested = fields
      .filter(([, field]) => isPlain(field))
      .map(([key, field]) => `${key} (${format(field)})`)
    return flat.concat(nested).join(' · ')
  }
  return value === undefined ? 'none' : String(value)
}

/** Any result as a few rows of text, which can always cross to the React thread. */
export function describe(result: unknown): Row[] {
  'worklet'
  const row = (label: string, value: unknown) => ({
    label,
    text: format(value),
    figure: typeof value === 'number' && Number.isFinite(value) ? value : undefined,
  })
  if (Array.isArray(result)) {
    const items = result.slice(0, MOST_ITEMS).map((item, index) => row(`#${index + 1}`, item))
    return [row('found', result.length)].concat(items.map((item) => ({ ...item, figure: undefined })))
  }
  if (isPlain(result)) return Object.entries(result).map(([label, value]) => row(label, value))
  return [row('result', result)]
}
