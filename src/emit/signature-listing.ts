// The text that `frame-plugin types` prints.
import { allObjects, signatureTypes } from '../model/queries.js'
import { methodSignature, propertySignatures } from '../model/signatures.js'
import { canPass, COLUMNS, typeRows } from '../model/type-rows.js'
import type { Column } from '../model/type-table.js'
import type { Method, Model, Property } from '../model/types.js'

const UNSUPPORTED = '—'

export function typeTableText(): string {
  const titles = Object.values(COLUMNS)
  const rows = typeRows().map((row) => row.map((cell) => cell ?? UNSUPPORTED))
  const widths = titles.map((title, at) => Math.max(title.length, ...rows.map((row) => row[at]?.length ?? 0)))
  const rule = widths.map((width) => '─'.repeat(width))
  const line = (row: string[]): string => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  ')
  return [titles, rule, ...rows].map((row) => `${line(row).trimEnd()}\n`).join('')
}

function memberLines(member: Method | Property): string[] {
  const isMethod = 'result' in member
  const types = isMethod ? signatureTypes(member) : [member.type]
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
