// Whatever `check` still refuses in a draft is given a looser type, and noted, until the draft passes.
import path from 'node:path'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { Package } from '../../model/types.js'
import { analyze } from '../../package/analyze.js'
import { ts, type TS } from '../../spec/compiler.js'
import { descendants, unwrap } from '../../spec/syntax.js'
import { labelIn } from './draft-plugins.js'
import { IMPORTS, type Draft } from './draft.js'
import { parse } from './old-program.js'

type Slot = TS.PropertySignature | TS.MethodSignature | TS.ParameterDeclaration
type Declaration = TS.InterfaceDeclaration | TS.TypeAliasDeclaration | TS.EnumDeclaration

const LOOSEST = ['AnyMap', 'Frame', 'string']

const isSlot = (node: TS.Node): node is Slot =>
  ts.isPropertySignature(node) || ts.isMethodSignature(node) || (ts.isParameter(node) && isSlot(node.parent))

/** Objects become `AnyMap`. A union that has none loses its last member, but stays optional. */
function loosened(written: TS.TypeNode): string {
  const node = unwrap(written)
  if (ts.isArrayTypeNode(node)) {
    const element = loosened(node.elementType)
    return element.includes(' | ') ? `(${element})[]` : `${element}[]`
  }
  if (ts.isUnionTypeNode(node)) {
    const members = [...new Set(node.types.map(loosened))]
    const last = members.findLastIndex((member) => member !== 'undefined')
    if (members.join(' | ') === node.getText()) members.splice(last, 1, ...(last === 0 ? ['string'] : []))
    return members.join(' | ')
  }
  if (ts.isFunctionTypeNode(node)) return isSlot(node.parent) ? '() => void' : 'string'
  if (!ts.isTypeReferenceNode(node)) return node.getText()
  const [name, value] = [node.typeName.getText(), node.typeArguments?.[0]]
  if (name === 'Promise' && value) return `Promise<${loosened(value)}>`
  const isStruct = node.getSourceFile().text.includes(`export interface ${name} {`)
  return name === 'Record' || name === 'Error' || isStruct ? 'AnyMap' : node.getText()
}

/** The next type to try. The last is `string`, which can hold any value as JSON. */
function looserType(node: TS.TypeNode): string {
  const [text, looser] = [node.getText(), loosened(node)]
  if (looser !== text) return looser
  return text.startsWith('Promise<') && text !== 'Promise<string>' ? 'Promise<string>' : 'string'
}

function labelOf(slot: Slot, owner: string): string {
  if (ts.isParameter(slot)) return labelIn(`${owner}.${slot.parent.name?.getText()}`, slot.name.getText())
  if (ts.isMethodSignature(slot)) return labelIn(`${owner}.${slot.name.getText()}`)
  return ts.isTypeLiteralNode(slot.parent)
    ? `The options of \`${owner}\``
    : `\`${owner}.${slot.name.getText()}\``
}

/** The text with the place of the problem loosened, unless it is as loose as can be. */
function mended(file: TS.SourceFile, problem: Diagnostic, draft: Draft): string | undefined {
  const { line, column, code, message } = problem
  const offset = (file.getLineStarts()[line - 1] ?? NaN) + column - 1
  const holdsProblem = (node: TS.Node): boolean => node.getStart() <= offset && offset < node.end
  const declaration = file.statements.find(holdsProblem) as Declaration | undefined
  if (!declaration) return undefined
  const slot = descendants(declaration, isSlot).findLast(holdsProblem)
  const replace = (start: number, end: number, text: string, note: string): string => {
    draft.untyped.add(`${note}: ${message}.`)
    return file.text.slice(0, start) + text + file.text.slice(end)
  }
  const { text: name } = declaration.name
  if (slot?.type) {
    const [label, type, looser] = [labelOf(slot, name), slot.type.getText(), looserType(slot.type)]
    const doc = file.text.slice(slot.pos, slot.getStart())
    if (code.endsWith('-default') && doc.includes('@default')) {
      const note = `${label} has no default in JS, so native code must supply one`
      return replace(slot.pos, slot.getStart(), doc.replace(/@default\w*/g, 'Default:'), note)
    }
    const note = `${label} is \`${looser}\` in place of \`${type}\``
    return LOOSEST.includes(type) ? undefined : replace(slot.type.getStart(), slot.type.end, looser, note)
  }
  const text = declaration.getText()
  if (/extends FramePlugin<|= (AnyMap|string|number)$/.test(text)) return undefined
  const looser = ts.isInterfaceDeclaration(declaration) ? 'AnyMap' : text.includes("'") ? 'string' : 'number'
  const alias = `export type ${name} = ${looser}`
  return replace(declaration.getStart(), declaration.end, alias, `\`${name}\` is \`${looser}\``)
}

function importsOf(file: TS.SourceFile): string {
  const words = descendants(file, ts.isIdentifier).map(({ text }) => text)
  const statements = Object.entries(IMPORTS).map(([source, names]) => {
    const used = names.filter((name) => words.includes(name))
    return used.length > 0 ? `import type { ${used.join(', ')} } from '${source}'\n` : ''
  })
  return statements.join('')
}

/** A whole spec that passes, from its `body` without imports. */
export function repairedSpec(body: string, draft: Draft, root: string, pkg: Package): string {
  const name = path.join(root, 'src/Draft.plugin.ts')
  const file = parse(name, body)
  // While it is checked the imports come last, so that they move no line.
  const overlay = new Map([[name, `${body}\n${importsOf(file)}`]])
  for (const problem of analyze([name], { root, pkg, overlay }).diagnostics) {
    const isRefused = problem.severity === 'error' || problem.code === 'unused-default'
    const looser = isRefused ? mended(file, problem, draft) : undefined
    if (looser) return repairedSpec(looser, draft, root, pkg)
  }
  return `${importsOf(file)}\n${body}\n`
}
