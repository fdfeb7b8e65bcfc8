// Gives a union its own name where it is optional, unless that would break what works without it.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { isError } from '../diagnostics/diagnostic.js'
import { nitroSpecPath, restoredNamesIn } from '../emit/nitro/spec.js'
import { sourceFiles } from '../files/folders.js'
import { readTextIfPresent } from '../files/text.js'
import { canPass } from '../model/type-rows.js'
import { reachableTypes, typesUsedBy } from '../model/queries.js'
import { spellType } from '../model/type-table.js'
import type { Model, Package } from '../model/types.js'
import { checkModel } from '../rules/index.js'
import { checkDepth } from '../rules/sizes.js'
import { scopeOf } from '../rules/scope.js'
import type { Reading } from '../spec/index.js'
import type { LostName } from '../spec/lost-names.js'

const BRIDGED = ['swift', 'kotlin'] as const
const BRIDGED_SOURCE = /\.(swift|kt|java)$/
const NOT_AUTHORS = /(^|\/)(generated|Pods)\//
const WORD = /\w+/g
const DECLARED_TYPE = /(?<=\b(?:class|struct|enum|protocol|actor|interface|object|typealias)\s+)\w+/g

/** The names in the author's Swift and Kotlin. In C++ a union has none. */
interface AuthorsNames {
  used: Set<string>
  declared: Set<string>
}

function authorsNamesIn(root: string): AuthorsNames {
  const files = existsSync(root) ? sourceFiles(root) : []
  const code = files
    .filter((file) => BRIDGED_SOURCE.test(file) && !NOT_AUTHORS.test(file))
    .map((file) => readTextIfPresent(path.join(root, file)))
    .join('\n')
  return { used: new Set(code.match(WORD)), declared: new Set(code.match(DECLARED_TYPE)) }
}

/** Renames the variants, and gives the way back. */
function restore({ name, variants }: LostName): () => void {
  const before = variants.map(({ alias }) => alias)
  for (const variant of variants) variant.alias = name
  return () => variants.forEach((variant, index) => (variant.alias = before[index]))
}

/** The native names that would go. A nameless union is named after its members, so those around this one count. */
function namesReplacedBy(lost: LostName, { objects }: Model): string[] {
  const variants = reachableTypes(objects.flatMap(typesUsedBy)).filter(({ kind }) => kind === 'variant')
  const spellAll = (): string[] =>
    BRIDGED.flatMap((language) =>
      variants.filter((one) => canPass([one], language)).map((one) => spellType(one, language)),
    )
  const before = spellAll()
  const undo = restore(lost)
  const after = spellAll()
  undo()
  return before.filter((name, index) => name !== after[index])
}

/** Kotlin cannot reach `Old.First` through a `typealias`, so a name that the classes use has to stay the real one. */
function namesSafeToRestore({ lostNames, model }: Reading, root: string, pkg: Package): LostName[] {
  // Once it has its name, a class that uses the other one means an inline union of the same members.
  const settled = restoredNamesIn(readTextIfPresent(path.join(root, nitroSpecPath(pkg))) ?? '')
  if (lostNames.every(({ name }) => settled.includes(name))) return lostNames
  const { used, declared } = authorsNamesIn(root)
  const wouldBreakClasses = (lost: LostName): boolean =>
    declared.has(lost.name) || namesReplacedBy(lost, model).some((name) => used.has(name))
  return lostNames.filter((lost) => settled.includes(lost.name) || !wouldBreakClasses(lost))
}

/** False, with nothing changed, if the rules would refuse something for it, such as a name that is reserved. */
function restoreIfAccepted(names: LostName[], model: Model, pkg: Package | undefined): boolean {
  const errors = (): string[] =>
    checkModel(model, pkg)
      .filter(isError)
      .map(({ code, file, line, column }) => `${code} ${file}:${line}:${column}`)
  const before = errors()
  const undos = names.map(restore)
  const after = errors()
  // A union that is refused without its name too should be told what is wrong with that name.
  const needsName = names.length === 1 && before.some((error) => !after.includes(error))
  const isAccepted = needsName || after.every((error) => before.includes(error))
  if (!isAccepted) for (const undo of undos) undo()
  return isAccepted
}

export function restoreUnionNames(reading: Reading, root: string, pkg: Package | undefined): void {
  const { model, lostNames } = reading
  // Past these limits a type cannot be spelled out.
  if (lostNames.length === 0 || [...checkDepth(scopeOf(model, pkg))].length > 0) return
  const wanted = pkg ? namesSafeToRestore(reading, root, pkg) : lostNames
  const restored = restoreIfAccepted(wanted, model, pkg)
    ? wanted
    : wanted.filter((one) => restoreIfAccepted([one], model, pkg))
  model.restoredNames = restored.map(({ name }) => name).sort()
}
