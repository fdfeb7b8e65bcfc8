// The shared C++ headers of structs.
import { flowOf } from '../../../../model/flow.js'
import { findLookalikes, isMendable } from '../../../../model/lookalikes.js'
import { pictureHeader, pictureStructsOf } from '../../../../model/picture.js'
import { allObjects } from '../../../../model/queries.js'
import { cppType } from '../../../../model/type-table.js'
import type { Type } from '../../../../model/types.js'
import type { Patch } from '../patch.js'

/** Nitro's own tests for these. Every Promise has the same one. */
const CONVERTERS: Partial<Record<Type['kind'], string>> = {
  date: 'JSIConverter<std::chrono::system_clock::time_point>',
  error: 'JSIConverter<std::exception_ptr>',
  promise: 'JSIConverter<std::shared_ptr<Promise<void>>>',
}

const END_OF_CAN_CONVERT = /^(?= {6}return true;\n {4}\}\n {2}\};)/m

/**
 * A struct comes before a Date, an Error and a Promise in a union. If they have all its required fields, as they do
 * where it has none, it takes them and native code gets an empty struct.
 */
export const builtInsInUnions: Patch = (output, model) => {
  const unions = [...flowOf(allObjects(model)).toNative].filter((type) => type.kind === 'variant')
  const lookalikes = unions.flatMap(({ members }) => findLookalikes(members)).filter(isMendable)
  const refusals = new Map<string, Set<string>>()
  for (const { taker, taken } of lookalikes) {
    const line = `      if (${CONVERTERS[taken.kind]}::canConvert(runtime, value)) return false;\n`
    refusals.set(cppType(taker), new Set(refusals.get(cppType(taker))).add(line))
  }
  for (const [struct, lines] of refusals)
    output.replace(`/shared/c++/${struct}.hpp`, END_OF_CAN_CONVERT, [...lines].join(''))
}

/** Nitrogen names a header after its struct alone, so two plugins in one app would both have a `PictureRect.hpp`. */
export const pictureHeaders: Patch = (output, { objects }, { iosModuleName }) => {
  const shared = pictureStructsOf(objects).filter(({ picture }) => picture?.isExact)
  for (const name of new Set(shared.map(cppType))) {
    const header = pictureHeader(name, iosModuleName)
    output.edit(/\.(hpp|cpp|mm)$/, (text) =>
      text.replaceAll(`#include "${name}.hpp"`, `#include "${header}"`),
    )
    output.rename(`/shared/c++/${name}.hpp`, `/shared/c++/${header}`)
  }
}
