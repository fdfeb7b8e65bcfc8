// The cases of enums, which nitrogen turns into identifiers without escaping any.
import { noCase, pascalCase } from 'change-case'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { enumCaseName } from '../model/native-names.js'
import type { EnumCase, EnumType } from '../model/types.js'
import { describeClash } from './names.js'
import { nameTargets, renameTo, repeats, type Scope, type Targets } from './scope.js'

const show = ({ name }: EnumCase, { backing }: EnumType): string =>
  backing === 'string' ? `\`'${name}'\`` : `\`${name}\``

function betterLiteral(name: string, enumName: string): string {
  const noun = noCase(enumName).split(' ').at(-1) ?? 'value'
  const plain = name.replace(/[^A-Za-z0-9]+/g, '-').replace(/^-|-$/g, '')
  const swapped = plain.replace(/^(\d+)-?([A-Za-z]+)$/, '$2$1')
  if (swapped !== name && /^[A-Za-z]/.test(swapped)) return swapped
  return /^\d/.test(plain) ? `${noun}-${plain}` : `${plain || 'no'}-${noun}`
}

function rename({ name }: EnumCase, type: EnumType): string {
  const better = betterLiteral(name, type.name)
  if (type.backing === 'number') return renameTo(pascalCase(better))
  return `Rename it, for example to \`'${better}'\`, or use \`string\` if the values are not yours to choose`
}

function problemOf(one: EnumCase, type: EnumType, targets: Targets): Diagnostic | undefined {
  const invalid = (cause: string): Diagnostic =>
    diagnostic('invalid-name', one.position, `${show(one, type)} ${cause}`, rename(one, type))
  const [swift, shouted] = [enumCaseName(one, 'swift'), enumCaseName(one, 'c++')]
  if (/["\\\p{Cc}]/u.test(one.name))
    return invalid('has a quote, a backslash or a control character, which nitrogen does not escape')
  if (swift === '' && (targets.has('swift') || targets.has('kotlin')))
    return invalid('has no ASCII letter or digit to make a native name of')
  if (/^\d/.test(swift) && targets.has('swift'))
    return invalid(`becomes \`.${swift}\` in Swift, where a name cannot start with a digit`)
  const clash = describeClash(one.name, 'enum-case', targets)
  if (clash === undefined) return undefined
  const spelled = clash.endsWith('in Swift') ? `.${swift}` : shouted
  const message = `${show(one, type)} becomes \`${spelled}\`, which is ${clash}`
  return diagnostic('reserved-name', one.position, message, rename(one, type))
}

export function* checkLiterals({ types }: Scope): Generator<Diagnostic> {
  for (const [type, targets] of types) {
    if (type.kind !== 'enum') continue
    const problems = type.cases.map((one) => problemOf(one, type, targets))
    yield* problems.filter((problem) => problem !== undefined)
    const valid = type.cases.filter((_, index) => !problems[index])
    const languages = (['c++', 'swift'] as const).filter((language) => targets.has(language))
    const spellings = (one: EnumCase): string[] =>
      languages.map((language) => `\`${enumCaseName(one, language)}\` in ${nameTargets([language])}`)
    for (const { item, earlier, key } of repeats(valid, spellings)) {
      const message = `${show(earlier, type)} and ${show(item, type)} both become ${key}`
      const help = 'Remove one, or rename it so that its letters or digits differ'
      yield diagnostic('name-clash', item.position, message, help)
    }
  }
}

/** The literal itself if it can be a case of an enum, and else the one that `check` would suggest. */
export function acceptedLiteral(name: string, enumName: string, targets: Targets): string {
  const position = { file: '', line: 1, column: 1, length: 0 }
  const type: EnumType = { kind: 'enum', name: enumName, backing: 'string', cases: [], position }
  return problemOf({ name, value: name, position }, type, targets) ? betterLiteral(name, enumName) : name
}
