// The worklets that call an old plugin, each once, with what the JS declares of them.
import { ts, type TS } from '../../spec/compiler.js'
import { descendants } from '../../spec/syntax.js'
import { bare, isUntyped, isWrapper, type OldProgram } from './old-program.js'

export interface OldWorklet {
  /** An anonymous callback has none. */
  name?: string
  /** Its own, those of its copies in other builds, and one in an interface or a `.d.ts` file. */
  declarations: TS.Node[]
  parameters: readonly TS.Symbol[]
  frameIndex?: number
  /** The second argument of each of its `plugin.call(frame, …)`. */
  passed: (TS.Expression | undefined)[]
  result?: TS.Type
  /** Whether it returns the plugin's result as it is. */
  forwardsResult: boolean
}

/** One `plugin.call(frame, …)`, with the function that takes that frame, and the node that names the function. */
interface Call {
  node: TS.CallExpression
  worklet?: TS.SignatureDeclaration
  frameIndex?: number
  named?: TS.NamedDeclaration
}

function namingNodeOf(worklet: TS.SignatureDeclaration): TS.NamedDeclaration | undefined {
  if (worklet.name) return worklet
  const { parent } = worklet
  const isMemoized = ts.isCallExpression(parent) && parent.expression.getText().endsWith('useCallback')
  const node = isMemoized ? parent.parent : parent
  const isNamed =
    ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)
  return isNamed ? node : undefined
}

function readCall(node: TS.CallExpression): Call {
  const frameName = node.arguments[0] && bare(node.arguments[0]).getText()
  const isFrame = ({ name }: TS.ParameterDeclaration): boolean => name.getText() === frameName
  const worklet = ts.findAncestor(
    node,
    (one): one is TS.SignatureDeclaration => ts.isFunctionLike(one) && one.parameters.some(isFrame),
  )
  return {
    node,
    worklet,
    frameIndex: worklet?.parameters.findIndex(isFrame),
    named: worklet && namingNodeOf(worklet),
  }
}

/** A JS file may be a build of any other file, and `scan.ios.ts` stands beside `scan.android.ts`. */
function isSameWorklet({ named: one }: Call, { named: other }: Call): boolean {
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

function readWorklet(program: OldProgram, calls: [Call, ...Call[]]): OldWorklet {
  const { checker } = program
  const [{ node, worklet, frameIndex, named }] = calls
  const name = named?.name?.getText()
  const declaration = name ? typeDeclarationOf(program, name) : undefined
  const isTypedHere =
    /\.tsx?$/.test(node.getSourceFile().fileName) && worklet?.parameters.every(({ type }) => type)
  const [declared] =
    declaration && !isTypedHere ? checker.getTypeAtLocation(declaration).getCallSignatures() : []
  const signature = declared ?? (named && worklet && checker.getSignatureFromDeclaration(worklet))
  // The result's type is the worklet's own, or else that of the cast or the variable around the call.
  const cast = ts.findAncestor(node, ({ parent }) => !isWrapper(parent)) ?? node
  const castType = checker.getTypeAtLocation(
    (ts.isVariableDeclaration(cast.parent) && cast.parent.type) || cast,
  )
  const results = [signature?.getReturnType() ?? castType, castType].filter((type) => !isUntyped(type))
  return {
    name,
    declarations: [...calls.flatMap((call) => call.named ?? []), ...(declaration ? [declaration] : [])],
    parameters: signature?.parameters ?? [],
    frameIndex,
    passed: calls.map((call) => call.node.arguments[1]),
    result: results.find(({ flags }) => !(flags & ts.TypeFlags.Void)) ?? results[0],
    forwardsResult: ts.isReturnStatement(cast.parent) || ts.isArrowFunction(cast.parent),
  }
}

export function workletsAround(program: OldProgram, pluginCalls: TS.CallExpression[]): OldWorklet[] {
  const groups: [Call, ...Call[]][] = []
  for (const call of pluginCalls.map(readCall)) {
    const group = groups.find((calls) => calls.every((other) => isSameWorklet(call, other)))
    if (group) group.push(call)
    else groups.push([call])
  }
  return groups.map((calls) => readWorklet(program, calls))
}
