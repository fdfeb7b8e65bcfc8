// One spec that uses each row of the type table as a parameter, a result, a property and a field.
import { IMPORTS } from './spec-text.js'

export const ROWS = {
  number: 'number',
  boolean: 'boolean',
  string: 'string',
  int64: 'Int64',
  uint64: 'UInt64',
  nothing: 'null',
  buffer: 'ArrayBuffer',
  anyMap: 'AnyMap',
  date: 'Date',
  maybeFailure: 'Error | undefined',
  strings: 'string[]',
  numbers: 'number[]',
  int64s: 'Int64[]',
  maybe: 'string | undefined',
  nullable: 'string | null',
  variant: 'string | number',
  either: 'Either§',
  shape: 'Shape§',
  record: 'Record<string, number>',
  promise: 'Promise<string>',
  done: 'Promise<void>',
  listener: '(amount: number) => void',
  asker: '() => number',
  decider: 'Sync<(label: string) => boolean>',
  box: 'Box§',
  mode: 'Mode§',
  level: 'Level§',
  helper: 'Helper§',
  frame: 'Frame',
  depth: 'Depth',
}

export const CPP_ROWS = {
  ...ROWS,
  booleans: 'boolean[]',
  uint64s: 'UInt64[]',
  failure: 'Error',
  pair: '[number, string]',
  anyObject: 'AnyHybridObject',
}

/**
 * In Kotlin a struct holds a `UInt64` only beside a callback, as VisionCamera's `NativeBuffer` does.
 * `suffix` ends every name, so that one package can hold the table in several languages.
 */
export function typeTableSpec(rows: Record<string, string>, config: string, suffix = '') {
  const each = (make: (name: string, type: string) => string) =>
    Object.entries(rows)
      .map(([name, type]) => make(name, type))
      .join('\n')
  return `${IMPORTS}
export interface Box§ { width: number; label?: string }
export type Mode§ = 'fast' | 'accurate'
export enum Level§ { Low = 32, High = 96 }
export type Shape§ = { kind: 'circle'; radius: number } | { kind: 'square'; side: number }
export type Either§ = Box§ | boolean
export interface Helper§ extends FramePlugin<{ ${config} }> { readonly size: number }
${each((name, type) => `export interface ${name}Slot§ { held: ${type}${name === 'uint64' ? '; release?: () => void' : ''} }`.replace(/(?<=interface )./, (first) => first.toUpperCase()))}
export interface Table§ extends FramePlugin<{ ${config}; options: { /** @default 7 */ gain?: number } }> {
  readonly gain: number
${each((name, type) => `  ${name}Property: ${type}`)}
${each((name, type) => `  ${name}Echo(given: ${type}): ${type}`)}
${each((name) => `  ${name}Field(given: ${name[0].toUpperCase()}${name.slice(1)}Slot§): ${name[0].toUpperCase()}${name.slice(1)}Slot§`)}
}
`.replaceAll('§', suffix)
}
