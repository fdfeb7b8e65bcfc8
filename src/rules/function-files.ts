// Nitrogen writes one file for each callback, named after its C++ type, in which unions have no names.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { mangle } from '../model/native-names.js'
import { isSupported, nativeResultOf, spellType } from '../model/type-table.js'
import type { Language, Type } from '../model/types.js'
import { comesFromJs, type Scope, type Use } from './scope.js'

/** The result and the parameters of each function that nitrogen wraps for this type. Swift resolves a Promise through one. */
export function functionsOf(type: Type, language: Language): Type[][] {
  if (type.kind === 'promise') return language === 'swift' ? [[{ kind: 'void' }, type.inner]] : []
  if (type.kind !== 'callback') return []
  const result = nativeResultOf(type)
  return [[result, ...type.parameters.map((one) => one.type)], ...functionsOf(result, language)]
}

export const functionFileName = (types: Type[]): string =>
  `Func_${types.map((one) => mangle(spellType(one, 'c++'))).join('_')}`

/** Whether a use is compiled in this language, and has only types that the language has. */
export const isBridgedTo = (language: Language, { targets, parts }: Use): boolean =>
  targets.has(language) && parts.every(({ kind }) => isSupported(kind, language))

interface Wrapped {
  use: Use
  spelling: string
  /** A Promise that only goes to JS overwrites the file, and has no need of it. */
  needsFile: boolean
}

function wrappedByFile(uses: Use[], language: Language): Wrapped[][] {
  const byFile = new Map<string, Wrapped[]>()
  for (const use of uses) {
    const { parts } = use
    if (!isBridgedTo(language, use) || !parts.some(({ kind }) => kind === 'variant')) continue
    for (const part of parts) {
      for (const types of functionsOf(part, language)) {
        const file = functionFileName(types)
        const spelling = types.map((one) => spellType(one, language).replace(/\w+: /g, '')).join()
        const needsFile = part.kind === 'callback' || comesFromJs(part, use)
        byFile.set(file, [...(byFile.get(file) ?? []), { use, spelling, needsFile }])
      }
    }
  }
  return [...byFile.values()]
}

export function* checkFunctionFiles({ uses }: Scope): Generator<Diagnostic> {
  const clashing = (['swift', 'kotlin'] as const)
    .flatMap((language) => wrappedByFile(uses, language))
    .flatMap((group) =>
      group.filter((one) => one.needsFile && group.some(({ spelling }) => spelling !== one.spelling)),
    )
  for (const { position } of new Set(clashing.map(({ use }) => use))) {
    const message =
      'Another callback or Promise has this union under another name, and nitrogen writes one file for both'
    const help = 'Declare the union once with `type`, and use that name in both places'
    yield diagnostic('name-clash', position, message, help)
  }
}
