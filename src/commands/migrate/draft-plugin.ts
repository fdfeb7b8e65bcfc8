// One old plugin as a FramePlugin: init options become `options`, and each worklet a method.
import { camelCase } from 'change-case'
import { ts, type TS } from '../../spec/compiler.js'
import { pascalCase } from '../../spec/places.js'
import { docOf } from '../../spec/syntax.js'
import type { Draft, DraftMethod, DraftPlugin, DraftSlot } from './draft.js'
import type { OldPlugin } from './find-plugins.js'
import { bare, descendants, type OldProgram } from './old-program.js'
import type { Spot, TypeRewriter } from './rewrite-types.js'

export interface Drafting {
  program: OldProgram
  draft: Draft
  types: TypeRewriter
}

const FRAME: DraftSlot = { name: 'frame', label: '`frame`', type: 'Frame' }
const isUntyped = ({ flags }: TS.Type): boolean => Boolean(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))

/** What was passed as options, or undefined for `{}`. `{ ...options }` is `options` itself, with its name and docs. */
function typeOfArgument({ checker }: OldProgram, written: TS.Expression | undefined): TS.Type | undefined {
  const node = written && bare(written)
  if (node === undefined || node.getText() === 'undefined') return undefined
  const [only, ...more] = ts.isObjectLiteralExpression(node) ? node.properties : []
  if (ts.isObjectLiteralExpression(node) && only === undefined) return undefined
  const source = only && more.length === 0 && ts.isSpreadAssignment(only) ? bare(only.expression) : node
  return checker.getNonNullableType(checker.getWidenedType(checker.getTypeAtLocation(source)))
}

function draftOptions(
  { program, draft, types }: Drafting,
  { inits }: OldPlugin,
  name: string,
): DraftSlot | undefined {
  const argument = inits.map((init) => init.arguments[1]).find((one) => typeOfArgument(program, one))
  const type = typeOfArgument(program, argument)
  if (!argument || !type) return undefined
  const spot = { place: `${name}Options`, label: `The options of \`${name}\`` }
  const slot = { ...types.slot('options', type, spot), optional: false }
  const fields = draft.types.find((one) => one.name === slot.type)?.fields
  if (fields === undefined) {
    const wrapper = draft.claim(spot.place, 'type', false)
    draft.types.push({ name: wrapper, fields: [{ ...slot, name: 'settings', optional: true }] })
    draft.changes.add(`${spot.label} go inside \`{ settings }\`.`)
    return { ...slot, type: wrapper }
  }
  // A value that the old code fixed becomes a default.
  const literal = bare(argument)
  for (const { name, initializer } of ts.isObjectLiteralExpression(literal)
    ? literal.properties.filter(ts.isPropertyAssignment)
    : []) {
    const field = fields.find((one) => one.name === name.getText())
    const isConstant = ts.isLiteralExpression(initializer) || /^(true|false)$/.test(initializer.getText())
    if (field && isConstant)
      Object.assign(field, { optional: true, doc: `@default ${initializer.getText()}` })
  }
  return slot
}

/** The node that names a function and carries its doc comment. An anonymous callback has none. */
function holderOf(worklet: TS.SignatureDeclaration): TS.NamedDeclaration | undefined {
  if (worklet.name) return worklet
  const isWrapped =
    ts.isCallExpression(worklet.parent) && /useCallback$/.test(worklet.parent.expression.getText())
  const holder = isWrapped ? worklet.parent.parent : worklet.parent
  return ts.isPropertyAssignment(holder) ||
    ts.isVariableDeclaration(holder) ||
    ts.isPropertyDeclaration(holder)
    ? holder
    : undefined
}

/** An interface's member, or a `.d.ts` beside compiled JS, may say more than the function itself. */
function namesakeOf({ files }: OldProgram, name: string): TS.Declaration | undefined {
  const isDeclared = (node: TS.Node): node is TS.NamedDeclaration =>
    ts.isMethodSignature(node) ||
    ts.isPropertySignature(node) ||
    (node.getSourceFile().isDeclarationFile &&
      (ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node)))
  return files
    .filter(({ text }) => text.includes(name))
    .flatMap((file) => descendants(file, isDeclared))
    .find((node) => node.name?.getText() === name)
}

function castOf({ checker }: OldProgram, call: TS.CallExpression): TS.Type | undefined {
  let node: TS.Node = call
  while (
    ts.isAssertionExpression(node.parent) ||
    ts.isParenthesizedExpression(node.parent) ||
    ts.isNonNullExpression(node.parent)
  )
    node = node.parent
  return checker.getTypeAtLocation(
    ts.isVariableDeclaration(node.parent) && node.parent.type ? node.parent.type : node,
  )
}

function draftMethod(
  { program, draft, types }: Drafting,
  call: TS.CallExpression,
  plugin: string,
  fallbackName: string,
): DraftMethod {
  const { checker } = program
  const frameName = call.arguments[0] && bare(call.arguments[0]).getText()
  const takesFrame = (node: TS.Node): node is TS.SignatureDeclaration =>
    ts.isFunctionLike(node) && node.parameters.some(({ name }) => name.getText() === frameName)
  const worklet = ts.findAncestor(call, takesFrame)
  const holder = worklet && holderOf(worklet)
  const oldName = holder?.name?.getText() ?? fallbackName
  const name = draft.rename(oldName, 'method', `The method \`${oldName}\``)
  const namesake = holder && namesakeOf(program, oldName)
  const isTypedHere =
    /\.tsx?$/.test(call.getSourceFile().fileName) && worklet?.parameters.every(({ type }) => type)
  const declared =
    namesake && !isTypedHere ? checker.getTypeAtLocation(namesake).getCallSignatures()[0] : undefined
  const signature = declared ?? (holder && worklet && checker.getSignatureFromDeclaration(worklet))
  const spotOf = (member: string, label: string): Spot => ({
    place: plugin + pascalCase(member),
    label: `${label} of \`${plugin}.${name}\``,
  })

  const frameIndex = worklet?.parameters.findIndex((one) => one.name.getText() === frameName)
  const parameters = (signature?.parameters ?? []).map((symbol, index) => {
    if (index === frameIndex) return FRAME
    const given = symbol.name.startsWith('__') ? 'options' : symbol.name
    return types.slot(
      draft.rename(given, 'parameter'),
      checker.getTypeOfSymbol(symbol),
      spotOf(given === 'options' ? 'CallOptions' : given, `The parameter \`${given}\``),
    )
  })
  if (parameters.length === 0) parameters.push(FRAME)
  // Options that the worklet took from around it must now be handed to it.
  const passed = parameters.length === 1 ? typeOfArgument(program, call.arguments[1]) : undefined
  if (passed) {
    parameters.push(types.slot('options', passed, spotOf('CallOptions', 'The parameter `options`')))
    draft.changes.add(
      `\`${plugin}.${name}\` takes \`options\` on each call, which the old code passed from around the worklet.`,
    )
  }
  const required = parameters.findLastIndex(({ optional }) => !optional)
  for (const slot of parameters.slice(0, required).filter(({ optional }) => optional))
    Object.assign(slot, { optional: false, type: `${slot.type} | undefined` })

  const candidates = [signature?.getReturnType(), castOf(program, call)].filter(
    (type) => type && !isUntyped(type),
  )
  const result =
    candidates.find((type) => type && !(type.flags & ts.TypeFlags.Void)) ??
    candidates[0] ??
    checker.getAnyType()
  const spot = spotOf('Result', 'The result')
  const commented = holder && ts.isVariableDeclaration(holder) ? holder.parent.parent : holder
  return {
    name,
    doc: docOf(commented) ?? docOf(namesake),
    parameters,
    result: { name, label: spot.label, type: types.rewrite(result, spot) },
  }
}

export function draftPlugin(drafting: Drafting, old: OldPlugin, name: string): DraftPlugin {
  const fallbackName = camelCase(name)
  const options = draftOptions(drafting, old, name)
  const drafted = old.calls.map((call) => draftMethod(drafting, call, name, fallbackName))
  const methods = drafted.filter(
    (method, index) => drafted.findIndex((other) => other.name === method.name) === index,
  )
  if (methods.length > 0) return { name, oldName: old.name, options, methods }
  const unknown = (label: string): DraftSlot => ({
    name: 'options',
    label,
    type: drafting.types.giveUp({ place: name, label }, 'no worklet that calls the plugin was found'),
  })
  const parameters = [FRAME, { ...unknown(`The parameter \`options\` of \`${name}.call\``), optional: true }]
  return {
    name,
    oldName: old.name,
    options,
    methods: [{ name: 'call', parameters, result: unknown(`The result of \`${name}.call\``) }],
  }
}
