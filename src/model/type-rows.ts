// The type table as people read it: an example of each row, spelled by the table itself.
import { reachableTypes, VISION_CAMERA } from './queries.js'
import { isSupported, spellType, type Column } from './type-table.js'
import type { Language, SimpleKind, Slot, Type } from './types.js'

export const COLUMNS: Record<Column, string> = { js: 'JS', swift: 'Swift', kotlin: 'Kotlin', 'c++': 'C++' }

const position = { file: '', line: 1, column: 1, length: 0 }
const named = (name: string): Type => ({ kind: 'struct', name, position, fields: [] })
const [T, R, A, B] = [named('T'), named('R'), named('A'), named('B')]
const argument: Slot[] = [{ name: 'x', type: T, position }]
const enumeration = { kind: 'enum', name: 'E', position, backing: 'string' } as const
const simple = (...kinds: SimpleKind[]): { type: Type }[] => kinds.map((kind) => ({ type: { kind } }))
const arrayOf = (inner: Type): { type: Type } => ({ type: { kind: 'array', inner } })

/** `js` stands where the declaration says more than the name. */
export const EXAMPLES: { type: Type; js?: string }[] = [
  { type: { kind: 'object', name: 'Frame', module: VISION_CAMERA } },
  { type: { kind: 'object', name: 'Depth', module: VISION_CAMERA } },
  ...simple('number', 'boolean', 'string', 'int64', 'uint64', 'null', 'void'),
  ...simple('array-buffer', 'any-map', 'date', 'error'),
  arrayOf(T),
  ...simple('number', 'boolean', 'int64', 'uint64').map(({ type }) => arrayOf(type)),
  { type: { kind: 'optional', inner: T } },
  { type: { kind: 'variant', members: [{ kind: 'null' }, T], position } },
  { type: { kind: 'variant', members: [A, B], position } },
  { type: { kind: 'variant', members: [A, B], alias: 'V', position }, js: 'type V = A | B' },
  { type: { kind: 'tuple', members: [A, B] } },
  { type: { kind: 'record', inner: T } },
  { type: { kind: 'promise', inner: T } },
  { type: { kind: 'callback', parameters: argument, result: { kind: 'void' }, sync: false } },
  { type: { kind: 'callback', parameters: [], result: R, sync: false } },
  { type: { kind: 'callback', parameters: [], result: R, sync: true } },
  { type: named('S'), js: 'interface S { … }' },
  { type: { ...enumeration, cases: [] }, js: "type E = 'a' | 'b'" },
  { type: { ...enumeration, backing: 'number', cases: [] }, js: 'enum E { A, B }' },
  { type: { kind: 'object', name: 'O' }, js: 'O, a HybridObject' },
  { type: { kind: 'any-object' } },
  { type: { kind: 'custom', cppName: 'C', include: 'C.hpp' }, js: "CustomType<T, 'C', …>" },
]

/** Whether a language can take a type. A struct's fields count, as it could not be generated without them. */
export function canPass(types: Type[], language: Language): boolean {
  return reachableTypes(types).every(({ kind }) => isSupported(kind, language))
}

/** One row for each example, in the order of `COLUMNS`. A cell is undefined where Nitro has no such type. */
export function typeRows(): (string | undefined)[][] {
  // A file that imports VisionCamera's classes may write them without their package.
  const imported = (type: Type): Type => (type.kind === 'object' ? { kind: 'object', name: type.name } : type)
  return EXAMPLES.map(({ type, js }) => [
    js ?? spellType(type, 'js'),
    ...(['swift', 'kotlin', 'c++'] as const).map((language) =>
      canPass([type], language) ? spellType(imported(type), language) : undefined,
    ),
  ])
}
