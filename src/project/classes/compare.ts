import type { Language } from '../../model/types.js'
import { codeOnly } from './scan.js'
import { shapesIn, type Shape } from './shapes.js'
import { supertypesOf, type NativeClass } from './sources.js'

/** What a class must have. It is kept in the lock file, so that it can be checked without the specs. */
export interface ClassContract {
  object: string
  language: Language
  className: string
  /** The type that its constructor takes. */
  options?: string
  signatures: string[]
}

type Member = NativeClass['members'][number]

export type Difference =
  | { kind: 'missing'; signature: string }
  | { kind: 'outdated'; signature: string; member: Member }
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

function takesOptions(
  { file, block, members }: NativeClass,
  { language, options = '' }: ClassContract,
): boolean {
  if (language === 'c++')
    return members.some(
      ({ name, parameters }) => name === block.name && parameters?.[0]?.split(' ').includes(options),
    )
  const constructor =
    language === 'swift'
      ? `\\binit\\s*\\(\\s*options\\s*(\\w+\\s*)?:\\s*${options}\\b`
      : `(${block.name}|constructor)\\s*\\([^:]*:\\s*${options}\\b`
  return new RegExp(constructor).test(file.code)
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
  const differences = expected.flatMap(({ signature, shape }): Difference[] => {
    const namesakes = found.members.filter(
      ({ name, parameters }) => name === shape.name && !parameters === !shape.parameters,
    )
    const [member] = namesakes
    if (member === undefined) return [{ kind: 'missing', signature }]
    return namesakes.some((one) => fulfils(one, shape, found, language))
      ? []
      : [{ kind: 'outdated', signature, member }]
  })
  const extendsOnlyItsSpec =
    supertypesOf(found.block).join() === `Hybrid${contract.object}Spec` && language !== 'swift'
  const isLeftOver = ({ name, isOverride }: Member): boolean =>
    isOverride && !INHERITED.test(name) && !expected.some(({ shape }) => shape.name === name)
  return [
    ...(/^\w+$/.test(contract.options ?? '') && !takesOptions(found, contract)
      ? [{ kind: 'constructor' } as const]
      : []),
    ...differences,
    ...(extendsOnlyItsSpec
      ? found.members.filter(isLeftOver).map((member) => ({ kind: 'removed', member }) as const)
      : []),
  ]
}
