// A struct comes before a Date, an Error and a Promise in a union. If they have all its required fields, as they do
// where it has none, it takes them and native code gets an empty struct.
import { flowOf } from '../../../../model/flow.js'
import { findLookalikes, isMendable } from '../../../../model/lookalikes.js'
import { allObjects } from '../../../../model/queries.js'
import type { Model, Type } from '../../../../model/types.js'
import { EVERY_NITROGEN, type Patch } from '../patch.js'

/** Nitro's own tests for these. Every Promise has the same one. */
const CONVERTERS: Partial<Record<Type['kind'], string>> = {
  date: 'JSIConverter<std::chrono::system_clock::time_point>',
  error: 'JSIConverter<std::exception_ptr>',
  promise: 'JSIConverter<std::shared_ptr<Promise<void>>>',
}

const END_OF_CAN_CONVERT = /^(?= {6}return true;\n {4}\}\n {2}\};)/m

/** By the name of a struct, the kinds that it must turn down. */
function kindsToRefuse(model: Model): Map<string, Set<Type['kind']>> {
  const unions = [...flowOf(allObjects(model)).toNative].filter((type) => type.kind === 'variant')
  const byStruct = new Map<string, Set<Type['kind']>>()
  for (const { taker, taken } of unions
    .flatMap(({ members }) => findLookalikes(members))
    .filter(isMendable)) {
    if (taker.kind === 'struct') byStruct.set(taker.name, new Set(byStruct.get(taker.name)).add(taken.kind))
  }
  return byStruct
}

export const BUILT_INS_IN_UNIONS: Patch = {
  name: 'built-ins-in-unions',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => kindsToRefuse(model).size > 0,
  apply(output, model) {
    for (const [name, kinds] of kindsToRefuse(model)) {
      const lines = [...kinds].map(
        (kind) => `      if (${CONVERTERS[kind]}::canConvert(runtime, value)) return false;\n`,
      )
      output.edit(new RegExp(`/shared/c\\+\\+/${name}\\.hpp$`), (text) =>
        text.replace(END_OF_CAN_CONVERT, lines.join('')),
      )
    }
  },
}
