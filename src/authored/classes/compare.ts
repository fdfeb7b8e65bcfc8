import type { Language } from '../../model/types.js'
import { canBeConstructed } from './constructors.js'
import type { ClassContract } from './contract.js'
import { codeOnly } from './scan.js'
import { shapesIn, type Shape } from './shapes/index.js'
import { supertypesOf, type Member, type NativeClass } from './sources.js'

export type Difference =
  | { kind: 'missing'; signature: string }
  | { kind: 'outdated' | 'outdated-definition' | 'undefined'; signature: string; member: Member }
  | { kind: 'removed'; member: Member }
  | { kind: 'constructor' }

/** What a class may override besides its spec. */
const INHERITED =
  /^(~.*|dispose|toString|equals|hashCode|finalize|memorySize|getExternalMemorySize|loadHybridMethods|createCxxPart|view|beforeUpdate|afterUpdate|onDropView)$/

function fulfils(actual: Shape, expected: Shape, { aliases }: NativeClass, language: Language): boolean {
  const isSame = (written: string | undefined, wanted: string | undefined): boolean =>
    written === undefined || written === wanted || written.split(' ').some((word) => aliases.has(word))
  // Kotlin may return the concrete class of a HybridObject.
  const mayBeNarrower =
    language === 'kotlin' &&
    /^Hybrid\w+Spec( \?)?$/.test(expected.type ?? '') &&
    /Hybrid/.test(actual.type ?? '') &&
    !/Spec/.test(actual.type ?? '')
  return (
    actual.parameters?.length === expected.parameters?.length &&
    (actual.parameters ?? []).every((parameter, index) => isSame(parameter, expected.parameters?.[index])) &&
    (mayBeNarrower || isSame(actual.type, expected.type)) &&
    (!expected.isWritable || actual.isWritable === true) &&
    (language !== 'kotlin' || actual.isOverride)
  )
}

function compareMember(
  found: NativeClass,
  language: Language,
  signature: string,
  shape: Shape,
): Difference[] {
  const isNamesake = ({ name, parameters }: Member): boolean =>
    name === shape.name && !parameters === !shape.parameters
  const fits = (one: Member): boolean => fulfils(one, shape, found, language)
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

export function compareClass(found: NativeClass, contract: ClassContract): Difference[] {
  const { language } = contract
  const expected = contract.signatures.flatMap((signature) =>
    shapesIn(codeOnly(signature, language), language).map((shape) => {
      // A protocol declares every property as `var`.
      return {
        signature,
        shape: language === 'swift' ? { ...shape, isWritable: signature.endsWith('set }') } : shape,
      }
    }),
  )
  const differences = expected.flatMap(({ signature, shape }) =>
    compareMember(found, language, signature, shape),
  )
  const extendsOnlyItsSpec =
    supertypesOf(found.block).join() === `Hybrid${contract.object}Spec` && language !== 'swift'
  const isLeftOver = ({ name, isOverride }: Member): boolean =>
    isOverride && !INHERITED.test(name) && !expected.some(({ shape }) => shape.name === name)
  return [
    ...(canBeConstructed(found, contract) ? [] : [{ kind: 'constructor' } as const]),
    ...differences,
    ...(extendsOnlyItsSpec
      ? found.members.filter(isLeftOver).map((member) => ({ kind: 'removed', member }) as const)
      : []),
  ]
}
