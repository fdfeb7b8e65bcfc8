// Where the order of a union's members cannot be foreseen, the tool's Nitro spec gives the union a name. A module whose
// own specs nitrogen has read has no such name, and only nitrogen's output tells which one it has.
import path from 'node:path'
import type { Restate } from '../../authored/classes/review.js'
import { readSignature } from '../../authored/classes/members.js'
import { readTextIfPresent } from '../../files/text.js'
import { kotlinPackagePath, specClassName } from '../../model/native-names.js'
import { reachableTypes, typesUsedBy } from '../../model/queries.js'
import type { Language, Model, Package } from '../../model/types.js'
import { NITROGEN_FOLDER } from '../../sync/tool-files.js'

/** A member in nitrogen's spec class. */
export const DECLARATION: Record<Language, RegExp> = {
  swift: /(?<=^ {2})(?:func .* throws -> .*|var .* \{ get(?: set)? \})$/gm,
  kotlin: /(?<=^ *abstract )(?:fun|va[lr]) .*/gm,
  'c++': /(?<=^ *virtual ).*(?= = 0;$)/gm,
}

export function specFileOf(name: string, language: Language, pkg: Package): string {
  const spec = specClassName(name)
  return {
    swift: `ios/swift/${spec}.swift`,
    kotlin: `android/kotlin/${kotlinPackagePath(pkg)}/${spec}.kt`,
    'c++': `shared/c++/${spec}.hpp`,
  }[language]
}

export function asNitrogenHasIt(root: string, { objects }: Model, pkg: Package): Restate {
  const aliases = reachableTypes(objects.flatMap(typesUsedBy)).flatMap((type) =>
    type.kind === 'variant' ? (type.alias ?? []) : [],
  )
  const union = new RegExp(['Variant_', 'std::variant', ...aliases].join('|'))
  return (signature, object, language) => {
    if (!union.test(signature)) return signature
    const declared = [object, ...object.bases].flatMap(({ name }) => {
      const text = readTextIfPresent(path.join(root, NITROGEN_FOLDER, specFileOf(name, language, pkg)))
      return text?.match(DECLARATION[language]) ?? []
    })
    return (
      declared.find(
        (one) => readSignature(one, language)?.name === readSignature(signature, language)?.name,
      ) ?? signature
    )
  }
}
