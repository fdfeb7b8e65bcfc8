// What became of each export of the old package.
import { createFunctionName, hookName, outputHooksOf } from '../../model/js-names.js'
import type { Model } from '../../model/types.js'
import { ts } from '../../spec/compiler.js'
import type { Draft } from './draft.js'
import { inlineCode } from './markdown.js'
import type { OldExport } from './old-exports.js'
import { usesModule } from './old-modules.js'
import { initsBehind } from './old-plugins.js'
import type { OldProgram } from './old-program.js'

const { SymbolFlags } = ts
const COPY = 'Copy it to `src/index.ts` if users need it.'

const calls = (names: string[]): string => names.map((one) => `\`${one}()\``).join(' or ')

function asType(
  { name, symbols }: OldExport,
  { checker }: OldProgram,
  { typeNames }: Draft,
): string | undefined {
  const drafted = symbols
    .filter(({ flags }) => flags & SymbolFlags.Type)
    .map((symbol) => typeNames.get(symbol) ?? typeNames.get(checker.getDeclaredTypeOfSymbol(symbol)))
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

function fateOf(old: OldExport, program: OldProgram, draft: Draft, model: Model): string {
  if (old.symbols.length === 0) return 'dropped, with all that it stands for, which could not be read.'
  const flags = old.symbols.reduce((all, symbol) => all | symbol.flags, 0)
  const isValue = flags & SymbolFlags.Value & ~SymbolFlags.Enum
  const type = asType(old, program, draft)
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

export function exportNote(old: OldExport, program: OldProgram, draft: Draft, model: Model): string {
  const own = old.name === 'default' && old.ownName !== 'default' ? ` (${inlineCode(old.ownName)})` : ''
  const from = old.subpath === '.' ? '' : ` of ${inlineCode(old.subpath)}`
  return `${inlineCode(old.name)}${own}${from}: ${fateOf(old, program, draft, model)}`
}
