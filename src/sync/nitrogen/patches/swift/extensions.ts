// Patches that add a Swift extension.
import { render } from '../../../../emit/render.js'
import { swiftBridgeNamespace } from '../../../../model/native-names.js'
import { bridgeNameOf, spellType } from '../../../../model/type-table.js'
import type { Package, Type } from '../../../../model/types.js'
import { NitrogenOutput, type Patch } from '../patch.js'
import { BRIDGE_HEADER, swiftTypes } from './members.js'
import { isPlain } from './small-values.js'

/** Swift refuses two files of one name, so the module's name keeps this one apart from the author's. */
function addExtension(output: NitrogenOutput, pkg: Package, name: string, view = {}): void {
  const text = render(`patches/${name}.swift`, { ...view, bridge: swiftBridgeNamespace(pkg) })
  output.add(`ios/swift/${pkg.iosModuleName}_${name}.swift`, text)
}

/** Nitro rounds a Date down, which makes many a millisecond early. */
export const roundedDates: Patch = (output, model, pkg) => {
  if (swiftTypes(model).some(({ kind }) => kind === 'date')) addExtension(output, pkg, 'Date+Rounded')
}

const AFTER_ALIAS = /(?<=^ {2}using std__vector_bool_ = .*\n)/m
const GETTER = `  inline bool get_std__vector_bool_(const std::vector<bool>& vector, size_t index) noexcept {
    return vector[index];
  }
`

/** `std::vector<bool>` packs its bits, so Swift does not take it for a collection, and nitrogen's `map` is missing. */
export const booleanVectors: Patch = (output, model, pkg) => {
  if (!swiftTypes(model).some((type) => type.kind === 'array' && type.inner.kind === 'boolean')) return
  output.replace(BRIDGE_HEADER, AFTER_ALIAS, GETTER)
  addExtension(output, pkg, 'BooleanArray+Map')
}

const READ_DIRECTLY: Type['kind'][] = ['struct', 'enum', 'int64', 'uint64']
const THROUGH_POINTEE = /([\w$.]+)\.has_value\(\) \? \1\.pointee : nil/g

/**
 * In optimised code, Swift's own `value` of a `std::optional` can give stray bytes for a plain value. Nitrogen avoids
 * it for numbers and booleans. For the rest, a `value` of ours takes its place, which asks C++ as nitrogen does there.
 */
export const plainOptionals: Patch = (output, model, pkg) => {
  const heldByName = new Map<string, string>()
  for (const type of swiftTypes(model)) {
    if (type.kind === 'optional' && READ_DIRECTLY.includes(type.inner.kind) && isPlain(type.inner))
      heldByName.set(bridgeNameOf(type), spellType(type.inner, 'swift'))
  }
  if (heldByName.size === 0) return
  const optionals = [...heldByName].sort().map(([name, held]) => ({ name, held }))
  addExtension(output, pkg, 'Optional+Value', { optionals })
  // Nitrogen has a third way for a numeric enum, though not in every place.
  for (const [path, code] of output.files)
    if (path.endsWith('.swift')) output.files.set(path, code.replace(THROUGH_POINTEE, '$1.value'))
}
