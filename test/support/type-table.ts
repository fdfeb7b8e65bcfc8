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

/** Few and mixed enough to be passed in registers. */
export const SMALL_STRUCTS = {
  flags: 'Flags§',
  tuning: 'Tuning§',
  switches: 'Switches§',
  mixed: 'Mixed§',
  stamped: 'Stamped§',
}

/** What the echo suite sends. A test holds it against the rows of `frame-plugin types`. */
export const ECHO_ROWS = {
  ...CPP_ROWS,
  ...SMALL_STRUCTS,
  void: 'void',
  buffers: 'ArrayBuffer[]',
  maybeEither: 'Either§ | undefined',
  nestedPromise: 'Promise<Promise<string>>',
  syncPromise: 'Sync<() => Promise<string>>',
  custom: "CustomType<{ degrees: number }, 'EchoCustom', { include: 'EchoCustom.hpp' }>",
}

export const rowDeclarations = (config: string) => `export interface Box§ { width: number; label?: string }
export type Mode§ = 'fast' | 'accurate'
export enum Level§ { Low = 32, High = 96 }
export type Shape§ = { kind: 'circle'; radius: number } | { kind: 'square'; side: number }
export type Either§ = Box§ | boolean
export interface Helper§ extends FramePlugin<{ ${config} }> { readonly size: number }
export interface Flags§ { threshold?: number; mirrored: boolean }
export interface Tuning§ { threshold?: number }
export interface Switches§ { first: boolean; second?: boolean; third: boolean }
export interface Mixed§ { on: boolean; amount: number; level: Level§ }
export interface Stamped§ { mode?: Mode§; count: Int64; on: boolean }`

/** `suffix` ends every name, so that one package can hold the table in several languages. */
export function typeTableSpec(rows: Record<string, string>, config: string, suffix = '') {
  const each = (make: (name: string, type: string) => string) =>
    Object.entries(rows)
      .map(([name, type]) => make(name, type))
      .join('\n')
  return `${IMPORTS}
${rowDeclarations(config)}
${each((name, type) => `export interface ${name}Slot§ { held: ${type} }`.replace(/(?<=interface )./, (first) => first.toUpperCase()))}
export interface Table§ extends FramePlugin<{ ${config}; options: { /** @default 7 */ gain?: number } }> {
  readonly gain: number
${each((name, type) => `  ${name}Property: ${type}`)}
${each((name, type) => `  ${name}Echo(given: ${type}): ${type}`)}
${each((name) => `  ${name}Field(given: ${name[0].toUpperCase()}${name.slice(1)}Slot§): ${name[0].toUpperCase()}${name.slice(1)}Slot§`)}
}
`.replaceAll('§', suffix)
}
