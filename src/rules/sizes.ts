// Sizes past which nitrogen, a file system or the JVM gives out.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../model/limits.js'
import { childrenOf } from '../model/queries.js'
import { spellType } from '../model/type-table.js'
import type { Language, Slot, Type } from '../model/types.js'
import { nestedTooDeeply } from '../spec/limit.js'
import { functionFileName, functionsOf, isBridgedTo } from './function-files.js'
import { bridgedLanguages, type Scope } from './scope.js'

/** Nitrogen walks a shared type once for each path that leads to it. */
const SLOW_PATHS = 20_000
/** A file name has 255 bytes, and Kotlin adds such endings as `_java$Companion.class`. */
const LONGEST_NAME = 230
const JVM_PARAMETER_SLOTS = 255

function measure(combine: (type: Type, children: number[]) => number): (type: Type) => number {
  const known = new Map<Type, number>()
  const sizeOf = (type: Type): number => {
    const size = known.get(type) ?? combine(type, childrenOf(type).map(sizeOf))
    known.set(type, size)
    return size
  }
  return sizeOf
}

const sum = (numbers: number[]): number => numbers.reduce((total, one) => total + one, 0)

/** These come first, as the other rules spell types out and must not meet an endless one. */
export function* checkDepth({ uses }: Scope): Generator<Diagnostic> {
  const depthOf = measure(({ kind }, children) =>
    children.length === 0
      ? 0
      : children.reduce((a, b) => Math.max(a, b)) + Number(kind !== 'optional' && kind !== 'variant'),
  )
  const lengthOf = measure(({ kind }, children) => (kind === 'struct' ? 1 : 1 + sum(children)))
  for (const { type, position, role } of uses) {
    if (role !== 'field' && depthOf(type) > LIMITS.nesting) {
      yield nestedTooDeeply(position).diagnostic
    } else if (lengthOf(type) > LIMITS.types) {
      const message = `Written out, this type has more than ${LIMITS.types.toLocaleString('en')} parts`
      const help = 'Use interfaces for its parts, which native code refers to by name'
      yield diagnostic('limit-exceeded', position, message, help)
    }
  }
}

/** The name of the file that nitrogen writes for a nameless type. */
function fileNameOf(type: Type, language: Language): string {
  const [wrapped] = functionsOf(type, language)
  if (wrapped) return functionFileName(wrapped)
  return ['variant', 'struct', 'enum'].includes(type.kind) ? spellType(type, language) : ''
}

function jvmSlots(slots: Slot[]): number {
  // Kotlin's `copy` also takes the object, a marker, and a bit for each field.
  const own = sum(slots.map(({ type }) => (['number', 'int64', 'uint64'].includes(type.kind) ? 2 : 1)))
  return own + Math.ceil(slots.length / 32) + 2
}

export function* checkSizes({ uses, types }: Scope): Generator<Diagnostic> {
  const pathsOf = measure((_, children) => 1 + sum(children))
  for (const use of uses) {
    const { type, parts, position, role, targets } = use
    if (role !== 'field' && pathsOf(type) > SLOW_PATHS) {
      const message = `Nitrogen will visit this type's parts ${pathsOf(type).toLocaleString('en')} times, and may not finish`
      const help = 'Use arrays where a struct has several fields of one nested type'
      yield diagnostic('slow-generation', position, message, help)
    }
    const isTooLongIn = (language: Language): boolean =>
      isBridgedTo(language, use) && parts.some((part) => fileNameOf(part, language).length > LONGEST_NAME)
    if (bridgedLanguages(targets).some(isTooLongIn)) {
      const message =
        'Nitrogen names a file after this type, and the name would be too long for a file system'
      const help = "Name the union with `type`, or pass a callback's arguments as one interface"
      yield diagnostic('limit-exceeded', position, message, help)
    }
  }
  for (const [type, targets] of types) {
    if (type.kind !== 'struct' || !targets.has('kotlin') || jvmSlots(type.fields) <= JVM_PARAMETER_SLOTS)
      continue
    const message = `\`${type.name}\` has ${type.fields.length} fields, too many for a constructor on the JVM`
    const help = 'Group them into nested objects, or use an array'
    yield diagnostic('limit-exceeded', type.position, message, help)
  }
}
