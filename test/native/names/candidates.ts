import { readFileSync } from 'node:fs'
import type { Language } from '../../../src/model/types.js'
import { wordsOf } from '../../../src/rules/reserved/group.js'
import { writeNitrogenPackage } from '../harness/nitrogen-package.js'
import { inTemporaryFolder } from '../harness/process.js'
import { dependencyFolders, filesIn } from '../harness/sources.js'
import { SHARED_TYPES, specOf } from './specs.js'

/** Keywords only in some contexts, and members of the languages' root classes. */
export const AWKWARD = wordsOf(`
  abstract actor actual annotation any apply associativity async borrowing by companion component1 constructor
  consuming convenience copy count crossinline data debugDescription delegate description didSet distributed dynamic
  each entries expect external field file final finalize finally get hash hashValue id index indirect infix inner
  isolated it lateinit lazy left macro max min module mutating noinline none nonisolated open optional ordinal out
  override param postfix prefix property rawValue receiver reified required result right sealed set
  size some suspend tailrec type unowned value values vararg weak willSet major minor time y1 signal`)

export const AWKWARD_TYPES = wordsOf(`
  Barcode Box Character Class Color Data Face Float Function Image Label Landmark Line List Model Node Number Object
  Options Orientation Pair Path Point Range Rect Set Size State Status Task Text Value Vector View`)

/** TypeScript takes these as members only. */
export const NOT_BINDABLE = wordsOf(`
  break case catch class const continue debugger default delete do else enum export extends false finally for function
  if import in instanceof new null return super switch this throw true try typeof var void while with`)

const SOURCES = { swift: 'ios/swift/*', kotlin: 'android/kotlin/**', 'c++': 'shared/**' }
const BASE_CLASSES = {
  swift: ['apple/core/core/HybridObject.swift'],
  kotlin: ['android/core/**/HybridObject.kt'],
  'c++': ['cpp/core/**/HybridObject{,Prototype}.hpp'],
}

/** Every identifier in nitrogen's output and in Nitro's base class: all that an author's name could hide. */
export function identifiersIn(language: Language) {
  return inTemporaryFolder(async (root) => {
    const places = ['type', 'property', 'field', 'callback-parameter'] as const
    const specs = places.map((place, index) => specOf({ place, names: ['zz'], crowded: true }, `Z${index}`))
    await writeNitrogenPackage(root, [SHARED_TYPES, ...specs].join('\n'), language)
    const { NitroModules } = await dependencyFolders()
    const files = [
      ...filesIn(root, `nitrogen/generated/${SOURCES[language]}`),
      ...filesIn(NitroModules, ...BASE_CLASSES[language]),
    ]
    const code = files.map((file) =>
      readFileSync(file, 'utf8').replace(/\/\*[^]*?\*\/|\/\/.*|".*?"|^#.*/gm, ''),
    )
    const words = new Set(code.join(' ').match(/\b[A-Za-z_]\w*/g))
    return [...words].filter((word) => !/^z|Z|__|^(Func|Variant|Result|create|wrap|get)_/.test(word))
  })
}
