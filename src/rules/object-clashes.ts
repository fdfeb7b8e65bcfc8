// The names of an author's objects and their members against the classes, files and exports that get generated.
import { camelCase } from 'change-case'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { HELPER_TYPES, VIEW_MEMBERS } from '../model/helper-names.js'
import { jsExportsOf } from '../model/js-names.js'
import { externalObjects, VISION_CAMERA } from '../model/queries.js'
import type { Named } from '../model/types.js'
import { renameTo, repeats, type Scope } from './scope.js'

export function* checkObjectNames({ model, objects, pkg }: Scope): Generator<Diagnostic> {
  const factories = objects.filter(({ role }) => role === 'factory')
  // Each name becomes a file, and macOS and Windows ignore case in those. `XSpec` would meet the spec class of `X`.
  const filesOf = ({ name }: Named): string[] => [name.toLowerCase(), `${name.toLowerCase()}spec`]
  for (const { item, earlier } of repeats([...factories, ...model.objects], filesOf)) {
    if (item.role === 'factory') continue
    const other = `${earlier.role === 'factory' ? 'the generated factory ' : ''}\`${earlier.name}\``
    const message = `\`${item.name}\` and ${other} would share a native class or file`
    yield diagnostic('name-clash', item.position, message, 'Rename one of them')
  }
  const ofCamera = pkg?.packageName === VISION_CAMERA.packageName ? [] : ['Frame', 'Depth', 'FramePlane']
  const foreign = new Set([...ofCamera, ...externalObjects(model).map(({ name }) => name)])
  for (const object of model.objects) {
    const { name, position } = object
    if (foreign.has(name)) {
      const message = `\`${name}\` is also a HybridObject of another package, and their native classes would hide each other`
      yield diagnostic('name-clash', position, message, renameTo(`Plugin${name}`))
    }
    for (const taken of jsExportsOf(object, model).filter((one) => model.publicNames.includes(one))) {
      const message = `The specs export \`${taken}\`, which is generated for \`${name}\``
      yield diagnostic('name-clash', position, message, `Rename your \`${taken}\``)
    }
  }
  for (const { item, earlier, key } of repeats(model.objects, (object) => jsExportsOf(object, model))) {
    if (item.name.toLowerCase() === earlier.name.toLowerCase()) continue
    const message = `\`${earlier.name}\` and \`${item.name}\` would both export \`${key}\``
    yield diagnostic('name-clash', item.position, message, 'Rename one of them')
  }
}

export function* checkMemberNames({ model }: Scope): Generator<Diagnostic> {
  for (const { role, properties, methods } of model.objects) {
    const members = [...properties, ...methods]
    for (const { name, position } of role === 'view' ? members : []) {
      if (!VIEW_MEMBERS.includes(name)) continue
      yield diagnostic('reserved-name', position, `Every Nitro view already has \`${name}\``, 'Rename it')
    }
    // A stub names the helpers inside its class, where a member or a parameter would hide them.
    for (const { name, position } of [...members, ...methods.flatMap(({ parameters }) => parameters)]) {
      if (!HELPER_TYPES.includes(name)) continue
      const message = `\`${name}\` is also the name of a generated class`
      yield diagnostic('name-clash', position, message, renameTo(camelCase(name)))
    }
  }
}
