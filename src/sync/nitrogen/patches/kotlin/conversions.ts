// Which types nitrogen writes JNI conversions for, and in which direction.
import { allObjects, childrenOf, objectsIn, signatureTypes, typesIn } from '../../../../model/queries.js'
import { nativeResultOf } from '../../../../model/type-table.js'
import type { CallbackType, HybridObject, Model, Type } from '../../../../model/types.js'

type OfKind<Kind extends Type['kind']> = Extract<Type, { kind: Kind }>

const kotlinObjects = (model: Model): HybridObject[] => objectsIn('kotlin', allObjects(model))

export function typesOfKind<Kind extends Type['kind']>(model: Model, kind: Kind): OfKind<Kind>[] {
  return typesIn(kotlinObjects(model)).filter((type): type is OfKind<Kind> => type.kind === kind)
}

export const nativeSignature = (callback: CallbackType): Type[] =>
  signatureTypes({ ...callback, result: nativeResultOf(callback) })

/** Each of these has a file of its own, which converts its parts both ways. */
function partsConvertedBothWays(model: Model): Type[] {
  return [
    ...[...typesOfKind(model, 'struct'), ...typesOfKind(model, 'variant')].flatMap(childrenOf),
    ...typesOfKind(model, 'callback').flatMap(nativeSignature),
  ]
}

/** A type, and what its arrays, optionals, records and Promises hold. One expression converts them all. */
export const layersOf = (type: Type): Type[] => ('inner' in type ? [type, ...layersOf(type.inner)] : [type])

export function convertedToKotlin(model: Model): Type[] {
  const given = kotlinObjects(model).flatMap(({ properties, methods }) => [
    ...properties.filter(({ readonly }) => !readonly),
    ...methods.flatMap(({ parameters }) => parameters),
  ])
  return [...given.map(({ type }) => type), ...partsConvertedBothWays(model)].flatMap(layersOf)
}

export function convertedToCpp(model: Model): Type[] {
  const taken = kotlinObjects(model).flatMap(({ properties, methods }) => [
    ...properties.map(({ type }) => type),
    ...methods.map(({ result }) => result),
  ])
  return [...taken, ...partsConvertedBothWays(model)].flatMap(layersOf)
}

export const converted = (model: Model): Type[] => [...convertedToKotlin(model), ...convertedToCpp(model)]

/** The places whose values nitrogen's Kotlin converts too, each with the variable that holds the value. */
export function convertedInKotlin(model: Model): { name: string; type: Type }[] {
  return [
    ...kotlinObjects(model).flatMap(({ properties, methods }) => [
      ...properties,
      ...methods.flatMap(({ parameters, result }) => [...parameters, { name: '__result', type: result }]),
    ]),
    ...typesOfKind(model, 'struct').flatMap(({ fields }) => fields),
    ...typesOfKind(model, 'variant').flatMap(({ members }) =>
      members.map((type) => ({ name: 'value', type })),
    ),
  ]
}
