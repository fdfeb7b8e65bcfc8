// Places in the upright picture.
import { reachableTypes, typesIn } from './queries.js'
import type { HybridObject, PictureType, StructType, Type } from './types.js'

export const PICTURE_TYPES: PictureType[] = ['PicturePoint', 'PictureRect']

const isPicture = (type: Type, wanted: PictureType): boolean =>
  type.kind === 'struct' && type.picture?.type === wanted

/** Also true of a type that extends it. */
export const isPicturePoint = (type: Type): boolean => isPicture(type, 'PicturePoint')
export const isPictureRect = (type: Type): boolean => isPicture(type, 'PictureRect')

export const holdsPlaces = (type: Type): boolean =>
  reachableTypes([type]).some((part) => isPicturePoint(part) || isPictureRect(part))

/** A list of points with such a name has no order to join them in. */
const LOOSE_POINTS = /landmark|key_?point|joint/i

/** Whether a field or a method of this name gives points to be joined. Those with fields of their own stand each for itself. */
export function isOutline(type: Type, name: string): boolean {
  const point = type.kind === 'array' && type.inner.kind === 'struct' ? type.inner : undefined
  return point?.fields.length === 2 && isPicturePoint(point) && !LOOSE_POINTS.test(name)
}

/** The structs of these objects that are places in the picture. */
export const pictureStructsOf = (objects: HybridObject[]): StructType[] =>
  typesIn(objects).filter((type): type is StructType => type.kind === 'struct' && type.picture !== undefined)

/** Every plugin has these structs, and Xcode finds a header by its bare name among all pods. */
export const pictureHeader = (struct: string, iosModuleName: string): string =>
  `${iosModuleName}_${struct}.hpp`
