// Names that are fine alone, and collide with a neighbour once nitrogen has spelled them.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { capitalize, cppGetterName, cppSetterName, mangle } from '../model/native-names.js'
import { membersOf, partsOf } from '../model/queries.js'
import type { Method, Named, Property, Slot, Type } from '../model/types.js'
import { repeats, targetsOf, type Scope, type Targets } from './scope.js'

/** Kotlin names the accessors of `isOn` as `isOn` and `setOn`. */
const jvmSetterName = (name: string): string => cppSetterName(name.replace(/^is(?=[^a-z])/, ''))

function nativeNames(member: Method | Property, targets: Targets): string[] {
  const { name } = member
  const names =
    'result' in member ? [name] : [cppGetterName(name), ...(member.readonly ? [] : [cppSetterName(name)])]
  if (!targets.has('kotlin')) return names
  if ('readonly' in member && !member.readonly) names.push(jvmSetterName(name))
  // A member with a callback gets a `_cxx` twin.
  return [...new Set(names.flatMap((one) => [one, `${one}_cxx`]))]
}

function inSourceOrder(a: Named, b: Named): number {
  return a.position.file === b.position.file
    ? a.position.line - b.position.line || a.position.column - b.position.column
    : 0
}

/** In C++ and Swift a member or a parameter hides a type of the same name. */
function* hiddenTypes(names: Named[], types: Type[], owner?: string): Generator<Diagnostic> {
  const visible = new Set([
    owner,
    ...types
      .flatMap(partsOf)
      .map((type) =>
        type.kind === 'variant'
          ? type.alias
          : 'name' in type && type.kind !== 'object'
            ? type.name
            : undefined,
      ),
  ])
  for (const { name, position } of names.filter(({ name }) => visible.has(name))) {
    const lower = name.charAt(0).toLowerCase() + name.slice(1)
    const help = lower === name ? `Rename the type to \`${capitalize(name)}\`` : `Rename it to \`${lower}\``
    yield diagnostic('name-clash', position, `\`${name}\` hides the type \`${name}\` in native code`, help)
  }
}

const typesOf = (slots: Slot[]): Type[] => slots.map(({ type }) => type)

export function* checkMemberClashes({ model, types }: Scope): Generator<Diagnostic> {
  for (const object of model.objects) {
    const targets = targetsOf(object)
    const { properties, methods } = membersOf(object, model)
    const members = [...properties, ...methods].sort(inSourceOrder)
    for (const { item, earlier, key } of repeats(members, (member) => nativeNames(member, targets))) {
      if (item.name === earlier.name) {
        const help = 'Remove it here, and override it in the native class'
        yield diagnostic(
          'invalid-inheritance',
          item.position,
          `\`${object.name}\` inherits \`${item.name}\` and declares it again`,
          help,
        )
        continue
      }
      const help = `Rename one of them, or remove \`${item.name}\` and use \`${earlier.name}\``
      yield diagnostic(
        'name-clash',
        item.position,
        `\`${earlier.name}\` and \`${item.name}\` both become \`${key}\` in native code`,
        help,
      )
    }
    const used = [
      ...typesOf(properties),
      ...methods.flatMap(({ parameters, result }) => [...typesOf(parameters), result]),
    ]
    yield* hiddenTypes(members, used)
    for (const { parameters, result } of object.methods)
      yield* hiddenTypes(parameters, [...typesOf(parameters), result])
  }
  for (const [type, targets] of types) {
    if (type.kind === 'callback')
      yield* hiddenTypes(type.parameters, [...typesOf(type.parameters), type.result])
    if (type.kind !== 'struct') continue
    yield* hiddenTypes(type.fields, typesOf(type.fields), type.name)
    const spellings = ({ name }: Slot): string[] => [
      mangle(name),
      ...(targets.has('kotlin') ? [cppGetterName(mangle(name)) + '()'] : []),
    ]
    for (const { item, earlier, key } of repeats(type.fields, spellings)) {
      const message = `\`${earlier.name}\` and \`${item.name}\` both become \`${key}\` in native code`
      yield diagnostic(
        'name-clash',
        item.position,
        message,
        'Rename one so that its letters or digits differ',
      )
    }
  }
}
