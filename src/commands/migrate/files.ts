// What a migrated package has that a new one does not: the old code in its stubs, and MIGRATION.md.
import { PLATFORM_NAMES } from '../../desktop/languages.js'
import { listOf } from '../../diagnostics/suggest.js'
import { indent, linesOf } from '../../emit/escape.js'
import { authorFile, type OutputFile } from '../../emit/file.js'
import { emitClass } from '../../emit/native/classes.js'
import { render } from '../../emit/render.js'
import { createFunctionName, hookName } from '../../model/js-names.js'
import type { HybridObject, Model, Package } from '../../model/types.js'
import type { Draft, DraftPlugin } from './draft.js'
import { inlineCode } from './markdown.js'
import { textOf } from './native-functions.js'
import { EVENT_METHODS } from './old-modules.js'
import { registeredNames, type OldNative } from './old-native.js'
import type { OldFunction } from './old-program.js'

const STUB = /^( +)throw .*"\w+\.(\w+)\(\) is not implemented"\)$/gm

/** The old functions of one name that a method replaces, for MIGRATION.md and for the method's stub. */
interface Port {
  method: string
  note: string
  comment: string
}

function portsOf(
  [method, { constant, nativeNames }]: [string, OldFunction],
  { old }: DraftPlugin,
  native: OldNative,
  plugins: string[],
): Port[] {
  const passed = constant ? `The JS always passed ${inlineCode(constant)}.\n` : ''
  return (nativeNames ?? ['callback']).map((name) => {
    const found = nativeNames ? native.moduleFunctionsNamed(name) : native.callbacksOf(old.name, plugins)
    const platform = PLATFORM_NAMES[native.platform]
    const none = nativeNames
      ? `No ${platform} code was found for \`${name}\`.`
      : `The old package has no ${platform} code for the plugin ${inlineCode(old.name)}.`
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

/** `notes` has the values for MIGRATION.md that come from neither the draft nor the native code. */
export function migrationFiles(
  model: Model,
  pkg: Package,
  draft: Draft,
  natives: OldNative[],
  notes: object,
): OutputFile[] {
  const oldNames = draft.plugins.map(({ old }) => old.name)
  const plugins = draft.plugins.flatMap((plugin) =>
    model.objects.filter(({ name }) => name === plugin.name).map((object) => ({ plugin, object })),
  )
  const classes = plugins.flatMap(({ plugin, object }) =>
    natives.flatMap((native) => {
      const language = object.platforms[native.platform]
      const ports = [...plugin.methods].flatMap((method) => portsOf(method, plugin, native, oldNames))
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
    absentPlatform: absent && PLATFORM_NAMES[absent.platform],
    unloadedPlugins: registeredNames(natives).filter((name) => !oldNames.includes(name)),
    undraftedFunctions: [...offered].filter((name) => !drafted.includes(name)),
    changes: [...plugins.map(({ object, plugin }) => usageOf(object, plugin)), ...draft.changes],
    untyped: [...draft.untyped],
  }
  return [
    ...classes.map(({ file }) => file),
    authorFile('MIGRATION.md', render('migrate/MIGRATION.md', view)),
  ]
}
