// Whatever `check` still refuses in a draft is given a looser type, and noted, until the draft passes.
import path from 'node:path'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { Package } from '../../model/types.js'
import { analyze } from '../../package/analyze.js'
import { ts, type TS } from '../../spec/compiler.js'
import { unwrap } from '../../spec/syntax.js'
import type { Draft } from './draft.js'
import { printDraft, type Line } from './print-draft.js'

/** Objects become `AnyMap`. A union that has none loses its last member. */
function loosenNode(draft: Draft, written: TS.TypeNode): string {
  const node = unwrap(written)
  if (ts.isArrayTypeNode(node)) {
    const element = loosenNode(draft, node.elementType)
    return element.includes(' | ') ? `(${element})[]` : `${element}[]`
  }
  if (ts.isUnionTypeNode(node)) {
    const members = [...new Set(node.types.map((member) => loosenNode(draft, member)))]
    return (members.join(' | ') === node.getText() ? members.slice(0, -1) : members).join(' | ')
  }
  if (ts.isFunctionTypeNode(node)) return ts.isTypeAliasDeclaration(node.parent) ? '() => void' : 'string'
  if (!ts.isTypeReferenceNode(node)) return node.getText()
  const [name, value] = [node.typeName.getText(), node.typeArguments?.[0]]
  if (name === 'Promise' && value) return `Promise<${loosenNode(draft, value)}>`
  const isStruct = draft.types.some((type) => type.name === name && type.fields)
  return name === 'Record' || name === 'Error' || isStruct ? 'AnyMap' : node.getText()
}

/** The next type to try. The last is `string`, which can hold any value as JSON. */
function looserType(draft: Draft, text: string): string {
  const required = text.replace(/ \| undefined$/, '')
  if (required !== text && required !== 'string') return `${looserType(draft, required)} | undefined`
  const [alias] = ts.createSourceFile('type.ts', `type T = ${text}`, ts.ScriptTarget.ES2022, true).statements
  const looser = alias && ts.isTypeAliasDeclaration(alias) ? loosenNode(draft, alias.type) : text
  if (looser !== text) return looser
  return text.startsWith('Promise<') && text !== 'Promise<string>' ? 'Promise<string>' : 'string'
}

/** Whether anything on the line could be loosened. */
function loosen(draft: Draft, { slotAt, type }: Line, { code, column, message }: Diagnostic): boolean {
  const slot = slotAt?.(column)
  if (slot?.doc && code.endsWith('-default')) {
    draft.untyped.add(`${slot.label} has no default in JS, so native code must supply one: ${message}.`)
    slot.doc = slot.doc.replace(/@default(Value)?\b/g, 'Default:')
    return true
  }
  if (slot && !['AnyMap', 'Frame', 'string'].includes(slot.type)) {
    const looser = looserType(draft, slot.type)
    draft.untyped.add(`${slot.label} is \`${looser}\` in place of \`${slot.type}\`: ${message}.`)
    slot.type = looser
    return true
  }
  if (type === undefined || /= (AnyMap|string|number)$/.test(type.text ?? '')) return false
  const looser = type.fields ? 'AnyMap' : type.text?.includes("'") ? 'string' : 'number'
  draft.untyped.add(`\`${type.name}\` is \`${looser}\`: ${message}.`)
  Object.assign(type, { fields: undefined, cases: undefined, text: `export type ${type.name} = ${looser}` })
  return true
}

export function repairedText(draft: Draft, root: string, pkg: Package): string {
  const file = path.join(root, 'src/Draft.plugin.ts')
  const lines = printDraft(draft)
  const text = lines.map((line) => `${line.text}\n`).join('')
  const loosened = new Set<number>()
  for (const problem of analyze([file], { root, pkg, overlay: new Map([[file, text]]) }).diagnostics) {
    const line = lines[problem.line - 1]
    const isRefused = problem.severity === 'error' || problem.code === 'unused-default'
    if (line && isRefused && !loosened.has(problem.line) && loosen(draft, line, problem))
      loosened.add(problem.line)
  }
  return loosened.size > 0 ? repairedText(draft, root, pkg) : text
}
