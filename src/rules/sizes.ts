// Sizes past which nitrogen, a file system or the JVM gives out.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../model/limits.js'
import { childrenOf, partsOf } from '../model/queries.js'
import { isSupported, spellType } from '../model/type-table.js'
import type { Language, Slot, Type } from '../model/types.js'
import { functionFileName, functionsOf } from './function-files.js'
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
      const help = 'Flatten the data, for example into an array of items that refer to each other by index'
      yield diagnostic('limit-exceeded', position, `Types nest more than ${LIMITS.nesting} levels deep`, help)
    } else if (lengthOf(type) > LIMITS.types) {
      const message = `Written out, this type has more than ${LIMITS.types.toLocaleString('en')} parts`
      yield diagnostic(
        'limit-exceeded',
        position,
        message,
        'Use interfaces for its parts, which native code refers to by name',
      )
    }
  }
}

/** The name of the file that nitrogen writes for a nameless type. */
function fileNameOf(type: Type, language: Language): string {
  const [wrapped] = functionsOf(type, language)
  if (wrapped) return functionFileName(wrapped)
  return type.kind === 'variant' || type.kind === 'struct' || type.kind === 'enum'
    ? spellType(type, language)
    : ''
}

function jvmSlots(slots: Slot[]): number {
  // Kotlin's `copy` also takes the object, a marker, and a bit for each field.
  const own = sum(slots.map(({ type }) => (['number', 'int64', 'uint64'].includes(type.kind) ? 2 : 1)))
  return own + Math.ceil(slots.length / 32) + 2
}

export function* checkSizes({ uses, types }: Scope): Generator<Diagnostic> {
  const pathsOf = measure((_, children) => 1 + sum(children))
  for (const { type, position, role, targets } of uses) {
    if (role !== 'field' && pathsOf(type) > SLOW_PATHS) {
      const message = `Nitrogen will visit this type's parts ${pathsOf(type).toLocaleString('en')} times, and may not finish`
      yield diagnostic(
        'slow-generation',
        position,
        message,
        'Use arrays where a struct has several fields of one nested type',
      )
    }
    const parts = partsOf(type)
    if (
      bridgedLanguages(targets).some(
        (language) =>
          parts.every(({ kind }) => isSupported(kind, language)) &&
          parts.some((part) => fileNameOf(part, language).length > LONGEST_NAME),
      )
    ) {
      const message =
        'Nitrogen names a file after this type, and the name would be too long for a file system'
      yield diagnostic(
        'limit-exceeded',
        position,
        message,
        "Name the union with `type`, or pass a callback's arguments as one interface",
      )
    }
  }
  for (const [type, targets] of types) {
    if (type.kind !== 'struct' || !targets.has('kotlin') || jvmSlots(type.fields) <= JVM_PARAMETER_SLOTS)
      continue
    const message = `\`${type.name}\` has ${type.fields.length} fields, too many for a constructor on the JVM`
    yield diagnostic(
      'limit-exceeded',
      type.position,
      message,
      'Group them into nested objects, or use an array',
    )
  }
}
