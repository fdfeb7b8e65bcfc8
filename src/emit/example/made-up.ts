// Plausible values for the arguments, options and props that the example app has to supply.
import { IS_STREAMED, type Stream } from '../../model/js-names.js'
import { isPicturePoint, isPictureRect } from '../../model/picture.js'
import { hasNull, withoutOptional } from '../../model/queries.js'
import type { EnumCase, Method, Slot, StructType, Type } from '../../model/types.js'
import { jsLiteral, memberAccess, objectKey, objectLiteral } from '../js/literals.js'

export interface Supplies {
  /** The frame at hand, in a variable of this name. */
  stream?: Stream
  /** The local name of one of the package's exports, if it has that export. */
  exported: (name: string) => string | undefined
}

const NUMBERS: [name: RegExp, value: number][] = [
  [/threshold|confidence|score|ratio|opacity/i, 0.5],
  [/^(x|y|left|top)$|index|offset|angle|rotation/i, 0],
  [/^(target|input|output|max)?(width|height)$|^(w|h|right|bottom)$/i, 128],
]

const WHOLE_PICTURE = { x: 0, y: 0, width: 1, height: 1 }
const MIDDLE = { x: 0.5, y: 0.5 }
const CORNERS = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
]

export function enumValue({ value, member }: EnumCase, { exported }: Supplies): string {
  if (member === undefined) return jsLiteral(value)
  const holder = exported(member.enumName)
  // An enum that the package does not export cannot be named, and takes no plain string.
  return holder ? memberAccess(holder, member.name) : `${jsLiteral(value)} as never`
}

/** Every value of a type that has only a few. */
export function choicesOf(type: Type, supplies: Supplies): string[] | undefined {
  if (type.kind === 'number' && type.literals) return type.literals.map(String)
  if (type.kind !== 'enum' || type.narrowed) return undefined
  return type.cases.map((one) => enumValue(one, supplies))
}

const isComplete = (values: (string | undefined)[]): values is string[] => !values.includes(undefined)

function madeUpStruct(
  { fields }: StructType,
  supplies: Supplies,
  given: Record<string, number>,
): string | undefined {
  const entries = fields
    .filter(({ type }) => type.kind !== 'optional' || hasNull(type.inner))
    .map((field) => {
      const value = Object.hasOwn(given, field.name) ? String(given[field.name]) : madeUp(field, supplies)
      return value === field.name ? value : value && `${objectKey(field.name)}: ${value}`
    })
  return isComplete(entries) ? objectLiteral(entries) : undefined
}

/** The items of a list: the whole picture, as a rectangle or by its corners. Other lists are empty. */
function madeUpPlaces(type: StructType, supplies: Supplies): string[] {
  const places = isPictureRect(type) ? [WHOLE_PICTURE] : isPicturePoint(type) ? CORNERS : []
  return places.flatMap((place) => madeUpStruct(type, supplies, place) ?? [])
}

/** An expression of the type, or undefined where any guess would be meaningless. */
export function madeUp({ name, type }: Pick<Slot, 'name' | 'type'>, supplies: Supplies): string | undefined {
  const { stream } = supplies
  const inner = (one: Type): string | undefined => madeUp({ name, type: one }, supplies)
  if (stream && IS_STREAMED[stream](withoutOptional(type))) return stream
  if (type.kind === 'enum' || 'narrowed' in type) return choicesOf(type, supplies)?.[0]
  switch (type.kind) {
    case 'void':
      return 'undefined'
    case 'optional':
      // Nitro makes `T | null` optional, and TypeScript does not.
      return hasNull(type.inner) ? 'null' : 'undefined'
    case 'null':
      return 'null'
    case 'boolean':
      return 'false'
    case 'number':
      return String(NUMBERS.find(([pattern]) => pattern.test(name))?.[1] ?? 1)
    case 'string':
      return "''"
    case 'int64':
    case 'uint64':
      return '1n'
    case 'date':
      return 'new Date()'
    case 'error':
      return "new Error('Made up by the example app')"
    case 'any-map':
    case 'record':
      return '{}'
    case 'array':
      if (stream && IS_STREAMED[stream](type.inner)) return `[${stream}]`
      if (type.inner.kind === 'struct') return `[${madeUpPlaces(type.inner, supplies).join(', ')}]`
      return `[${choicesOf(type.inner, supplies)?.join(', ') ?? ''}]`
    case 'tuple': {
      const members = type.members.map(inner)
      return isComplete(members) ? `[${members.join(', ')}]` : undefined
    }
    case 'variant': {
      const members = type.members.map(inner)
      return members.find((one) => one === stream) ?? members.find((one) => one !== undefined)
    }
    case 'struct':
      return madeUpStruct(
        type,
        supplies,
        isPictureRect(type) ? WHOLE_PICTURE : isPicturePoint(type) ? MIDDLE : {},
      )
    case 'promise': {
      const value = inner(type.inner)
      return value && `Promise.resolve(${value})`
    }
    case 'callback': {
      const value = inner(type.result)
      if (type.result.kind === 'void') return '() => {}'
      return value && `() => ${value.startsWith('{') ? `(${value})` : value}`
    }
    case 'array-buffer':
    case 'object':
    case 'any-object':
    case 'custom':
      return undefined
  }
}

/** The slots that need a value which cannot be made up. It imports nothing. */
export function missingOf(slots: Slot[], stream?: Stream): Slot[] {
  return slots.filter((slot) => madeUp(slot, { stream, exported: () => undefined }) === undefined)
}

/** A call of a method that has nothing missing. */
export function callOf(target: string, { name, parameters }: Method, supplies: Supplies): string {
  const values = parameters.map((parameter) => madeUp(parameter, supplies))
  return `${memberAccess(target, name)}(${values.join(', ')})`
}
