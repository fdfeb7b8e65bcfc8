// In optimised code, Swift's own `value` of a `std::optional` can give stray bytes for a plain value. Nitrogen avoids
// it for numbers and booleans. For the rest, a `value` of ours takes its place, which asks C++ as nitrogen does there.
import { render } from '../../../../emit/render.js'
import { mangle, swiftBridgeNamespace } from '../../../../model/native-names.js'
import { spellType } from '../../../../model/type-table.js'
import type { Model, Type } from '../../../../model/types.js'
import { EVERY_NITROGEN, type Patch } from '../patch.js'
import { extensionFile, swiftTypes } from './members.js'
import { isPlain } from './plain-values.js'

const READ_DIRECTLY: Type['kind'][] = ['struct', 'enum', 'int64', 'uint64']
const THROUGH_POINTEE = /([\w$.]+)\.has_value\(\) \? \1\.pointee : nil/g

const heldTypes = (model: Model): Type[] =>
  swiftTypes(model)
    .flatMap((type) => (type.kind === 'optional' ? type.inner : []))
    .filter((type) => READ_DIRECTLY.includes(type.kind) && isPlain(type))

export const PLAIN_OPTIONALS: Patch = {
  name: 'swift-plain-optionals',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => heldTypes(model).length > 0,
  apply(output, model, pkg) {
    const byName = new Map(
      heldTypes(model).map((inner) => [
        mangle(spellType({ kind: 'optional', inner }, 'c++')),
        spellType(inner, 'swift'),
      ]),
    )
    const optionals = [...byName].sort().map(([name, held]) => ({ name, held }))
    const text = render('patches/Optional+Value.swift', { bridge: swiftBridgeNamespace(pkg), optionals })
    output.add(extensionFile('Optional+Value', pkg, text))
    // Nitrogen has a third way for a numeric enum, though not in every place.
    for (const [path, code] of output.files)
      if (path.endsWith('.swift')) output.files.set(path, code.replace(THROUGH_POINTEE, '$1.value'))
  },
}
