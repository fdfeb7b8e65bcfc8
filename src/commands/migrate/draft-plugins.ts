// Each old plugin as a FramePlugin. Init options become `options`, and worklets and module functions become methods.
import { camelCase } from 'change-case'
import { PLATFORM_LANGUAGES } from '../../desktop/languages.js'
import { indent } from '../../emit/escape.js'
import { firstFree } from '../../model/free-name.js'
import { ts, type TS } from '../../spec/compiler.js'
import { pascalCase } from '../../spec/places.js'
import { descendants, docOf } from '../../spec/syntax.js'
import type { Draft, DraftPlugin } from './draft.js'
import { nativeResultOf } from './native-functions.js'
import { workletsOf } from './old-plugins.js'
import { isUntyped, type OldFunction } from './old-program.js'
import { NO_TYPE, slotText, TypeRewriter, type Site, type Slot } from './rewrite-types.js'

const FRAME: Slot = { name: 'frame', type: 'Frame' }

export const labelIn = (method: string, parameter?: string): string =>
  `${parameter ? `The parameter \`${parameter}\`` : 'The result'} of \`${method}\``

const isList = (type: string): boolean => /\[\]( \| \w+)*$/.test(type)

/** Whether plain JS takes a parameter apart, spreads it, or passes it on as a plugin's options. */
function isUsedAsObject({ name, parent }: TS.ParameterDeclaration): boolean {
  if (!ts.isIdentifier(name)) return ts.isObjectBindingPattern(name)
  const isObjectUse = (use: TS.Identifier): boolean => {
    const user = use.parent
    if (ts.isCallExpression(user)) return user.arguments[1] === use && user.getText().includes('.call(')
    if (ts.isVariableDeclaration(user)) return ts.isObjectBindingPattern(user.name)
    if (!ts.isPropertyAccessExpression(user)) return ts.isSpreadAssignment(user)
    const isCalled = ts.isCallExpression(user.parent) && user.parent.expression === user
    return user.expression === use && user.name.text !== 'length' && !isCalled
  }
  return descendants(parent, ts.isIdentifier).some((use) => use.text === name.text && isObjectUse(use))
}

/** An optional parameter before a required one must be passed, if only as `undefined`. */
function parameterList(parameters: Slot[]): string {
  const lastRequired = parameters.findLastIndex(({ optional }) => !optional)
  const spell = (slot: Slot, index: number): string =>
    slot.optional && index < lastRequired ? `${slot.name}: ${slot.type} | undefined` : slotText(slot)
  return parameters.map(spell).join(', ')
}

export class PluginDrafter {
  private readonly types: TypeRewriter

  constructor(private readonly draft: Draft) {
    this.types = new TypeRewriter(draft)
  }

  /** The spec without its imports. The functions of native modules go to the first plugin. */
  draftSpec(moduleFunctions: OldFunction[]): string {
    const { draft } = this
    const worklets = draft.plugins.map(({ old, name }) => workletsOf(draft.program, old, camelCase(name)))
    const drafted = worklets.flat().flatMap(({ declarations }) => declarations)
    worklets[0]?.push(
      ...moduleFunctions.filter((one) => !one.declarations.some((node) => drafted.includes(node))),
    )
    const plugins = draft.plugins.map((plugin, index) => this.draftPlugin(plugin, worklets[index] ?? []))
    return [...draft.types, ...plugins].join('\n\n')
  }

  private draftPlugin(plugin: DraftPlugin, functions: OldFunction[]): string {
    const present = this.draft.natives.filter(({ isPresent }) => isPresent)
    const platforms = (present.length > 0 ? present : this.draft.natives).map(({ platform }) => platform)
    const settings = [
      ...platforms.map((one) => `${one}: '${PLATFORM_LANGUAGES[one]}'`),
      ...this.draftOptions(plugin),
    ]
    const methods = functions.map((old) => this.draftMethod(plugin, old))
    const [head, body] = [settings, methods].map((lines) => indent(lines.join('\n'), 2))
    return `export interface ${plugin.name} extends FramePlugin<{\n${head}\n}> {\n${body}\n}`
  }

  private draftOptions({ name, old }: DraftPlugin): string[] {
    const { draft } = this
    const [options] = old.options
    if (!options) return []
    const site = { typeName: `${name}Options`, label: `The options of \`${name}\`` }
    const { type } = this.types.slot('options', options.type, site)
    if (!draft.typeNames.has(options.type)) {
      const wrapper = draft.claim(site.typeName, 'type')
      draft.types.push(`export interface ${wrapper} {\n  settings?: ${type}\n}`)
      draft.changes.add(`${site.label} go inside \`{ settings }\`.`)
      return [`options: ${wrapper}`]
    }
    for (const other of old.options.flatMap((one) => one.type.getProperties()))
      if (!options.type.getProperty(other.name))
        draft.untyped.add(`${site.label} lack \`${other.name}\`, which the old code passed in another place.`)
    return [`options: ${type}`]
  }

  private draftMethod(plugin: DraftPlugin, old: OldFunction): string {
    const { draft } = this
    const wanted = draft.rename(old.name, 'method', `The method \`${old.name}\``)
    const name = firstFree(wanted, (one) => plugin.methods.has(one))
    plugin.methods.set(name, old)
    const method = `${plugin.name}.${name}`
    // `ScanOptions` is for the options of the plugin, so those of a worklet are `ScanCallOptions`.
    const prefixOf = (parameter?: string): string =>
      old.nativeNames ? pascalCase(name) : `${plugin.name}${parameter === 'options' ? 'Call' : ''}`
    const siteOf = (parameter?: string): Site => ({
      typeName: prefixOf(parameter) + pascalCase(parameter ?? 'Result'),
      label: labelIn(method, parameter),
    })
    const scope = `${plugin.name}$${name}`
    const parameters = old.parameters.map((symbol, index) => {
      const slot = index === old.frameIndex ? FRAME : this.draftParameter(symbol, siteOf)
      draft.docs.record(scope, symbol.name, slot.name, slot.type)
      return slot
    })
    if (!old.nativeNames && parameters.length < 2)
      parameters.splice(0, 1, FRAME, ...this.draftCallOptions(old, method, siteOf('options')))
    const result = this.draftResult(plugin, old, siteOf())
    const doc = old.declarations
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => !ts.isSourceFile(node))
      .map(docOf)
      .find(Boolean)
    return draft.docs.attach(doc, `${scope} ${result}`, `${name}(${parameterList(parameters)}): ${result}`)
  }

  private draftParameter(symbol: TS.Symbol, siteOf: (parameter: string) => Site): Slot {
    // The compiler calls a destructured parameter `__0`.
    const oldName = symbol.name.startsWith('__') ? 'options' : symbol.name
    const name = this.draft.rename(oldName, 'parameter')
    const type = this.draft.program.checker.getTypeOfSymbol(symbol)
    const declaration = symbol.declarations?.find(ts.isParameter)
    const optional = Boolean(declaration?.initializer ?? declaration?.questionToken)
    if (declaration && isUntyped(type) && !isUsedAsObject(declaration))
      return { name, type: this.types.asString(siteOf(oldName), NO_TYPE), optional }
    return this.types.slot(name, type, siteOf(oldName), optional)
  }

  /** For a worklet that takes only the frame, what else the plugin was given. */
  private draftCallOptions({ passed, isMadeUp }: OldFunction, method: string, site: Site): Slot[] {
    const reason = 'no worklet that calls the plugin was found'
    if (isMadeUp) return [{ name: 'options', type: this.types.asAnyMap(site, reason), optional: true }]
    if (!passed) return []
    const slot = this.types.slot('options', passed.type, site, passed.isOptional)
    this.draft.changes.add(
      `\`${method}\` takes \`options\` on each call, which the old code passed from around the worklet.`,
    )
    return [slot]
  }

  private draftResult(plugin: DraftPlugin, old: OldFunction, site: Site): string {
    const note = (type: string, remark: string): string => {
      this.draft.untyped.add(`${site.label} is \`${type}\`${remark}.`)
      return type
    }
    // Kotlin and Java, which come last, spell out more types.
    const callbacks = this.draft.natives.toReversed().flatMap((one) => this.draft.callbacksOf(plugin, one))
    const native = nativeResultOf(callbacks)
    if (!old.result) {
      if (old.nativeNames) return note('Promise<void>', `: ${NO_TYPE}`)
      if (native) return note(native, ': the JS gives it no type, and the native code seems to return that')
      return this.types.asAnyMap(site, NO_TYPE)
    }
    const type = this.types.rewrite(old.result, site)
    // Plugins often declare one value and return a list of them, or the reverse, which nothing checked.
    if (!native || !old.forwardsResult || isList(native) === isList(type)) return type
    const returned = isList(native) ? 'a list' : 'no list'
    return note(type, `, as the JS declares, but the native code seems to return ${returned}`)
  }
}
