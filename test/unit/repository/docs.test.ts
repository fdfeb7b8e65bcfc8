// The tables in the docs are made from the code. `npx vitest run docs -u` writes them again.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { format, resolveConfig } from 'prettier'
import { expect, test } from 'vitest'
import { CATALOGUE } from '../../../src/diagnostics/catalogue.js'
import { COLUMNS, EXAMPLES, typeRows } from '../../../src/model/type-rows.js'
import { TYPE_KINDS } from '../../../src/model/type-table.js'
import { PEERS } from '../../../src/model/versions.js'
import { REPOSITORY } from '../../support/workspace.js'

async function expectTable(page: string, head: string[], rows: string[][]) {
  const file = path.join(REPOSITORY, 'docs', page)
  const table = [head, head.map(() => '---'), ...rows].map(
    (row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`,
  )
  const [before, after] = readFileSync(file, 'utf8').split(/<!-- table -->[^]*<!-- \/table -->/)
  const text = `${before}<!-- table -->\n\n${table.join('\n')}\n\n<!-- /table -->${after}`
  await expect(await format(text, { ...(await resolveConfig(file)), filepath: file })).toMatchFileSnapshot(
    file,
  )
}

test('the type table has an example of every kind, and the docs show it', async () => {
  expect(new Set(EXAMPLES.map(({ type }) => type.kind))).toEqual(new Set(TYPE_KINDS))
  const rows = typeRows().map((row) => row.map((cell) => (cell === undefined ? '—' : `\`${cell}\``)))
  await expectTable('types.md', Object.values(COLUMNS), rows)
})

test('the docs list every diagnostic code', async () => {
  const rows = Object.entries(CATALOGUE).map(([code, { severity, summary }]) => [
    `\`${code}\``,
    severity,
    summary,
  ])
  await expectTable('diagnostics.md', ['Code', 'Severity', 'Reported when'], rows)
})

test('the docs list the range of every peer', async () => {
  const rows = Object.entries(PEERS).map(([name, { range, lowerEnd }]) => [name, `\`${range}\``, lowerEnd])
  await expectTable('versions.md', ['Package', 'Range', 'Why no older'], rows)
})
