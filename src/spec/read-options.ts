// A plugin's `options`, with their `@default` values.
import { withoutOptional } from '../model/queries.js'
import type { Field, Options, StructType } from '../model/types.js'
import type { TS } from './compiler.js'
import { defaultTextOf, exampleFor, fitsType, parseDefault } from './defaults.js'
import type { Reader, Site } from './reader.js'
import { exportsOf, resolveSymbol, typeNodeOf } from './syntax.js'

function withDefault(reader: Reader, field: Field, source: TS.Type): Field {
  const text = defaultTextOf(field.doc)
  const symbol = source.getProperty(field.name)
  if (text === undefined || text === 'undefined' || symbol === undefined) return field
  const type = reader.checker.getTypeOfSymbol(symbol)
  const value = parseDefault(reader, text, type)
  if (value === undefined || !fitsType(reader, value, type)) {
    const problem = value === undefined ? 'is not a literal value' : `is not of the type ${reader.show(type)}`
    const message = `The default of \`${field.name}\`, \`${text}\`, ${problem.replace(' | undefined`', '`')}`
    reader.report('invalid-default', field.position, message, exampleFor(field.type, text))
    return field
  }
  if (!reader.checker.isTypeAssignableTo(reader.checker.getUndefinedType(), type)) {
    const message = `\`${field.name}\` is required, so its \`@default\` is never used`
    reader.report('unused-default', field.position, message, `Make it optional: \`${field.name}?\``)
    return field
  }
  const inner = withoutOptional(field.type)
  const isNullable =
    inner.kind === 'null' || (inner.kind === 'variant' && inner.members.some(({ kind }) => kind === 'null'))
  // Where Nitro drops `null` from the type, native code sees the option as absent.
  if (value === null && !isNullable) return field
  // Nitrogen makes a field that may be `null` optional in any case.
  if (isNullable) return { ...field, defaultValue: value }
  const use = reader.variants.find(({ variant }) => variant === inner)
  if (inner.kind !== 'variant' || inner.alias !== undefined || !use)
    return { ...field, type: inner, defaultValue: value }
  const variant = { ...inner }
  reader.variants.push({ ...use, variant, optional: false })
  return { ...field, type: variant, defaultValue: value }
}

function warnOfNestedDefaults(reader: Reader, options: StructType): void {
  for (const group of options.fields) {
    const type = withoutOptional(group.type)
    // A named type may be used elsewhere, where its `@default` is documentation.
    if (type.kind !== 'struct' || !reader.isMadeUp(type)) continue
    for (const { name, position } of type.fields.filter(({ doc }) => defaultTextOf(doc) !== undefined)) {
      const message = `The \`@default\` of \`${group.name}.${name}\` is not applied: only top-level options are filled in`
      const help = `Move it to the top level, or give \`${group.name}\` a whole \`@default { … }\``
      reader.report('unused-default', position, message, help)
    }
  }
}

/** `XOptions`, unless the author exports something else by that name. */
function publicNameOf({ checker, specs }: Reader, plugin: string, options: TS.Type): string {
  const name = `${plugin}Options`
  const isTaken = [...specs.authorFiles].some((file) => {
    const exported = exportsOf(checker, file).find((one) => one.name === name)
    return exported && checker.getDeclaredTypeOfSymbol(resolveSymbol(checker, exported)) !== options
  })
  return isTaken ? `${plugin}CreateOptions` : name
}

export function readOptions(reader: Reader, symbol: TS.Symbol, owner: Site): Options | undefined {
  const site = reader.slot(owner, 'options', typeNodeOf(symbol.declarations?.[0]), true)
  const source = reader.checker.getNonNullableType(reader.checker.getTypeOfSymbol(symbol))
  const problemsBefore = reader.diagnostics.length + reader.unresolved.length
  const written = reader.readType(source, site)
  if (written.kind !== 'struct') {
    if (reader.diagnostics.length + reader.unresolved.length > problemsBefore) return undefined
    const message = `\`options\` must be an object with named fields, not ${reader.show(source)}`
    reader.refuse(site, message, 'Wrap it in one, such as `options: { value: T }`', 'invalid-plugin-config')
    return undefined
  }
  warnOfNestedDefaults(reader, written)
  const type = reader.once(written, 'defaults', () => {
    const fields = written.fields.map((field) => withDefault(reader, field, source))
    const isUnchanged = fields.every((field, index) => field === written.fields[index])
    // A copy, since a method may take the same type with its fields still optional.
    return isUnchanged ? written : reader.register({ ...written, fields }, reader.named.get(written))
  })
  return { type, publicName: publicNameOf(reader, owner.place, source) }
}
