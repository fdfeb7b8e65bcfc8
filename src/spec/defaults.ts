// The value of a `@default` tag. It is parsed as a literal, never run.
import { withoutOptional } from '../model/queries.js'
import type { DefaultValue, Type } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { enumDeclarationOf } from './read-enum.js'
import type { Reader } from './reader.js'
import { unionMembers } from './syntax.js'

export function defaultTextOf(doc: string | undefined): string | undefined {
  const text = /(?:^|\s)@default(?:Value)?(?![\w-])([^]*?)(?=\n\s*@\w|$)/.exec(doc ?? '')?.[1]?.trim()
  return text?.replace(/^```\w*\n([^]*)```$|^`([^`]*)`$/, '$1$2').trim()
}

/** `Quality.High`, where `Quality` is an enum that the option's type is made of. */
function enumValue(
  reader: Reader,
  node: TS.PropertyAccessExpression,
  type: TS.Type,
): DefaultValue | undefined {
  const member = [...unionMembers(type).flatMap((one) => enumDeclarationOf(one) ?? []), ...reader.used]
    .filter(ts.isEnumDeclaration)
    .flatMap(({ name, members }) => (name.text === node.expression.getText() ? members : []))
    .find(({ name }) => name.getText() === node.name.text)
  return member && reader.checker.getConstantValue(member)
}

function evaluate(reader: Reader, node: TS.Expression, type: TS.Type): DefaultValue | undefined {
  if (node.kind === ts.SyntaxKind.NullKeyword) return null
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false
  if (ts.isStringLiteralLike(node)) return node.text
  if (ts.isNumericLiteral(node)) return Number(node.text)
  if (ts.isBigIntLiteral(node)) return BigInt(node.text.slice(0, -1))
  if (ts.isIdentifier(node)) return node.text === 'Infinity' ? Infinity : undefined
  if (ts.isPropertyAccessExpression(node)) return enumValue(reader, node, type)
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const operand = evaluate(reader, node.operand, type)
    return typeof operand === 'number' || typeof operand === 'bigint' ? -operand : undefined
  }
  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.map((element) => evaluate(reader, element, type))
    return items.every((item) => item !== undefined) ? items : undefined
  }
  if (!ts.isObjectLiteralExpression(node)) return undefined
  const entries: [string, DefaultValue][] = []
  for (const property of node.properties) {
    if (!ts.isPropertyAssignment(property) || ts.isComputedPropertyName(property.name)) return undefined
    const value = evaluate(reader, property.initializer, type)
    if (value === undefined) return undefined
    entries.push([property.name.text, value])
  }
  return Object.fromEntries(entries)
}

function parseExpression(text: string): TS.Expression | undefined {
  const file = ts.createSourceFile('default.ts', `(${text}\n)`, ts.ScriptTarget.ES2022, true)
  const [statement, ...more] = file.statements
  const { parseDiagnostics } = file as TS.SourceFile & { parseDiagnostics: unknown[] }
  if (!statement || more.length + parseDiagnostics.length > 0 || !ts.isExpressionStatement(statement))
    return undefined
  return ts.isParenthesizedExpression(statement.expression) ? statement.expression.expression : undefined
}

/** The whole text, or its first line when prose follows the value. */
export function parseDefault(reader: Reader, text: string, type: TS.Type): DefaultValue | undefined {
  const node = parseExpression(text) ?? parseExpression(text.replace(/\n[^]*/, ''))
  return node && evaluate(reader, node, type)
}

function objectFits(reader: Reader, value: Record<string, DefaultValue>, type: TS.Type): boolean {
  const { checker } = reader
  const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)
  if (!isObject || type.getCallSignatures().length > 0) return false
  const isGiven = ({ name, flags }: TS.Symbol): boolean =>
    Object.hasOwn(value, name) || Boolean(flags & ts.SymbolFlags.Optional)
  const fits = ([name, item]: [string, DefaultValue]): boolean => {
    const field = type.getProperties().find((one) => one.name === name)
    const expected = field ? checker.getTypeOfSymbol(field) : type.getStringIndexType()
    return expected !== undefined && fitsType(reader, item, expected)
  }
  return (
    checker.getPropertiesOfType(checker.getApparentType(type)).every(isGiven) &&
    Object.entries(value).every(fits)
  )
}

export function fitsType(reader: Reader, value: DefaultValue, whole: TS.Type): boolean {
  const { checker } = reader
  return unionMembers(whole).some((type) => {
    if (value === null) return Boolean(type.flags & ts.TypeFlags.Null)
    if (typeof value === 'boolean') return checker.typeToString(type) === String(value)
    if (typeof value === 'bigint') {
      if (type.getProperty('__unsignedTag')) return BigInt.asUintN(64, value) === value
      return type.getProperty('__signedTag') !== undefined && BigInt.asIntN(64, value) === value
    }
    if (typeof value !== 'object') {
      if (type.isLiteral()) return type.value === value
      const literal =
        typeof value === 'string' ? checker.getStringLiteralType(value) : checker.getNumberLiteralType(value)
      return checker.isTypeAssignableTo(literal, type)
    }
    if (!Array.isArray(value)) return objectFits(reader, value, type)
    if (!checker.isArrayType(type) && !checker.isTupleType(type)) return false
    const elements = checker.getTypeArguments(type as TS.TypeReference)
    if (checker.isTupleType(type) && elements.length !== value.length) return false
    return value.every((item, index) => fitsType(reader, item, elements[index] ?? elements[0] ?? type))
  })
}

function sampleOf(type: Type, text: string): string | undefined {
  if (type.kind === 'enum') {
    const meant = type.cases.find(({ name }) => text.includes(name)) ?? type.cases[0]
    return type.backing === 'string' ? `'${meant?.name}'` : `${type.name}.${meant?.name}`
  }
  if (type.kind === 'int64' || type.kind === 'uint64') return /^\d{1,18}$/.test(text) ? `${text}n` : '0n'
  if (type.kind === 'string') return /^[\w .-]+$/.test(text) ? `'${text}'` : "''"
  return { number: '0', boolean: 'false', array: '[]', record: '{}', struct: '{ … }' }[type.kind as string]
}

export function exampleFor(type: Type, text: string): string {
  const sample = sampleOf(withoutOptional(type), text)
  if (sample === undefined)
    return 'Write a literal of that type, or remove `@default` and handle the absent option in native code'
  return `Write a literal of that type and nothing else, such as \`@default ${sample}\``
}
