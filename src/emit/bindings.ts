import type { Model, Package } from '../model/types.js'
import type { OutputFile } from './file.js'
import { emitJs } from './js/index.js'
import { emitMock } from './mock/index.js'
import { emitNative } from './native/index.js'
import { emitPublicTypes } from './nitro/public-types.js'
import { emitNitroSpec } from './nitro/spec.js'

/** All that follows from the specs, except nitrogen's output. */
export function emitBindings(model: Model, pkg: Package): OutputFile[] {
  return [
    emitNitroSpec(model, pkg),
    ...emitPublicTypes(model),
    ...emitJs(model, pkg),
    ...emitMock(model),
    ...emitNative(model, pkg),
  ]
}
