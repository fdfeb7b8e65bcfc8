import { expect, test } from 'vitest'
import { EXAMPLES } from '../../../src/model/type-rows.js'
import { spellType } from '../../../src/model/type-table.js'
import type { Type } from '../../../src/model/types.js'
import { modelOf } from '../../support/model.js'
import { LANGUAGES } from '../harness/index.js'
import { CELLS, sampleOf, tableSpec, type Cell } from './cells.js'
import { isListedAsRefused } from './refusals.js'

/** What tells one row of the table from another. */
function rowOf(type: Type): unknown[] {
  switch (type.kind) {
    case 'array':
      return [type.kind, ['number', 'boolean', 'int64', 'uint64'].indexOf(type.inner.kind)]
    case 'variant':
      return [type.kind, type.alias !== undefined, type.members.some(({ kind }) => kind === 'null')]
    case 'callback':
      return [type.kind, type.sync, type.result.kind === 'void']
    case 'enum':
      return [type.kind, type.backing]
    case 'object':
      return [type.kind, type.module && type.name]
    default:
      return [type.kind]
  }
}

test('the echo suite has every row of the type table', () => {
  const results = CELLS.filter(({ position }) => position === 'result')
  const { methods } = modelOf(tableSpec(results, 'c++')).objects.find(({ name }) => name === 'Table')
  const echoed = methods.map(({ result }) => `${rowOf(result)}`)
  const missing = EXAMPLES.filter(({ type }) => !echoed.includes(`${rowOf(type)}`))
  expect(missing.map(({ type }) => spellType(type, 'js'))).toEqual([])
})

test.each(LANGUAGES)("CI's sample has every row and every position that %s accepts", (language) => {
  const accepted = CELLS.filter((cell) => !isListedAsRefused(cell, language))
  const namesIn = (cells: Cell[]) => new Set(cells.flatMap(({ row, position }) => [row, `as ${position}`]))
  expect(namesIn(sampleOf(accepted))).toEqual(namesIn(accepted))
})
