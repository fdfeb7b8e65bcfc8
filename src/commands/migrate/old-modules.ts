// The functions of the native modules that the old package had beside its plugins.
import { camelCase } from 'change-case'
import { ts, type TS } from '../../spec/compiler.js'
import { descendants } from '../../spec/syntax.js'
import type { OldExport } from './old-exports.js'
import { bare, INIT_CALL, isUntyped, type OldFunction, type OldProgram } from './old-program.js'

const REGISTRY = /(^|\.)NativeModules(Proxy)?$/
const LOOKUP = /\bTurboModuleRegistry\.get(Enforcing)?$|\brequire(Optional)?NativeModule\)?$/
/** What React Native itself asks of a module that sends events. */
export const EVENT_METHODS = ['addListener', 'removeListeners']

/** The `a` of `const { b } = a`, given the declaration of `b`. */
const destructured = (node: TS.Node): TS.Expression | undefined =>
  ts.isBindingElement(node) ? node.parent.parent.initializer : undefined

const isRegistry = (node?: TS.Expression): boolean =>
  node !== undefined && REGISTRY.test(bare(node).getText())
const isLookup = (node: TS.Node): node is TS.CallExpression =>
  ts.isCallExpression(node) && LOOKUP.test(node.expression.getText())
const isAccess = (node: TS.Node): node is TS.AccessExpression =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)

function isModule(program: OldProgram, written: TS.Expression | undefined): boolean {
  return (written ? program.originsOf(written) : []).some(
    (node) =>
      isLookup(node) ||
      (isAccess(node) && isRegistry(node.expression)) ||
      program.declarationsOf(node).map(destructured).some(isRegistry),
  )
}

export const usesModule = (program: OldProgram, code: TS.Node[]): boolean =>
  code
    .flatMap((node) => descendants(destructured(node) ?? node, ts.isIdentifier))
    .some((name) => REGISTRY.test(name.text) || isModule(program, name))

/** The native functions that some code calls, itself or through the package's own helpers. */
function nativeNamesIn(program: OldProgram, nodes: TS.Node[], seen = new Set(nodes)): string[] {
  const calls = nodes.flatMap((node) => descendants(node, ts.isCallExpression))
  return calls.flatMap(({ expression }) => {
    const callee = bare(expression)
    if (isAccess(callee) && isModule(program, callee.expression)) {
      if (ts.isPropertyAccessExpression(callee)) return callee.name.text
      return ts.isStringLiteralLike(callee.argumentExpression) ? callee.argumentExpression.text : []
    }
    const declarations = program.declarationsOf(callee)
    const taken = declarations.filter(ts.isBindingElement).find((one) => isModule(program, destructured(one)))
    if (taken) return (taken.propertyName ?? taken.name).getText()
    const helpers = declarations.filter((one) => program.isOwn(one) && !seen.has(one) && seen.add(one))
    return nativeNamesIn(program, helpers, seen)
  })
}

function readSignature({ checker }: OldProgram, name: string, signature: TS.Signature): OldFunction {
  const result = signature.getReturnType()
  return {
    name: /^[A-Z]/.test(name) ? camelCase(name) : name,
    declarations: [],
    parameters: signature.parameters,
    result: isUntyped(checker.getAwaitedType(result) ?? result) ? undefined : result,
  }
}

/** An exported function that calls a native module, with the signature that its users know. */
function wrapperOf(program: OldProgram, old: OldExport): OldFunction[] {
  const { checker } = program
  const { ownName: name, code: declarations } = old
  if (old.reactRole || declarations.some((node) => INIT_CALL.test(node.getText()))) return []
  const signature = old.symbols
    .flatMap((symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures())
    .find(({ parameters }) => parameters.every((one) => !isUntyped(checker.getTypeOfSymbol(one))))
  const called = signature ? nativeNamesIn(program, declarations) : []
  const nativeNames = [...new Set(called)].filter((one) => !EVENT_METHODS.includes(one))
  if (!signature || !nativeNames[0]) return []
  const ownName = name === 'default' ? nativeNames[0] : name
  return [{ ...readSignature(program, ownName, signature), nativeNames, declarations }]
}

/** The types that the code gives its modules: a TurboModule's spec, an Expo module's class, a cast. */
function moduleTypes(program: OldProgram): TS.Type[] {
  const { checker, files } = program
  const typeNodes = files.flatMap((file) => descendants(file, ts.isTypeNode))
  return typeNodes.flatMap((node) => {
    const { parent } = node
    const typed = ts.isVariableDeclaration(parent) ? parent.initializer : undefined
    const value = ts.isAssertionExpression(parent) ? parent.expression : typed
    if (!isLookup(parent) && !isRegistry(value) && !isModule(program, value)) return []
    const type = checker.getNonNullableType(checker.getTypeFromTypeNode(node))
    return isRegistry(value) ? type.getProperties().map((one) => checker.getTypeOfSymbol(one)) : [type]
  })
}

export function findModuleFunctions(program: OldProgram, exported: OldExport[]): OldFunction[] {
  const { checker } = program
  const wrappers = exported.flatMap((old) => wrapperOf(program, old))
  const skipped = [...EVENT_METHODS, ...wrappers.flatMap(({ nativeNames = [] }) => nativeNames)]
  const members = moduleTypes(program).flatMap((type) => checker.getNonNullableType(type).getProperties())
  const declared = members.flatMap((member) => {
    const { name, declarations = [] } = member
    const [signature] = checker.getNonNullableType(checker.getTypeOfSymbol(member)).getCallSignatures()
    if (!signature || skipped.includes(name)) return []
    return { ...readSignature(program, name, signature), nativeNames: [name], declarations }
  })
  // The same function may be exported from several paths, and the same type be given to several variables.
  const isSame = (one: OldFunction, other: OldFunction): boolean =>
    one.name === other.name && one.declarations[0] === other.declarations[0]
  return [...wrappers, ...declared].filter((one, _, all) => all.find((other) => isSame(one, other)) === one)
}
