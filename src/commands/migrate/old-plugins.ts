// Each `initFrameProcessorPlugin`, and the worklets that call the plugin that it returns.
import { ts, type TS } from '../../spec/compiler.js'
import { descendants } from '../../spec/syntax.js'
import { isConstant, readOptions, type OldOptions } from './old-options.js'
import { bare, INIT_CALL, isUntyped, isWrapper, type OldFunction, type OldProgram } from './old-program.js'

export interface OldPlugin {
  /** What the native code registered it as. */
  name: string
  inits: TS.CallExpression[]
  options: OldOptions[]
  /** Each `plugin.call(frame, …)`. */
  calls: TS.CallExpression[]
}

const calleeOf = ({ expression }: TS.CallExpression): string =>
  ts.isPropertyAccessExpression(expression) ? expression.name.text : expression.getText()
const isInit = (node: TS.Node): node is TS.CallExpression =>
  ts.isCallExpression(node) && INIT_CALL.test(calleeOf(node)) && node.arguments.length > 0

/** A name may come from a constant, an enum, or the parameter of a shared wrapper. */
function namesOf(program: OldProgram, written: TS.Expression | undefined, seen: Set<TS.Node>): string[] {
  return (written ? program.originsOf(written, seen) : []).flatMap((node) => {
    const type = program.checker.getTypeAtLocation(node)
    const parts = type.isUnion() ? type.types : [type]
    if (parts.every((part) => part.isStringLiteral())) return parts.map(({ value }) => value)
    const parameter = program.declarationsOf(node).find(ts.isParameter)
    if (!parameter) return []
    return program.calls
      .filter((call) => program.checker.getResolvedSignature(call)?.declaration === parameter.parent)
      .flatMap((call) =>
        namesOf(program, call.arguments[parameter.parent.parameters.indexOf(parameter)], seen),
      )
  })
}

/** The nearest init calls that some code depends on, through variables, assignments, hooks and helpers. */
export function initsBehind(program: OldProgram, code: TS.Node[], seen = new Set(code)): TS.CallExpression[] {
  const found = code.flatMap((node) => descendants(node, isInit))
  if (found.length > 0 || code.length === 0) return found
  const declarations = code
    .flatMap((node) => descendants(node, ts.isIdentifier))
    .flatMap((name) => program.declarationsOf(name))
    .filter((one) => !ts.isSourceFile(one) && program.isOwn(one))
  const assigned = declarations.flatMap((one) =>
    descendants(one.getSourceFile(), ts.isBinaryExpression)
      .filter(({ operatorToken }) => ['=', '??=', '||='].includes(operatorToken.getText()))
      .flatMap(({ left, right }) => (program.declarationsOf(left).includes(one) ? right : [])),
  )
  const next = [...declarations, ...assigned].filter((node) => !seen.has(node) && seen.add(node))
  return initsBehind(program, next, seen)
}

/** `Function.prototype.call` is all over compiled code, so the first argument must look like a frame. */
function isPluginCall({ checker }: OldProgram, call: TS.CallExpression): boolean {
  const [frame] = call.arguments
  if (!frame || !call.expression.getText().endsWith('.call')) return false
  return /frame/i.test(`${frame.getText()} ${checker.typeToString(checker.getTypeAtLocation(frame))}`)
}

/** `registered` has the names in the native code. They stand for a name that the JS only knows at run time. */
export function findPlugins(program: OldProgram, registered: string[], packageName: string): OldPlugin[] {
  const fallback = registered.length > 0 ? registered : [packageName]
  const loads = program.calls.filter(isInit).map((init) => {
    const names = namesOf(program, init.arguments[0], new Set())
    return { init, names: names.length > 0 ? names : fallback }
  })
  // Some packages leave the JS side to their users.
  const names = new Set(loads.length > 0 ? loads.flatMap((load) => load.names) : registered)
  const pluginCalls = loads.length > 0 ? program.calls.filter((one) => isPluginCall(program, one)) : []
  return [...names].map((name) => {
    const inits = loads.filter((load) => load.names.includes(name)).map(({ init }) => init)
    const calls = pluginCalls.filter(
      (call) =>
        names.size === 1 || initsBehind(program, [call.expression]).some((one) => inits.includes(one)),
    )
    const options = inits.flatMap((init) => readOptions(program, init.arguments[1]) ?? [])
    // If one init passes no options, users could leave them out.
    const isOptional = options.length < inits.length || options.some((one) => one.isOptional)
    return { name, inits, calls, options: options.map((one) => ({ ...one, isOptional })) }
  })
}

/** The function whose parameter is the frame of a `plugin.call(frame, …)`. */
function workletAround(call: TS.CallExpression): TS.SignatureDeclaration | undefined {
  return ts.findAncestor(call, (node): node is TS.SignatureDeclaration => frameIndexIn(node, call) >= 0)
}

function frameIndexIn(node: TS.Node, { arguments: [frame] }: TS.CallExpression): number {
  const names = ts.isFunctionLike(node) ? node.parameters.map(({ name }) => name.getText()) : []
  return frame ? names.indexOf(bare(frame).getText()) : -1
}

/** The worklet itself, or the variable or property that holds it. An anonymous callback has none. */
function namedWorkletAround(call: TS.CallExpression): TS.NamedDeclaration | undefined {
  const worklet = workletAround(call)
  if (!worklet || worklet.name) return worklet
  const { parent } = worklet
  const isMemoized = ts.isCallExpression(parent) && parent.expression.getText().endsWith('useCallback')
  const node = isMemoized ? parent.parent : parent
  const isProperty = ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node)
  return isProperty || ts.isVariableDeclaration(node) ? node : undefined
}

/** A JS file may be a build of any other file, and `scan.ios.ts` stands beside `scan.android.ts`. */
function areInOneWorklet(...calls: TS.CallExpression[]): boolean {
  const [one, other] = calls.map(namedWorkletAround)
  if (!one || !other || one.getSourceFile() === other.getSourceFile()) return one === other
  const files = [one, other].map((node) => node.getSourceFile().fileName)
  const stems = new Set(files.map((file) => file.replace(/\.[^/]*$/, '')))
  const mayBeCopy = stems.size === 1 || files.some((file) => /\.[cm]?jsx?$/.test(file))
  return mayBeCopy && one.name?.getText() === other.name?.getText()
}

/** An interface's member, or a `.d.ts` beside compiled JS, may say more than the function itself. */
function typeDeclarationOf({ files }: OldProgram, name: string): TS.Declaration | undefined {
  const isDeclared = (node: TS.Node): node is TS.NamedDeclaration =>
    ts.isMethodSignature(node) ||
    ts.isPropertySignature(node) ||
    (node.getSourceFile().isDeclarationFile &&
      (ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node)))
  return files.flatMap((file) => descendants(file, isDeclared)).find((node) => node.name?.getText() === name)
}

/** The text of what these calls pass after the frame, if it is constant and always the same. */
function sharedConstant(calls: TS.CallExpression[]): string | undefined {
  const values = calls.map(({ arguments: [, value] }) => value && bare(value))
  const spellings = new Set(values.map((one) => one?.getText().replace(/[\s'",]/g, '')))
  return spellings.size === 1 && values[0] && isConstant(values[0]) ? values[0].getText() : undefined
}

function readWorklet(program: OldProgram, call: TS.CallExpression, calls: TS.CallExpression[]): OldFunction {
  const { checker } = program
  const worklet = workletAround(call)
  const name = namedWorkletAround(call)?.name?.getText() ?? ''
  const declaration = typeDeclarationOf(program, name)
  const isTyped =
    /\.tsx?$/.test(call.getSourceFile().fileName) && worklet?.parameters.every(({ type }) => type)
  const [declared] = declaration && !isTyped ? checker.getTypeAtLocation(declaration).getCallSignatures() : []
  const signature = declared ?? (name && worklet ? checker.getSignatureFromDeclaration(worklet) : undefined)
  // The result's type is the worklet's own, or else that of the cast or the variable around the call.
  const cast = ts.findAncestor(call, ({ parent }) => !isWrapper(parent)) ?? call
  const variableType = ts.isVariableDeclaration(cast.parent) ? cast.parent.type : undefined
  const castType = checker.getTypeAtLocation(variableType ?? cast)
  const results = [signature?.getReturnType() ?? castType, castType].filter((type) => !isUntyped(type))
  const options = readOptions(program, call.arguments[1])
  const constant = options && sharedConstant(calls)
  return {
    name,
    declarations: [...calls.map(namedWorkletAround), declaration].filter((node) => node !== undefined),
    parameters: signature?.parameters ?? [],
    frameIndex: worklet && frameIndexIn(worklet, call),
    constant,
    passed: constant ? undefined : options,
    result: results.find(({ flags }) => !(flags & ts.TypeFlags.Void)) ?? results[0],
    forwardsResult: ts.isReturnStatement(cast.parent) || ts.isArrowFunction(cast.parent),
  }
}

/** An anonymous worklet gets the `fallbackName`, and gives way to one of that name. */
export function workletsOf(program: OldProgram, { calls }: OldPlugin, fallbackName: string): OldFunction[] {
  if (calls.length === 0) return [{ name: 'call', declarations: [], parameters: [], isMadeUp: true }]
  const groups: [TS.CallExpression, ...TS.CallExpression[]][] = []
  for (const call of calls) {
    const group = groups.find((others) => others.every((other) => areInOneWorklet(call, other)))
    if (group) group.push(call)
    else groups.push([call])
  }
  const worklets = groups.map((group) => readWorklet(program, group[0], group))
  const isTaken = worklets.some(({ name }) => name === fallbackName)
  return worklets.flatMap((one) => (one.name ? one : isTaken ? [] : { ...one, name: fallbackName }))
}
