// Each row of the type table in each position, as specs.
import { isError } from '../../../src/diagnostics/diagnostic.js'
import { capitalize } from '../../../src/model/native-names.js'
import type { Language } from '../../../src/model/types.js'
import { analyzeText } from '../../support/model.js'
import { IMPORTS } from '../../support/spec-text.js'
import { ECHO_ROWS, rowDeclarations, SMALL_STRUCTS } from '../../support/type-table.js'
import { CONFIGS } from './log.js'

/** A member of `Table` with what it needs declared, or the config of a plugin of the cell's own. */
type Text = { member: string; declaration?: string } | { config: string }

const bothWays = (name: string, type: string) => ({ member: `${name}(given: ${type}): ${type}` })
const optionsOf = (type: string) => (Object.values(SMALL_STRUCTS).includes(type) ? type : `{ held: ${type} }`)

/** `type` is in parentheses where an operator could split it. */
const POSITIONS: Record<string, (name: string, type: string) => Text> = {
  parameter: (name, type) => ({ member: `${name}(given: ${type}, after: string): void` }),
  result: (name, type) => ({ member: `${name}(): ${type}` }),
  echo: bothWays,
  property: (name, type) => ({ member: `${name}: ${type}` }),
  field: (name, type) => ({
    ...bothWays(name, capitalize(name)),
    declaration: `export interface ${capitalize(name)} { held: ${type} }`,
  }),
  optional: (name, type) => ({ member: `${name}(given?: ${type}, after?: boolean): ${type} | undefined` }),
  element: (name, type) => bothWays(name, `${type}[]`),
  recordValue: (name, type) => bothWays(name, `Record<string, ${type}>`),
  // Kotlin would give that of `UInt64[]` the name of that of `Int64[]`.
  unionMember: (name, type) =>
    type === 'UInt64[]'
      ? { ...bothWays(name, 'Unsigned'), declaration: `export type Unsigned = Other | ${type}` }
      : bothWays(name, `Other | ${type}`),
  callbackParameter: (name, type) => bothWays(name, `(given: ${type}, after: boolean) => void`),
  callbackResult: (name, type) => bothWays(name, `() => ${type}`),
  syncResult: (name, type) => bothWays(name, `Sync<() => ${type}>`),
  promised: (name, type) => bothWays(name, `Promise<${type}>`),
  option: (_, type) => ({ config: `options: ${optionsOf(type)}` }),
  asyncOption: (_, type) => ({ config: `create: 'async'; options: ${optionsOf(type)}` }),
}

/** With `create: 'async'` only the thread differs, which matters to what JS owns. Two plain rows stand for the rest. */
const ASYNC_ROWS = ['buffer', 'buffers', 'listener', 'frame', 'string', 'flags']

/** JS cannot send these. The `void` of callbacks and Promises is in the rows `listener` and `done`. */
const RESULT_ROWS = ['void', 'nestedPromise', 'syncPromise']

function isCell(row: string, position: string) {
  if (RESULT_ROWS.includes(row)) return position === 'result'
  return position !== 'asyncOption' || ASYNC_ROWS.includes(row)
}

export interface Cell {
  row: string
  position: string
  /** Such as `numberField`. */
  name: string
}

export const CELLS: Cell[] = Object.keys(ECHO_ROWS).flatMap((row) =>
  Object.keys(POSITIONS)
    .filter((position) => isCell(row, position))
    .map((position) => ({ row, position, name: row + capitalize(position) })),
)

/** Each row as a parameter and a result at once, and in one more position: that which has had the fewest rows. */
export function sampleOf(cells: Cell[]): Cell[] {
  const sample = cells.filter(({ position }) => position === 'echo')
  const uses = (cell: Cell) => sample.filter(({ position }) => position === cell.position).length
  for (const row of new Set(cells.map(({ row }) => row))) {
    const others = cells.filter((cell) => cell.row === row && cell.position !== 'echo')
    sample.push(...others.sort((one, other) => uses(one) - uses(other)).slice(0, 1))
  }
  return cells.filter((cell) => sample.includes(cell))
}

function textOf({ row, position, name }: Cell): Text {
  const type = ECHO_ROWS[row]
  const hasOperator = /\||^\(.*=>/.test(type)
  return POSITIONS[position](name, hasOperator ? `(${type})` : type)
}

/** What the suite calls a cell when it fails. */
export const callNameOf = (cell: Cell) =>
  'config' in textOf(cell) ? `${capitalize(cell.name)}.options` : `Table.${cell.name}`

/** Each line with the cell that it is for, if any. */
function linesOf(cells: Cell[], language: Language): [string, Cell?][] {
  const config = CONFIGS[language]
  const head = `${IMPORTS}\n${rowDeclarations(config)}\nexport interface Other { other: boolean }`
  const outside: [string, Cell][] = []
  const members: [string, Cell][] = []
  for (const cell of cells) {
    const text = textOf(cell)
    if ('config' in text) {
      const plugin = `export interface ${capitalize(cell.name)} extends FramePlugin<{ ${config}; ${text.config} }> {}`
      outside.push([plugin, cell])
    } else {
      if (text.declaration) outside.push([text.declaration, cell])
      members.push([text.member, cell])
    }
  }
  const opening = `export interface Table extends FramePlugin<{ ${config} }> {`
  return [...head.split('\n').map((line): [string] => [line]), ...outside, [opening], ...members, ['}\n']]
}

export function tableSpec(cells: Cell[], language: Language) {
  const lines = linesOf(cells, language).map(([line]) => line.replaceAll('§', ''))
  return { 'Table.plugin.ts': lines.join('\n') }
}

/** The cells that `check` refuses, with its reason. One error may hide another, so it is asked until it has none. */
export function refusedCells(cells: Cell[], language: Language): Map<Cell, string> {
  const lines = linesOf(cells, language)
  const refused = new Map<Cell, string>()
  for (const { line, message } of analyzeText(tableSpec(cells, language)).diagnostics.filter(isError)) {
    const [text, cell] = lines[line - 1]
    if (!cell) throw new Error(`${message}, in a line of no cell: ${text}`)
    refused.set(cell, message)
  }
  if (refused.size === 0) return refused
  const rest = cells.filter((cell) => !refused.has(cell))
  return new Map([...refused, ...refusedCells(rest, language)])
}
