// The header that Swift writes for C++ passes a small plain value in a struct of its pieces, without their padding.
// Two small pieces from different words then share a register, and arrive corrupt (margelo/nitro#1316).
// It also leaves out a member that has a bare `null`. In a box with a destructor, either travels by address.
import { indent } from '../../../../emit/escape.js'
import { mangle } from '../../../../model/native-names.js'
import { childrenOf } from '../../../../model/queries.js'
import { spellType } from '../../../../model/type-table.js'
import type { Model, Type } from '../../../../model/types.js'
import { EVERY_NITROGEN, type Patch } from '../patch.js'
import {
  BRIDGE_HEADER,
  rewriteFunctions,
  swiftObjects,
  swiftTypes,
  WRAPPERS,
  type WrapperFunction,
} from './members.js'
import { SMALL_SCALARS, smallPiecesOf } from './plain-values.js'

function needsBox(type: Type): boolean {
  const fitsOneWord = type.kind === 'optional' && SMALL_SCALARS.includes(type.inner.kind)
  return type.kind === 'null' || (smallPiecesOf(type) > 1 && !fitsOneWord)
}

/** A method's result is not among them: it travels in a `Result`, which has a destructor. */
function passedTypes(model: Model): Type[] {
  const ofMembers = swiftObjects(model).flatMap(({ properties, methods }) => [
    ...properties,
    ...methods.flatMap(({ parameters }) => parameters),
  ])
  const ofCallbacks = swiftTypes(model).flatMap((type) =>
    type.kind === 'callback' || type.kind === 'promise' ? childrenOf(type) : [],
  )
  return [...ofMembers.map(({ type }) => type), ...ofCallbacks]
}

const nameOf = (type: Type): string => mangle(spellType(type, 'c++'))
const boxOf = (type: Type): string => `Boxed_${nameOf(type)}`

function wrapperSpellingOf(type: Type): string {
  if (type.kind === 'null') return 'margelo.nitro.NullType'
  return type.kind === 'struct' ? type.name : `bridge.${nameOf(type)}`
}

/** It converts from and to the value, so the C++ that calls Swift stays as it is. */
function boxDeclaration(type: Type): string {
  const [box, cpp] = [boxOf(type), spellType(type, 'c++')]
  // Swift reads a variant through nitrogen's struct around it.
  const held = type.kind === 'variant' ? nameOf(type) : cpp
  return `
  // pragma MARK: ${cpp}, passed by address
  struct ${box} final {
    ${held} value;
    ${box}(const ${held}& value) noexcept: value(value) { }${type.kind === 'variant' ? `\n    ${box}(const ${cpp}& value) noexcept: value(value) { }` : ''}
    ${box}(const ${box}&) = default;
    ~${box}() { }
    operator ${cpp}() const noexcept { return value; }
  };
  inline ${box} box_${nameOf(type)}(const ${held}& value) noexcept {
    return ${box}(value);
  }
`
}

type Boxes = Map<string, Type>

/** Statements that end in a `return`, as one that returns their result in its box. */
function returningBox(statements: string, type: Type, depth: number): string {
  const margin = ' '.repeat(depth)
  const closure = `{ () -> ${wrapperSpellingOf(type)} in\n${indent(statements.trimEnd(), 2)}\n${margin}}()`
  return `${margin}return bridge.box_${nameOf(type)}(${closure})\n`
}

/** Nitrogen's code has no use for a `null`'s value. */
const unboxing = (name: string, type: Type, depth: number): string =>
  type.kind === 'null' ? '' : `${' '.repeat(depth)}let ${name} = ${name}.value\n`

function boxFunction(found: WrapperFunction, boxes: Boxes): WrapperFunction {
  const boxed = (spelling: string): string => {
    const type = boxes.get(spelling)
    return type ? `bridge.${boxOf(type)}` : spelling
  }
  const prologue = found.parameters.map(({ name, type: spelling }) => {
    const type = boxes.get(spelling)
    return type ? unboxing(name, type, 4) : ''
  })
  const result = boxes.get(found.result)
  return {
    name: found.name,
    parameters: found.parameters.map(({ name, type }) => ({ name, type: boxed(type) })),
    result: boxed(found.result),
    body: prologue.join('') + (result ? returningBox(found.body, result, 4) : found.body),
  }
}

const PROPERTY = /^( {2}public final var \w+): (.+) \{\n([^]*?)^ {2}\}$/gm
const GETTER_BODY = /(?<=^ {4}get \{\n)[^]*?(?=^ {4}\}$)/m
const SETTER_START = /(?<=^ {4}set \{\n)/m

function boxProperties(text: string, boxes: Boxes): string {
  return text.replace(PROPERTY, (whole, head: string, spelling: string, accessors: string) => {
    const type = boxes.get(spelling)
    if (type === undefined) return whole
    const boxed = accessors
      .replace(GETTER_BODY, (body) => returningBox(body, type, 6))
      .replace(SETTER_START, () => unboxing('newValue', type, 6))
    return `${head}: bridge.${boxOf(type)} {\n${boxed}  }`
  })
}

const boxesOf = (model: Model): Boxes =>
  new Map(
    passedTypes(model)
      .filter(needsBox)
      .map((type) => [wrapperSpellingOf(type), type]),
  )

export const SMALL_VALUES: Patch = {
  name: 'swift-small-values',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => boxesOf(model).size > 0,
  apply(output, model) {
    const boxes = boxesOf(model)
    const declarations = [...boxes.values()].map(boxDeclaration).sort().join('')
    output.edit(BRIDGE_HEADER, (text) => text.replace(/(?=\n\} \/\/ namespace .*\s*$)/, () => declarations))
    // One by one, so that a type which nitrogen spells in another way cannot go unnoticed.
    for (const entry of boxes) {
      const box = new Map([entry])
      output.edit(WRAPPERS, (text) =>
        rewriteFunctions(boxProperties(text, box), (found) => boxFunction(found, box)),
      )
    }
  },
}
