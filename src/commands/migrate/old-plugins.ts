// Each `initFrameProcessorPlugin`, with the calls of the plugin that it returns.
import { ts, type TS } from '../../spec/compiler.js'
import { descendants } from '../../spec/syntax.js'
import { optionsOfInits, type OldOptions } from './old-options.js'
import { INIT_CALL, type OldProgram } from './old-program.js'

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
    return { name, inits, calls, options: optionsOfInits(program, inits) }
  })
}
