// What a migrated package has that a new one does not: the old code in its stubs, and MIGRATION.md.
import { PLATFORM_NAMES } from '../../desktop/languages.js'
import { listOf } from '../../diagnostics/suggest.js'
import { indent, linesOf } from '../../emit/escape.js'
import { authorFile, type OutputFile } from '../../emit/file.js'
import { emitClass } from '../../emit/native/classes.js'
import { render } from '../../emit/render.js'
import { createFunctionName, hookName, outputHooksOf } from '../../model/js-names.js'
import type { HybridObject, Model, Package } from '../../model/types.js'
import { ts } from '../../spec/compiler.js'
import type { Draft, DraftPlugin } from './draft.js'
import { inlineCode } from './markdown.js'
import { textOf } from './native-functions.js'
import type { OldExport } from './old-exports.js'
import { EVENT_METHODS, usesModule } from './old-modules.js'
import { registeredNames, type OldNative } from './old-native.js'
import { initsBehind } from './old-plugins.js'

const STUB = /^( +)throw .*"\w+\.(\w+)\(\) is not implemented"\)$/gm

/** The old functions of one name that a method replaces, for MIGRATION.md and for the method's stub. */
interface Port {
  method: string
  note: string
  comment: string
}

function portsOf(method: string, plugin: DraftPlugin, native: OldNative, draft: Draft): Port[] {
  const { constant, nativeNames } = plugin.methods.get(method) ?? {}
  const passed = constant ? `The JS always passed ${inlineCode(constant)}.\n` : ''
  return (nativeNames ?? ['callback']).map((name) => {
    const found = nativeNames ? native.moduleFunctionsNamed(name) : draft.callbacksOf(plugin, native)
    const platform = PLATFORM_NAMES[native.platform]
    const none = nativeNames
      ? `No ${platform} code was found for \`${name}\`.`
      : `The old package has no ${platform} code for the plugin ${inlineCode(plugin.old.name)}.`
    const places = found.map((one) => native.placeOf(one))
    const quotes = found.map(
      (one, index) => `Replaces \`${name}\` in ${places[index]} of the old package.\n\n${textOf(one)}\n`,
    )
    const note = found.length > 0 ? `\`${name}\` in ${places.join(' or ')}` : none
    return { method, note, comment: passed + (quotes.join('\n') || none) }
  })
}

/** As line comments, since in Swift and Kotlin nothing but a line's end can end one, and nothing can extend it. */
function withOldCode(stubs: string, ports: Port[]): string {
  return stubs.replace(STUB, (stub, margin: string, method: string) => {
    const lines = ports.filter((port) => port.method === method).flatMap(({ comment }) => linesOf(comment))
    return [...lines.map((line) => indent(`// ${line}`.trimEnd(), margin.length)), stub].join('\n')
  })
}

function usageOf(object: HybridObject, { old }: DraftPlugin): string {
  const calls = object.methods.map(
    ({ name, parameters }) => `\`plugin.${name}(${parameters.map((one) => one.name).join(', ')})\``,
  )
  return (
    `The plugin ${inlineCode(old.name)} comes from \`${hookName(object)}()\` or \`${createFunctionName(object)}()\`. ` +
    `Call ${listOf(calls, 'or')} on it, without destructuring.`
  )
}

const { SymbolFlags } = ts
const COPY = 'Copy it to `src/index.ts` if users need it.'

const calls = (names: string[]): string => names.map((one) => `\`${one}()\``).join(' or ')

function asType({ name, symbols }: OldExport, { program, typeNames }: Draft): string | undefined {
  const drafted = symbols
    .filter(({ flags }) => flags & SymbolFlags.Type)
    .map((symbol) => typeNames.get(symbol) ?? typeNames.get(program.checker.getDeclaredTypeOfSymbol(symbol)))
    .find(Boolean)
  return drafted && (drafted === name ? 'kept in the spec.' : `changed to \`${drafted}\` in the spec.`)
}

function asMethod({ ownName, code }: OldExport, { plugins }: Draft): string | undefined {
  const methods = plugins.flatMap((plugin) =>
    [...plugin.methods].map(([name, old]) => ({ plugin, name, old })),
  )
  const found =
    methods.find(({ old }) => old.declarations.some((node) => code.includes(node))) ??
    methods.find(({ old }) => old.name === ownName)
  return found && `changed to the method \`${found.name}\` of \`${found.plugin.name}\`.`
}

function fateOf(old: OldExport, draft: Draft, model: Model): string {
  const { program } = draft
  if (old.symbols.length === 0) return 'dropped, with all that it stands for, which could not be read.'
  const flags = old.symbols.reduce((all, symbol) => all | symbol.flags, 0)
  const isValue = flags & SymbolFlags.Value & ~SymbolFlags.Enum
  const type = asType(old, draft)
  if (type)
    return isValue ? `${type} That is only the type: the value of this name is dropped. ${COPY}` : type
  const method = isValue ? asMethod(old, draft) : undefined
  if (method) return method
  if (!old.code.some(program.isOwn))
    return 'dropped. It came from another package, or from a file that was not found.'
  if (!isValue)
    return `dropped, since the spec does not need this ${flags & SymbolFlags.Enum ? 'enum' : 'type'}. ${COPY}`

  const inits = old.code.flatMap((node) => initsBehind(program, [node]))
  const plugins = draft.plugins.filter((plugin) => plugin.old.inits.some((init) => inits.includes(init)))
  const objects = model.objects.filter(({ name }) => plugins.some((plugin) => plugin.name === name))
  if (old.reactRole === 'component') {
    const hooks = objects.flatMap((object) => outputHooksOf(object, model)).map((hook) => hook.name)
    return `dropped. ${hooks.length > 0 ? `Give VisionCamera's own \`Camera\` the output of ${calls(hooks)}.` : COPY}`
  }
  if (objects.length === 0)
    return `dropped. ${usesModule(program, old.code) ? 'It rests on the old native module, so the spec must have what users need of it.' : COPY}`
  const generated = objects.map(old.reactRole === 'hook' ? hookName : createFunctionName)
  return generated.includes(old.name)
    ? 'changed to the generated function of that name, which gives the plugin. Its own JS is dropped.'
    : `dropped, with its own JS. ${calls(generated)} gives the plugin that it used.`
}

/** What became of an export of the old package. */
function exportNote(old: OldExport, draft: Draft, model: Model): string {
  const own = old.name === 'default' && old.ownName !== 'default' ? ` (${inlineCode(old.ownName)})` : ''
  const from = old.subpath === '.' ? '' : ` of ${inlineCode(old.subpath)}`
  return `${inlineCode(old.name)}${own}${from}: ${fateOf(old, draft, model)}`
}

/** The values for MIGRATION.md that come from neither the draft nor the native code. */
type Notes = { exported: OldExport[] } & Record<string, unknown>

export function migrationFiles(model: Model, pkg: Package, draft: Draft, notes: Notes): OutputFile[] {
  const { natives } = draft
  const oldNames = draft.plugins.map(({ old }) => old.name)
  const plugins = draft.plugins.flatMap((plugin) =>
    model.objects.filter(({ name }) => name === plugin.name).map((object) => ({ plugin, object })),
  )
  const classes = plugins.flatMap(({ plugin, object }) =>
    natives.flatMap((native) => {
      const language = object.platforms[native.platform]
      const ports = [...plugin.methods.keys()].flatMap((method) => portsOf(method, plugin, native, draft))
      return (language ? emitClass(object, language, model, pkg) : []).map(({ path, contents }) => ({
        file: authorFile(path, withOldCode(contents, ports)),
        notes: [...new Set(ports.map(({ note }) => note))],
      }))
    }),
  )
  const methods = draft.plugins.flatMap((plugin) => [...plugin.methods.values()])
  const drafted = [...EVENT_METHODS, ...methods.flatMap(({ nativeNames = [] }) => nativeNames)]
  const offered = new Set(natives.flatMap((native) => native.exportedNames()))
  const absent = natives.find(({ platform }) => !plugins[0]?.object.platforms[platform])
  const view = {
    ...notes,
    packageName: pkg.packageName,
    classes,
    exports: notes.exported.map((old) => exportNote(old, draft, model)),
    absentPlatform: absent && PLATFORM_NAMES[absent.platform],
    unloadedPlugins: registeredNames(natives).filter((name) => !oldNames.includes(name)),
    undraftedFunctions: [...offered].filter((name) => !drafted.includes(name)),
    changes: [...plugins.map(({ object, plugin }) => usageOf(object, plugin)), ...draft.changes],
    untyped: [...draft.untyped],
  }
  const guide = authorFile('MIGRATION.md', render('migrate/MIGRATION.md', view))
  return [...classes.map(({ file }) => file), guide]
}
