// The text that `frame-plugin types` prints.
import { allObjects } from '../model/queries.js'
import { methodSignature, propertySignatures } from '../model/signatures.js'
import { canPass, COLUMNS, typeRows } from '../model/type-rows.js'
import type { Column } from '../model/type-table.js'
import type { Method, Model, Property, Type } from '../model/types.js'

const UNSUPPORTED = '—'

export function typeTableText(): string {
  const rows = [Object.values(COLUMNS), ...typeRows()].map((row) => row.map((cell) => cell ?? UNSUPPORTED))
  const widths = Object.values(COLUMNS).map((_, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  )
  rows.splice(
    1,
    0,
    widths.map((width) => '─'.repeat(width)),
  )
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(widths[column] ?? 0))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('')
}

function memberLines(member: Method | Property): string[] {
  const isMethod = 'result' in member
  const types: Type[] = isMethod
    ? [...member.parameters.map(({ type }) => type), member.result]
    : [member.type]
  return (Object.entries(COLUMNS) as [Column, string][]).flatMap(([column, title]) => {
    const spell = (): string[] =>
      isMethod ? [methodSignature(member, column)] : propertySignatures(member, column)
    const lines = column === 'js' || canPass(types, column) ? spell() : [UNSUPPORTED]
    return lines.map((line, index) => `  ${(index === 0 ? title : '').padEnd(8)}${line}`)
  })
}

/** Each member's four signatures. The JS one shows the names that lowered types have natively. */
export function signaturesText(model: Model): string {
  const blocks = allObjects(model).flatMap(({ name, properties, methods }) =>
    [...properties, ...methods].map((member) =>
      [`${name}.${member.name}`, ...memberLines(member), ''].join('\n'),
    ),
  )
  return blocks.join('\n')
}
