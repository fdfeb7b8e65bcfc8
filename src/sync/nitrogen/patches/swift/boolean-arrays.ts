// `std::vector<bool>` packs its bits, so Swift does not take it for a collection, and nitrogen's `map` is missing.
import { render } from '../../../../emit/render.js'
import { swiftBridgeNamespace } from '../../../../model/native-names.js'
import { EVERY_NITROGEN, type Patch } from '../patch.js'
import { BRIDGE_HEADER, extensionFile, swiftTypes } from './members.js'

const ALIAS = /(?<=^ {2}using std__vector_bool_ = .*\n)/m
const GETTER = `  inline bool get_std__vector_bool_(const std::vector<bool>& vector, size_t index) noexcept {
    return vector[index];
  }
`

export const BOOLEAN_ARRAYS: Patch = {
  name: 'swift-boolean-arrays',
  versions: EVERY_NITROGEN,
  isNeeded: (model) =>
    swiftTypes(model).some((type) => type.kind === 'array' && type.inner.kind === 'boolean'),
  apply(output, _, pkg) {
    output.edit(BRIDGE_HEADER, (text) => text.replace(ALIAS, GETTER))
    const bridge = swiftBridgeNamespace(pkg)
    output.add(extensionFile('BooleanArray+Map', pkg, render('patches/BooleanArray+Map.swift', { bridge })))
  },
}
