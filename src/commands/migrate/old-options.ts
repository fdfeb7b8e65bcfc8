// What the old JS passed to a plugin as options: their type, and what they were if the user gave none.
import { ts, type TS } from '../../spec/compiler.js'
import { bare, hasFallback, initializerOf, isWrapper, type OldProgram } from './old-program.js'

export interface OldOptions {
  type: TS.Type
  /** Whether users could leave out the whole object. */
  isOptional: boolean
  /** For each field that the JS filled in, the expression that it used. */
  defaults: Map<string, TS.Expression>
}

/** A literal, or an array or an object of nothing else. */
export function isConstant(node: TS.Expression): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isConstant)
  if (ts.isObjectLiteralExpression(node))
    return node.properties.every((one) => ts.isPropertyAssignment(one) && isConstant(one.initializer))
  return ts.isLiteralExpression(node) || /^(true|false|-[\d.]+)$/.test(node.getText())
}

/** The `3` of `3`, of `limit ?? 3`, or of a `limit` that is declared as `limit = 3`. */
function defaultOf(program: OldProgram, node: TS.Expression, depth = 0): TS.Expression | undefined {
  if (ts.isObjectLiteralExpression(node) || isConstant(node)) return node
  if (isWrapper(node)) return defaultOf(program, node.expression, depth)
  const [declaration] = depth < 8 ? program.declarationsOf(node) : []
  const value = hasFallback(node) ? node.right : initializerOf(declaration)
  // A fallback is a default even if it is computed, but a variable may just hold what the user gave.
  const isFallback = !declaration || ts.isParameter(declaration) || ts.isBindingElement(declaration)
  return value && (defaultOf(program, value, depth + 1) ?? (isFallback ? value : undefined))
}

function defaultsIn(program: OldProgram, written: TS.Expression, depth = 0): [string, TS.Expression][] {
  const object = depth < 8 ? defaultOf(program, written) : undefined
  return (object && ts.isObjectLiteralExpression(object) ? [...object.properties] : []).flatMap((one) => {
    if (ts.isSpreadAssignment(one)) return defaultsIn(program, one.expression, depth + 1)
    const given = ts.isShorthandPropertyAssignment(one) ? one.name : initializerOf(one)
    const value = given && defaultOf(program, given)
    return value ? [[one.name.getText(), value]] : []
  })
}

/** Undefined where nothing was passed, or `{}`. */
export function readOptions(program: OldProgram, written: TS.Expression | undefined): OldOptions | undefined {
  if (written === undefined || /^(undefined|\{\s*\})$/.test(bare(written).getText())) return undefined
  // `{ ...options }` is `options` itself, with its name and docs.
  const node = bare(written)
  const [only, ...more] = ts.isObjectLiteralExpression(node) ? node.properties : []
  if (only && more.length === 0 && ts.isSpreadAssignment(only)) return readOptions(program, only.expression)
  const { checker } = program
  const type = checker.getWidenedType(checker.getTypeAtLocation(node))
  const isOptionalParameter = program
    .declarationsOf(node)
    .some((one) => ts.isParameter(one) && (one.questionToken ?? one.initializer))
  return {
    type: checker.getNonNullableType(type),
    isOptional: isOptionalParameter || (type.isUnion() && checker.getNonNullableType(type) !== type),
    defaults: new Map(defaultsIn(program, written)),
  }
}
