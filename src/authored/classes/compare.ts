// What an author's class lacks, or has otherwise than its spec.
import type { Language } from '../../model/types.js'
import { flatten, is, type Span, type Token } from '../../syntax/token.js'
import { findConflict } from '../conflicts.js'
import { canImplementSpec, isOverride, readSignature, type Member } from './members.js'
import type { SourceFile } from './source-file.js'
import type { NativeClass } from './sources.js'

/** What a class must have. It is kept in the lock file, so that it can be checked without the specs. */
export interface ClassContract {
  object: string
  language: Language
  className: string
  /** The type that a plugin's constructor takes, or null if it takes none. Any other class is made by its author. */
  options?: string | null
  signatures: string[]
}

export type Difference =
  | { kind: 'missing'; signature: string }
  | { kind: 'outdated' | 'outdated-definition' | 'undefined'; signature: string; member: Member }
  | { kind: 'removed' | 'removed-definition'; member: Member }
  | { kind: 'conflict'; file: SourceFile; marker: Span }
  | { kind: 'constructor' }

/** What a class may override besides its spec. */
export const INHERITED =
  /^(~.*|dispose|toString|equals|hashCode|finalize|memorySize|getExternalMemorySize|loadHybridMethods|createCxxPart|view|beforeUpdate|afterUpdate|onDropView)$/

/** Kotlin may return the concrete class of a HybridObject or of a map, and may promise that a value is never null. */
function isNarrower(actual = '', expected = ''): boolean {
  const certain = expected.replace(/ \?$/, '')
  const isConcrete = /^Hybrid\w+Spec$/.test(certain) && /Hybrid/.test(actual) && !/Spec/.test(actual)
  return isConcrete || [expected, certain].includes(actual.replace(/^(Mutable|(Linked)?Hash)(?=Map )/, ''))
}

function fulfils(actual: Member, expected: Member, { aliases }: NativeClass, language: Language): boolean {
  const isSame = (written: string | undefined, wanted: string | undefined): boolean =>
    written === undefined || written === wanted || written.split(' ').some((word) => aliases.has(word))
  const mayBeNarrower =
    language === 'kotlin' && !expected.isWritable && isNarrower(actual.type, expected.type)
  return (
    canImplementSpec(actual) &&
    actual.parameters?.length === expected.parameters?.length &&
    (actual.parameters ?? []).every((parameter, index) => isSame(parameter, expected.parameters?.[index])) &&
    (mayBeNarrower || isSame(actual.type, expected.type)) &&
    (!expected.isWritable || actual.isWritable === true) &&
    (language !== 'kotlin' || isOverride(actual))
  )
}

function compareMember(found: NativeClass, language: Language, expected: Member): Difference[] {
  const signature = expected.file.text
  const isNamesake = ({ name, parameters }: Member): boolean =>
    name === expected.name && !parameters === !expected.parameters
  const fits = (one: Member): boolean => fulfils(one, expected, found, language)
  const namesakes = found.members.filter(isNamesake)
  const [member] = namesakes
  if (member === undefined) return [{ kind: 'missing', signature }]
  const declared: Difference[] = namesakes.some(fits) ? [] : [{ kind: 'outdated', signature, member }]
  const definitions = found.definitions.filter(isNamesake)
  if (!(namesakes.find(fits) ?? member).isDeclaration || definitions.some(fits)) return declared
  const [definition] = definitions
  return [
    ...declared,
    { kind: definition ? 'outdated-definition' : 'undefined', signature, member: definition ?? member },
  ]
}

/** A plugin's class is made with its options, or with nothing. */
export function canBeConstructed(found: NativeClass, { options, language }: ClassContract): boolean {
  if (options === undefined) return true
  const haveDefaults = (parameters: Token[][]): boolean =>
    parameters.every((parameter) => parameter.some((token) => is(token, '=')))
  if (options === null) {
    // A convenience initializer leaves a class the `init()` that it inherits.
    const designated = found.constructors.filter(({ modifiers }) => !modifiers.includes('convenience'))
    return (
      designated.length === 0 || designated.some(({ parameterTokens = [] }) => haveDefaults(parameterTokens))
    )
  }
  const namesOptions = ({ text }: Token): boolean => text === options || found.aliases.has(text)
  return found.constructors.some(
    ({ parameterTokens: [first = [], ...rest] = [] }) =>
      flatten(first).some(namesOptions) &&
      (language !== 'swift' || first[0]?.text === 'options') &&
      haveDefaults(rest),
  )
}

/** Well-known supertypes, with what a class overrides of each. */
const OVERRIDDEN_OF: Record<string, string[]> = {
  AutoCloseable: ['close'],
  Closeable: ['close'],
  enable_shared_from_this: [],
}

/** Members that have left the spec, and no longer compile. Swift does not mark what implements a protocol. */
function findLeftovers(
  found: NativeClass,
  { object, language }: ClassContract,
  inSpec: Set<string>,
): Difference[] {
  const { members, definitions, block } = found
  const others = found.foreignSupertypes.filter((name) => name !== `Hybrid${object}Spec`)
  const areBasesKnown = language !== 'swift' && others.every((name) => Object.hasOwn(OVERRIDDEN_OF, name))
  const hasBase = (name: string): boolean =>
    inSpec.has(name) ||
    INHERITED.test(name) ||
    others.some((other) => OVERRIDDEN_OF[other]?.includes(name)) ||
    members.some((one) => one.name === name && !isOverride(one))
  const removed = areBasesKnown ? members.filter((one) => isOverride(one) && !hasBase(one.name)) : []
  const isDeclared = ({ name, nameToken }: Member): boolean =>
    inSpec.has(name) ||
    members.some((one) => one.name === name) ||
    (block.body?.children ?? []).some(({ text }) => text === nameToken.text)
  const undeclared = definitions.filter(
    (one) => !one.isConstructor && (!isDeclared(one) || removed.some(({ name }) => name === one.name)),
  )
  return [
    ...removed.map((member) => ({ kind: 'removed', member }) as const),
    ...undeclared.map((member) => ({ kind: 'removed-definition', member }) as const),
  ]
}

export function compareClass(found: NativeClass, contract: ClassContract): Difference[] {
  // With both sides of a merge in it, nothing else that the text says can be trusted.
  const conflicts = found.files.flatMap((file): Difference[] => {
    const marker = findConflict(file)
    return marker ? [{ kind: 'conflict', file, marker }] : []
  })
  if (conflicts.length > 0) return conflicts
  const { language } = contract
  const expected = contract.signatures.flatMap((signature) => readSignature(signature, language) ?? [])
  return [
    ...(canBeConstructed(found, contract) ? [] : [{ kind: 'constructor' } as const]),
    ...expected.flatMap((member) => compareMember(found, language, member)),
    ...findLeftovers(found, contract, new Set(expected.map(({ name }) => name))),
  ]
}
