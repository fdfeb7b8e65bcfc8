// The boxes, outlines and points in a result, in fractions of the upright picture.
import { move, undo, type Motion, type Point, type Size } from '../../desktop/phone/motion.js'
import { holdsPlaces, isOutline, isPicturePoint, isPictureRect } from '../../model/picture.js'
import { membersOf, withoutOptional } from '../../model/queries.js'
import type { Method, Model, PictureType, Slot, Type } from '../../model/types.js'
import { isFields, type Fields } from './values.js'

export interface Place {
  /** One point, or the corners of a box or an outline. */
  points: Point[]
  label?: string
}

interface PlaceContext {
  model: Model
  /** The frame's size, and the way from the upright picture to its pixels. */
  stored: Size
  toStored: Motion
}

const pointOf = ({ x, y }: Fields): Point => ({ x: Number(x), y: Number(y) })

/** Under any of the usual names for a rectangle's fields. */
function cornersOf(fields: Fields): Point[] | undefined {
  const read = (...names: string[]): number | undefined =>
    names.map((name) => fields[name]).find((value) => typeof value === 'number')
  const [left = NaN, top = NaN] = [read('x', 'left'), read('y', 'top')]
  const right = read('right') ?? left + (read('width', 'w') ?? NaN)
  const bottom = read('bottom') ?? top + (read('height', 'h') ?? NaN)
  if (![left, top, right, bottom].every(Number.isFinite)) return undefined
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ]
}

/** An author's own rectangle is in stored pixels, or in fractions of them where it is too small for pixels. */
function fromStored(corners: Point[], { stored, toStored }: PlaceContext): Point[] {
  const isInFractions = corners.every(({ x, y }) => Math.abs(x) < 2 && Math.abs(y) < 2)
  const { width, height } = isInFractions ? { width: 1, height: 1 } : stored
  return corners
    .map(({ x, y }) => move({ x: x / width - 0.5, y: y / height - 0.5 }, undo(toStored)))
    .map(({ x, y }) => ({ x: x + 0.5, y: y + 0.5 }))
}

/** Of a union, the member that the value is. */
function typeOfValue(value: unknown, declared: Type): Type | undefined {
  const type = withoutOptional(declared.kind === 'promise' ? declared.inner : declared)
  if (type.kind !== 'variant') return type
  const has = ({ name, type }: Slot): boolean =>
    isFields(value) && (type.kind === 'optional' || name in value)
  return type.members.find((member) => {
    if (Array.isArray(value)) return member.kind === 'array' || member.kind === 'tuple'
    return member.kind === 'struct' ? member.fields.every(has) : member.kind === 'record'
  })
}

function typeOfPart(whole: Type, key: string, model: Model): Type | undefined {
  if (whole.kind === 'array' || whole.kind === 'record') return whole.inner
  if (whole.kind === 'tuple') return whole.members[Number(key)]
  const object =
    whole.kind === 'object' && !whole.module && model.objects.find(({ name }) => name === whole.name)
  const slots = whole.kind === 'struct' ? whole.fields : object ? membersOf(object, model).properties : []
  return slots.find(({ name }) => name === key)?.type
}

/** A pose's joints can lie two or three pictures beyond the edge. */
const LARGEST_FRACTION = 4

export interface PlaceInPixels {
  /** As in `result[0].bounds`. */
  field: string
  type: PictureType
  /** As in `its width is 120`. */
  evidence: string
}

/** The first `PictureRect` or `PicturePoint` that is too far out to be in fractions. */
export function findPlaceInPixels(
  value: unknown,
  declared: Type | undefined,
  model: Model,
  field = 'result',
): PlaceInPixels | undefined {
  const type = declared && typeOfValue(value, declared)
  if (type === undefined || typeof value !== 'object' || value === null) return undefined
  if (type.kind === 'struct' && type.picture && isFields(value)) {
    const names = isPictureRect(type) ? ['x', 'y', 'width', 'height'] : ['x', 'y']
    const name = names.find(
      (one) => Number.isFinite(value[one]) && Math.abs(Number(value[one])) > LARGEST_FRACTION,
    )
    if (name) return { field, type: type.picture.type, evidence: `its ${name} is ${Number(value[name])}` }
  }
  for (const [key, part] of Object.entries(value)) {
    const inner = Array.isArray(value) ? `${field}[${key}]` : `${field}.${key}`
    const found = findPlaceInPixels(part, typeOfPart(type, key, model), model, inner)
    if (found) return found
  }
  return undefined
}

export function findPlaces(
  result: unknown,
  method: Pick<Method, 'name' | 'result'>,
  context: PlaceContext,
): Place[] {
  const guessesBoxes = !holdsPlaces(method.result)

  function pointsOf(value: object, type: Type, name: string): Point[] | undefined {
    if (!isFields(value)) return isOutline(type, name) ? (value as Fields[]).map(pointOf) : undefined
    if (isPictureRect(type)) return cornersOf({ ...pointOf(value), width: value.width, height: value.height })
    if (isPicturePoint(type)) return [pointOf(value)]
    const corners = guessesBoxes ? cornersOf(value) : undefined
    return corners && fromStored(corners, context)
  }

  function visit(value: unknown, declared: Type | undefined, name: string, outerLabel?: string): Place[] {
    const type = declared && typeOfValue(value, declared)
    if (type === undefined || typeof value !== 'object' || value === null) return []
    const label = Object.values(value).find((part): part is string => typeof part === 'string') ?? outerLabel
    const points = pointsOf(value, type, name)
    const own = points ? [{ points, label }] : []
    if (points && Array.isArray(value)) return own
    const parts = Object.entries(value).map(([key, part]) =>
      visit(part, typeOfPart(type, key, context.model), type.kind === 'struct' ? key : name, label),
    )
    if (Array.isArray(value)) return parts.flat()
    // One thing is labelled once, however many shapes it has.
    return [...own, ...parts.flat()].map((place, index, all) =>
      all.findIndex((other) => other.label === place.label) < index && place.label === label
        ? { points: place.points }
        : place,
    )
  }
  return visit(result, method.result, method.name).filter(
    ({ points }) => points.length > 0 && points.every(({ x, y }) => Number.isFinite(x + y)),
  )
}
