// Each old plugin as a FramePlugin. Init options become `options`, and worklets and module functions become methods.
import { camelCase } from 'change-case'
import { firstFree } from '../../model/free-name.js'
import { ts, type TS } from '../../spec/compiler.js'
import { pascalCase } from '../../spec/places.js'
import { descendants, docOf } from '../../spec/syntax.js'
import { objectNameFor } from '../create/names.js'
import type { Draft, DraftPlugin, DraftSlot } from './draft.js'
import { nativeResultOf } from './native-result.js'
import type { ModuleFunction } from './old-modules.js'
import type { OldNative } from './old-native.js'
import { isConstant, readOptions } from './old-options.js'
import type { OldPlugin } from './old-plugins.js'
import { bare, isUntyped, type OldProgram } from './old-program.js'
import { workletsAround, type OldWorklet } from './old-worklets.js'
import { NO_TYPE, TypeRewriter, type Site } from './rewrite-types.js'

const FRAME: DraftSlot = { name: 'frame', label: '`frame`', type: 'Frame' }

/** The text of these arguments, if they are constant and all the same. */
function sharedConstant(passed: (TS.Expression | undefined)[]): string | undefined {
  const values = passed.map((one) => one && bare(one))
  const spellings = new Set(values.map((one) => one?.getText().replace(/[\s'",]/g, '')))
  return spellings.size === 1 && values[0] && isConstant(values[0]) ? values[0].getText() : undefined
}

/** Whether plain JS takes a parameter apart, spreads it, or passes it on as a plugin's options. */
function isUsedAsObject({ name, parent }: TS.ParameterDeclaration): boolean {
  if (!ts.isIdentifier(name)) return ts.isObjectBindingPattern(name)
  const uses = descendants(parent, ts.isIdentifier).filter(({ text }) => text === name.text)
  return uses.some((use) => {
    const user = use.parent
    if (ts.isCallExpression(user))
      return user.expression.getText().endsWith('.call') && user.arguments[1] === use
    if (ts.isPropertyAccessExpression(user))
      return (
        user.expression === use &&
        user.name.text !== 'length' &&
        !user.parent.getText().includes(`${user.getText()}(`)
      )
    return (
      ts.isSpreadAssignment(user) || (ts.isVariableDeclaration(user) && ts.isObjectBindingPattern(user.name))
    )
  })
}

const isList = (type: string): boolean => /\[\]( \| \w+)*$/.test(type)

const firstDocOf = (declarations: TS.Node[]): string | undefined =>
  declarations.map((node) => docOf(ts.isVariableDeclaration(node) ? node.parent.parent : node)).find(Boolean)

const withDefault = (doc = '', value: TS.Expression): string =>
  `${doc.replace(/@default(Value)?\b.*/, '').trim()}\n@default ${value.getText()}`.trim()

const freeMethodName = (wanted: string, { methods }: DraftPlugin): string =>
  firstFree(wanted, (name) => methods.some((one) => one.name === name))

/** Where a method's parameter or result stands. A type that has no name is called after `prefix`. */
function siteIn(method: string, prefix: string, parameter?: string): Site {
  const what = parameter ? `The parameter \`${parameter}\`` : 'The result'
  return { typeName: prefix + pascalCase(parameter ?? 'Result'), label: `${what} of \`${method}\`` }
}

export class PluginDrafter {
  private readonly types: TypeRewriter

  constructor(
    private readonly program: OldProgram,
    private readonly draft: Draft,
    private readonly native: OldNative[],
  ) {
    this.types = new TypeRewriter(program.checker, draft)
  }

  /** The functions of native modules go to the first plugin. */
  draftAll(olds: OldPlugin[], moduleFunctions: ModuleFunction[]): void {
    const { draft } = this
    // The plugins take their names first, and their factories', so that a type gives way to them.
    for (const old of olds)
      draft.plugins.push({ old, name: draft.claim(objectNameFor(old.name), 'object'), methods: [] })
    for (const { name } of draft.plugins) draft.claim(`${name}Factory`, 'object')
    for (const plugin of draft.plugins) {
      plugin.options = this.draftOptions(plugin)
      const worklets = workletsAround(this.program, plugin.old.calls)
      // An anonymous worklet is named after the plugin, and gives way to one of that name.
      const isNameTaken = worklets.some(({ name }) => name === camelCase(plugin.name))
      for (const worklet of worklets) if (worklet.name ?? !isNameTaken) this.draftWorklet(plugin, worklet)
      if (plugin.methods.length === 0) this.draftBareCall(plugin)
    }
    const drafted = draft.plugins
      .flatMap(({ methods }) => methods)
      .flatMap(({ declarations }) => declarations)
    for (const old of moduleFunctions)
      if (draft.plugins[0] && !old.declarations.some((node) => drafted.includes(node)))
        this.draftModuleFunction(draft.plugins[0], old)
  }

  private draftOptions({ name, old }: DraftPlugin): DraftSlot | undefined {
    const { draft } = this
    const all = old.inits.map((init) => readOptions(this.program, init.arguments[1]))
    const options = all.find(Boolean)
    if (!options) return undefined
    const site = { typeName: `${name}Options`, label: `The options of \`${name}\`` }
    const slot = this.types.slot('options', options.type, site)
    const fields = draft.types.find((one) => one.name === slot.type)?.fields
    if (fields === undefined) {
      const wrapper = draft.claim(site.typeName, 'type')
      draft.types.push({ name: wrapper, fields: [{ ...slot, name: 'settings', optional: true }] })
      draft.changes.add(`${site.label} go inside \`{ settings }\`.`)
      return { ...slot, type: wrapper }
    }
    for (const other of all.flatMap((one) => one?.type.getProperties() ?? []))
      if (!options.type.getProperty(other.name))
        draft.untyped.add(`${site.label} lack \`${other.name}\`, which the old code passed in another place.`)
    // `createX()` needs no argument only if each field is optional.
    const isOptional = all.some((one) => one?.isOptional ?? true)
    for (const field of fields) {
      const value = options.defaults.get(field.oldName ?? field.name)
      if (value && isConstant(value)) field.doc = withDefault(field.doc, value)
      else if (!field.optional && (value ?? isOptional))
        draft.changes.add(`${field.label} is optional in the spec, since users could leave it out.`)
      field.optional ||= isOptional || value !== undefined
    }
    return slot
  }

  private draftParameter(symbol: TS.Symbol, siteOf: (name: string) => Site): DraftSlot {
    // The compiler calls a destructured parameter `__0`.
    const oldName = symbol.name.startsWith('__') ? 'options' : symbol.name
    const [name, site] = [this.draft.rename(oldName, 'parameter'), siteOf(oldName)]
    const type = this.program.checker.getTypeOfSymbol(symbol)
    const declaration = symbol.declarations?.find(ts.isParameter)
    const slot =
      declaration && isUntyped(type) && !isUsedAsObject(declaration)
        ? { name, label: site.label, type: this.types.asString(site, NO_TYPE) }
        : this.types.slot(name, type, site)
    const isOptional = Boolean(declaration?.initializer ?? declaration?.questionToken)
    return { ...slot, oldName, optional: isOptional || slot.optional }
  }

  private nativeResultOf({ old }: DraftPlugin): string | undefined {
    const plugins = this.draft.plugins.map((one) => one.old.name)
    return nativeResultOf(this.native.toReversed().flatMap((one) => one.callbacksOf(old.name, plugins)))
  }

  private draftResult(plugin: DraftPlugin, site: Site, worklet?: OldWorklet): string {
    const { untyped } = this.draft
    const native = this.nativeResultOf(plugin)
    if (!worklet?.result) {
      if (!native) return this.types.asAnyMap(site, NO_TYPE)
      untyped.add(
        `${site.label} is \`${native}\`: the JS gives it no type, and the native code seems to return that.`,
      )
      return native
    }
    const type = this.types.rewrite(worklet.result, site)
    // Plugins often declare one value and return a list of them, or the reverse, which nothing checked.
    if (native && worklet.forwardsResult && isList(native) !== isList(type))
      untyped.add(
        `${site.label} is \`${type}\`, as the JS declares, but the native code seems to return ${isList(native) ? 'a list' : 'no list'}.`,
      )
    return type
  }

  private draftWorklet(plugin: DraftPlugin, worklet: OldWorklet): void {
    const { name: oldName = camelCase(plugin.name), declarations, frameIndex, passed } = worklet
    const name = freeMethodName(this.draft.rename(oldName, 'method', `The method \`${oldName}\``), plugin)
    const siteOf = (parameter?: string): Site =>
      siteIn(
        `${plugin.name}.${name}`,
        parameter === 'options' ? `${plugin.name}Call` : plugin.name,
        parameter,
      )
    const parameters = worklet.parameters.map((symbol, index) =>
      index === frameIndex ? FRAME : this.draftParameter(symbol, siteOf),
    )
    if (parameters.length === 0) parameters.push(FRAME)
    const options = readOptions(this.program, passed[0])
    const constant = options && sharedConstant(passed)
    if (options && !constant && parameters.length === 1) {
      parameters.push({
        ...this.types.slot('options', options.type, siteOf('options')),
        optional: options.isOptional,
      })
      this.draft.changes.add(
        `\`${plugin.name}.${name}\` takes \`options\` on each call, which the old code passed from around the worklet.`,
      )
    }
    const result = { name, label: siteOf().label, type: this.draftResult(plugin, siteOf(), worklet) }
    const doc = firstDocOf(declarations)
    plugin.methods.push({ name, oldName: worklet.name, declarations, doc, parameters, result, constant })
  }

  /** For a plugin that users called themselves, with `plugin.call(frame, options)`. */
  private draftBareCall(plugin: DraftPlugin): void {
    const [given, returned] = [
      siteIn(`${plugin.name}.call`, '', 'options'),
      siteIn(`${plugin.name}.call`, ''),
    ]
    const type = this.types.asAnyMap(given, 'no worklet that calls the plugin was found')
    const parameters = [FRAME, { name: 'options', label: given.label, type, optional: true }]
    const result = { name: 'call', label: returned.label, type: this.draftResult(plugin, returned) }
    plugin.methods.push({ name: 'call', declarations: [], parameters, result })
  }

  private draftModuleFunction(plugin: DraftPlugin, old: ModuleFunction): void {
    const { name: oldName, declarations, nativeNames, signature } = old
    const wanted = this.draft.rename(/^[A-Z]/.test(oldName) ? camelCase(oldName) : oldName, 'method')
    const name = freeMethodName(wanted, plugin)
    const siteOf = (parameter?: string): Site => siteIn(`${plugin.name}.${name}`, pascalCase(name), parameter)
    const parameters = signature.parameters.map((symbol) => this.draftParameter(symbol, siteOf))
    const returned = signature.getReturnType()
    const result = { name, label: siteOf().label, type: 'Promise<void>' }
    if (isUntyped(this.program.checker.getAwaitedType(returned) ?? returned))
      this.draft.untyped.add(`${result.label} is \`${result.type}\`: ${NO_TYPE}.`)
    else result.type = this.types.rewrite(returned, siteOf())
    const doc = firstDocOf(declarations.filter((node) => !ts.isSourceFile(node)))
    plugin.methods.push({ name, oldName, declarations, doc, parameters, result, nativeNames })
  }
}
