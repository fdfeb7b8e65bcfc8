// Swift calls a JS callback through a C++ wrapper, to which nitrogen gives other types than its Swift passes and takes.
import { mangle } from '../../../../model/native-names.js'
import { spellType } from '../../../../model/type-table.js'
import type { Model, Type } from '../../../../model/types.js'
import { EVERY_NITROGEN, type Patch } from '../patch.js'
import { BRIDGE_HEADER, swiftTypes } from './members.js'

const WRAPPER_CALL = /^ {4}inline .* call\(.*\) const noexcept \{$/gm
/** The line before a wrapper's `call` has the callback's own result type. */
const CONVERTED_RESULT =
  /(make_unique<std::function<([^(]+)\(.*\n {4}inline )(?:int|ArrayBufferHolder)( call\(.*\n.*\n {6}return ).*;/g

const cpp = (type: Type): string => spellType(type, 'c++')

const unionParameters = (model: Model): Type[] =>
  swiftTypes(model)
    .flatMap((type) => (type.kind === 'callback' ? type.parameters : []))
    .flatMap(({ type }) => (type.kind === 'variant' ? type : []))

export const UNION_PARAMETERS: Patch = {
  name: 'swift-callback-unions',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => unionParameters(model).length > 0,
  apply(output, model) {
    for (const variant of new Set(unionParameters(model).map(cpp))) {
      // Nitrogen's struct around a variant converts to it.
      const wrapped = (call: string): string =>
        ['call(', ', '].reduce(
          (text, lead) => text.replaceAll(`${lead}${variant} `, `${lead}${mangle(variant)} `),
          call,
        )
      output.edit(BRIDGE_HEADER, (text) => text.replace(WRAPPER_CALL, wrapped))
    }
  },
}

export const SYNC_RESULTS: Patch = {
  name: 'swift-sync-results',
  versions: EVERY_NITROGEN,
  isNeeded: (model) =>
    swiftTypes(model).some(
      (type) => type.kind === 'callback' && type.sync && ['enum', 'array-buffer'].includes(type.result.kind),
    ),
  apply: (output) => output.edit(BRIDGE_HEADER, (text) => text.replace(CONVERTED_RESULT, '$1$2$3__result;')),
}
