// Where a method's parameters hold frames or still pictures, and the code that walks there.
import { freeName } from '../../model/free-name.js'
import { capitalize } from '../../model/native-names.js'
import { reachableTypes } from '../../model/queries.js'
import type { Method, Type } from '../../model/types.js'
import { indent } from '../escape.js'

/** A way into a value that may lead to no frame, or to several. */
type Branch = { kind: 'optional' | 'array' | 'record' } | { kind: 'variant'; index: number }
type Step = Branch | { kind: 'field'; name: string } | { kind: 'tuple'; index: number }

export interface FrameParameter {
  name: string
  /** From the parameter to the frame. */
  steps: Step[]
  /** The local variable that holds it unwrapped. */
  local: string
  /** The class that unwraps it. */
  helper: string
  /** Whether the local holds a copy of the pixels. */
  isCopy: boolean
  shape: 'plain' | 'optional' | 'array'
}

/** Beyond this many in a parameter, the code would hide the method. */
const MOST_PLACES = 16

type HelperOf = (type: Type) => string | undefined
type Place = Pick<FrameParameter, 'steps' | 'helper'>

function stepsInto(type: Type): [Step, Type][] {
  if (type.kind === 'optional' || type.kind === 'array' || type.kind === 'record')
    return [[{ kind: type.kind }, type.inner]]
  if (type.kind === 'struct') return type.fields.map(({ name, type }) => [{ kind: 'field', name }, type])
  if (type.kind === 'variant') return type.members.map((one, index) => [{ kind: 'variant', index }, one])
  if (type.kind === 'tuple') return type.members.map((one, index) => [{ kind: 'tuple', index }, one])
  return []
}

function placesIn(type: Type, helperOf: HelperOf): Place[] {
  const places: Place[] = []
  const visit = (part: Type, steps: Step[]): void => {
    const inside = reachableTypes([part], (one) => stepsInto(one).length > 0)
    if (places.length > MOST_PLACES || !inside.some(helperOf)) return
    const helper = helperOf(part)
    if (helper !== undefined) places.push({ steps, helper })
    for (const [step, inner] of stepsInto(part)) visit(inner, [...steps, step])
  }
  visit(type, [])
  return places.length > MOST_PLACES ? [] : places
}

function shapeOf(steps: Step[]): FrameParameter['shape'] {
  const has = (...kinds: Step['kind'][]): boolean => steps.some(({ kind }) => kinds.includes(kind))
  return has('array', 'record') ? 'array' : has('optional', 'variant') ? 'optional' : 'plain'
}

/** @param noun What a local is called: `Image` gives `image` for the only one, and else the like of `leftImage`. */
export function placesToUnwrap(
  { parameters }: Method,
  noun: string,
  helperOf: HelperOf,
  isCopy = false,
): FrameParameter[] {
  const found = parameters.flatMap(({ name, type }) =>
    placesIn(type, helperOf).map((place) => ({ name, ...place })),
  )
  const taken = parameters.map(({ name }) => name)
  return found.map((place) => {
    const shape = shapeOf(place.steps)
    const ending = shape === 'array' ? `${noun}s` : noun
    const fields = place.steps.flatMap((step) => (step.kind === 'field' ? capitalize(step.name) : []))
    // In lower case, or a parameter `Frame` would hide the helper `FrameImage`.
    const stem = (place.name + fields.join('')).replace(/^./, (first) => first.toLowerCase())
    const local = freeName(found.length === 1 ? ending.toLowerCase() : stem + ending, taken)
    taken.push(local)
    return { ...place, shape, local, isCopy }
  })
}

/** In Kotlin and C++, a copy of a `FrameImage` is a `FramePixels`. */
export const heldAs = ({ helper, isCopy }: FrameParameter): string =>
  isCopy ? helper.replace('Image', 'Pixels') : helper

export const unwrapped = ({ helper, isCopy }: FrameParameter, value: string): string =>
  `${helper}(${value})${isCopy ? '.copy()' : ''}`

/** How a language writes the walk. */
export interface Walker {
  /** The whole statement, for a frame that is `value`, an optional `value` or an element of it. */
  atOnce: (frame: FrameParameter, value: string) => string
  /** An empty local. */
  declare: (frame: FrameParameter) => string
  /** The head of a block that runs for each part of `value`, and how the block names that part. */
  enter: (branch: Branch, value: string, variable: string) => [head: string, part: string]
  keep: (frame: FrameParameter, value: string) => string
}

const isDirect = (step: Step): step is Exclude<Step, Branch> => step.kind === 'field' || step.kind === 'tuple'

/** Only C++ has tuples, and only there is a part named through a pointer. */
function partOf(value: string, step: Exclude<Step, Branch>): string {
  if (step.kind === 'tuple') return `std::get<${step.index}>(${value})`
  return value.startsWith('*') ? `${value.slice(1)}->${step.name}` : `${value}.${step.name}`
}

export function unwrap(frame: FrameParameter, walker: Walker): string {
  const taken = [frame.name, frame.local]
  const walk = (value: string, [step, ...rest]: Step[], isInside: boolean): string => {
    if (step === undefined) return isInside ? walker.keep(frame, value) : walker.atOnce(frame, value)
    if (isDirect(step)) return walk(partOf(value, step), rest, isInside)
    if (!isInside && rest.length === 0 && (step.kind === 'optional' || step.kind === 'array'))
      return walker.atOnce(frame, value)
    const variable = freeName(step.kind === 'array' || step.kind === 'record' ? 'item' : 'present', taken)
    taken.push(variable)
    const [head, part] = walker.enter(step, value, variable)
    const block = `${head}\n${indent(walk(part, rest, true), 2)}\n}`
    return isInside ? block : `${walker.declare(frame)}\n${block}`
  }
  return walk(frame.name, frame.steps, false)
}
