import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { findShadowed } from '../model/fit.js'
import { flowOf } from '../model/flow.js'
import { findLookalikes, isMendable } from '../model/lookalikes.js'
import { VARIANT_CASES } from '../model/native-names.js'
import { spellType } from '../model/type-table.js'
import type { Type, VariantType } from '../model/types.js'
import { bridgedLanguages, nameTargets, type Scope } from './scope.js'

const show = (type: Type): string => `\`${spellType(type, 'js')}\``

function rewrite(earlier: Type, later: Type): string {
  if (earlier.kind !== 'struct' || later.kind !== 'struct') {
    return 'Keep one of them, or use an object with an optional field for each'
  }
  if (!findShadowed([later, earlier], 'every')) return `Write ${show(later)} before ${show(earlier)}`
  return "Give each a tag field, such as `kind: 'a'` and `kind: 'b'`, or merge them into one interface"
}

function* checkLookalikes({ members, position }: VariantType): Generator<Diagnostic> {
  const found = findLookalikes(members).find((one) => !isMendable(one))
  if (found === undefined) return
  const { taker, taken } = found
  const message = `Nitro can take ${show(taken)} in this union for ${show(taker)}, and then drops what does not fit`
  const help =
    taker.kind === 'struct'
      ? `Give ${show(taker)} a required field`
      : 'Write all members in one flat union, or use an object with an optional field for each'
  yield diagnostic('mistaken-variant', position, message, help)
}

export function* checkVariants({ types, objects }: Scope): Generator<Diagnostic> {
  // Native code says which member it sends, so only what JS sends can be mistaken.
  const { toNative } = flowOf(objects)
  for (const [type, targets] of types) {
    if (type.kind !== 'variant') continue
    const { members, position } = type
    const bridged = bridgedLanguages(targets)
    if (members.length > VARIANT_CASES.length && bridged.length > 0) {
      const message = `This union has ${members.length} members, and Nitro allows ${VARIANT_CASES.length} in ${nameTargets(bridged)}`
      const help = 'Use one object with a tag field and optional fields'
      yield diagnostic('unsupported-type', position, message, help)
    }
    const { earlier, later } = (toNative.has(type) && findShadowed(members, 'every')) || {}
    if (earlier && later) {
      const message = `Every ${show(later)} also fits ${show(earlier)}, so native code would never receive it`
      yield diagnostic('ambiguous-variant', position, message, rewrite(earlier, later))
    } else if (toNative.has(type)) yield* checkLookalikes(type)
  }
}
