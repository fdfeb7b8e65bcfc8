// The JNI of a type is a C++ class with a `J` before its Kotlin name, which may be another's too.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { nativeNameOf } from '../model/native-names.js'
import { ancestorsOf, reachableTypes, typesUsedBy } from '../model/queries.js'
import { canPass } from '../model/type-rows.js'
import { spellType } from '../model/type-table.js'
import type { Type } from '../model/types.js'
import { renameTo, repeats, type Scope } from './scope.js'

export const NITRO_JNI_CLASSES = [
  { name: 'Instant', kind: 'date' },
  { name: 'Null', kind: 'null' },
] as const

const PARAMETER_NAME = / \/\*.*?\*\//g

export const namedLike =
  (name: string) =>
  (type: Type): boolean =>
    nativeNameOf(type) === name

export function* checkJniClasses({ model, objects }: Scope): Generator<Diagnostic> {
  const typesByObject = objects
    .filter(({ platforms }) => platforms.android === 'kotlin')
    .map((object) => reachableTypes([object, ...ancestorsOf(object, model)].flatMap(typesUsedBy)))
  for (const { name, kind } of NITRO_JNI_CLASSES) {
    const beside = typesByObject.filter((types) => types.some((type) => type.kind === kind)).flat()
    const clashing = beside.find(namedLike(name))
    if (clashing === undefined || !('position' in clashing)) continue
    const message = `On Android, \`${name}\` hides the class that Nitro passes \`${spellType({ kind }, 'js')}\` with`
    yield diagnostic('name-clash', clashing.position, message, renameTo(`${name}Info`))
  }
}

/** Kotlin spells `Int64[]` and `UInt64[]` alike. */
export function* checkUnionNames({ types }: Scope): Generator<Diagnostic> {
  const unnamed = [...types].flatMap(([type, targets]) =>
    type.kind === 'variant' && !type.alias && targets.has('kotlin') && canPass([type], 'kotlin') ? type : [],
  )
  const inCpp = (type: Type): string => spellType(type, 'c++').replace(PARAMETER_NAME, '')
  for (const { item, earlier, key } of repeats(unnamed, (type) => [spellType(type, 'kotlin')])) {
    if (inCpp(item) === inCpp(earlier)) continue
    const message = `This union and \`${spellType(earlier, 'js')}\` would both be \`${key}\` in Kotlin`
    yield diagnostic('name-clash', item.position, message, 'Name one of them with `type`')
  }
}
