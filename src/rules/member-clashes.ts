// Names that are fine alone, and collide with a neighbour once nitrogen has spelled them.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { capitalize, cppGetterName, cppSetterName, mangle, nativeNameOf } from '../model/native-names.js'
import { childrenOf, membersOf, partsOf } from '../model/queries.js'
import type { Method, Named, Property, Type } from '../model/types.js'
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

const inSourceOrder = ({ position: a }: Named, { position: b }: Named): number =>
  a.file === b.file ? a.line - b.line || a.column - b.column : 0

/** In C++ and Swift a member or a parameter hides a type of the same name. */
function* hiddenTypes(names: Named[], types: Type[], owner?: string): Generator<Diagnostic> {
  const visible = new Set([owner, ...types.flatMap(partsOf).map(nativeNameOf)])
  for (const { name, position } of names.filter(({ name }) => visible.has(name))) {
    const lower = name.charAt(0).toLowerCase() + name.slice(1)
    const help = lower === name ? `Rename the type to \`${capitalize(name)}\`` : `Rename it to \`${lower}\``
    yield diagnostic('name-clash', position, `\`${name}\` hides the type \`${name}\` in native code`, help)
  }
}

export const typesOfMember = (member: Method | Property): Type[] =>
  'result' in member ? [...member.parameters.map(({ type }) => type), member.result] : [member.type]

function clash(earlier: Named, item: Named, key: string, help: string): Diagnostic {
  const message = `\`${earlier.name}\` and \`${item.name}\` both become \`${key}\` in native code`
  return diagnostic('name-clash', item.position, message, help)
}

export function* checkMemberClashes({ model, types }: Scope): Generator<Diagnostic> {
  for (const object of model.objects) {
    const targets = targetsOf(object)
    const { properties, methods } = membersOf(object, model)
    const members = [...properties, ...methods].sort(inSourceOrder)
    for (const { item, earlier, key } of repeats(members, (member) => nativeNames(member, targets))) {
      if (item.name === earlier.name) {
        const message = `\`${object.name}\` inherits \`${item.name}\` and declares it again`
        const help = 'Remove it here, and override it in the native class'
        yield diagnostic('invalid-inheritance', item.position, message, help)
      } else {
        const help = `Rename one of them, or remove \`${item.name}\` and use \`${earlier.name}\``
        yield clash(earlier, item, key, help)
      }
    }
    yield* hiddenTypes(members, members.flatMap(typesOfMember))
    for (const method of object.methods) yield* hiddenTypes(method.parameters, typesOfMember(method))
  }
  for (const [type, targets] of types) {
    if (type.kind === 'callback') yield* hiddenTypes(type.parameters, childrenOf(type))
    if (type.kind !== 'struct') continue
    yield* hiddenTypes(type.fields, childrenOf(type), type.name)
    const spellings = ({ name }: Named): string[] =>
      targets.has('kotlin') ? [mangle(name), `${cppGetterName(mangle(name))}()`] : [mangle(name)]
    for (const { item, earlier, key } of repeats(type.fields, spellings))
      yield clash(earlier, item, key, 'Rename one so that its letters or digits differ')
  }
}
