// A type without a name is named after where it is written, so that edits elsewhere never rename it.
import path from 'node:path'
import { capitalize } from '../model/native-names.js'
import { ts, type TS } from './compiler.js'
import { unwrap } from './syntax.js'

export function pascalCase(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .split(/[^A-Za-z0-9]+/)
    .map(capitalize)
    .join('')
}

/** `FaceDetector` for `face-detector.plugin.ts`. */
export const nameAfterFile = ({ fileName }: TS.SourceFile): string =>
  pascalCase(path.basename(fileName).replace(/\..*/, '')).replace(/^\d+/, '')

const nameOf = ({ name }: TS.NamedDeclaration): string => pascalCase(name?.getText() ?? '')

const suffixes = new WeakMap<TS.Node, string[]>()

/** What a member could be called: after each of its tags, then after each of its fields. */
function suffixesOf(node: TS.TypeLiteralNode): string[] {
  const known = suffixes.get(node)
  if (known) return known
  const { members } = node
  const tags = members.flatMap((member) => {
    const type = ts.isPropertySignature(member) && member.type
    if (!type || !ts.isLiteralTypeNode(type)) return []
    const { literal } = type
    return ts.isStringLiteral(literal)
      ? pascalCase(literal.text)
      : nameOf(member) + pascalCase(literal.getText().replace('-', 'minus '))
  })
  const found = [...tags, ...members.map((member) => `With${nameOf(member)}`)]
  suffixes.set(node, found)
  return found
}

/** Tells apart the inline objects of one union by what only this one has, so that their order does not matter. */
function memberSuffix(member: TS.TypeNode, union: TS.UnionTypeNode): string {
  const others = union.types
    .map(unwrap)
    .filter((one): one is TS.TypeLiteralNode => one !== member && ts.isTypeLiteralNode(one))
  // A lone one needs a suffix only where an alias gives the plain name to the union.
  const needsSuffix = others.length > 0 || ts.isTypeAliasDeclaration(union.parent)
  if (!needsSuffix || !ts.isTypeLiteralNode(member)) return ''
  const isOwn = (suffix: string): boolean => !others.some((other) => suffixesOf(other).includes(suffix))
  return suffixesOf(member).find(isOwn) ?? `With${member.members.map(nameOf).join('')}`
}

const isSlot = (node: TS.Node): node is TS.NamedDeclaration =>
  ts.isPropertySignature(node) || ts.isMethodSignature(node) || ts.isAccessor(node) || ts.isParameter(node)

/** `FaceBounds` for the node of `Face.bounds`. Undefined inside a generic, where one node has many types. */
export function placeOf(start: TS.Node): string | undefined {
  let name = ''
  let child: TS.Node | undefined
  for (let node = start; !ts.isSourceFile(node); child = node, node = node.parent) {
    if ((node as TS.InterfaceDeclaration).typeParameters || ts.isMappedTypeNode(node)) return undefined
    if (ts.isFunctionLike(node) && child !== undefined && child === node.type) name = `Result${name}`
    if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return node.name.text + name
    if (isSlot(node)) {
      name = nameOf(node) + name
    } else if (child && ts.isUnionTypeNode(node)) {
      name = memberSuffix(unwrap(child as TS.TypeNode), node) + name
    } else if (child && ts.isTupleTypeNode(node)) {
      name = `Item${node.elements.indexOf(child as TS.TypeNode) + 1}${name}`
    } else if (child && ts.isArrayTypeNode(node) && ts.isTypeAliasDeclaration(node.parent)) {
      name = `Item${name}`
    }
  }
  return undefined
}
