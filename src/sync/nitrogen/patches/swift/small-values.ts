// The header that Swift writes for C++ passes a small plain value in a struct of its pieces, without their padding.
// Two small pieces from different words then share a register, and arrive corrupt (margelo/nitro#1316).
// It also leaves out a member that has a bare `null`. In a box with a destructor, either travels by address.
import { indent } from '../../../../emit/escape.js'
import { childrenOf } from '../../../../model/queries.js'
import { bridgeNameOf, cppType } from '../../../../model/type-table.js'
import type { Model, Type } from '../../../../model/types.js'
import type { Patch } from '../patch.js'
import {
  BRIDGE_HEADER,
  rewriteFunctions,
  swiftObjects,
  swiftTypes,
  WRAPPERS,
  type WrapperFunction,
} from './members.js'

const WHOLE_WORDS: Type['kind'][] = ['number', 'int64', 'uint64', 'date']
const SMALL_SCALARS: Type['kind'][] = ['boolean', 'enum', 'null']

/** How many of its pieces are smaller than a word. NaN if it is no plain value, and so travels by address already. */
function smallPiecesOf(type: Type): number {
  if (WHOLE_WORDS.includes(type.kind)) return 0
  if (SMALL_SCALARS.includes(type.kind)) return 1
  if (type.kind === 'struct') return childrenOf(type).reduce((sum, field) => sum + smallPiecesOf(field), 0)
  if (type.kind === 'optional' || type.kind === 'variant')
    return 1 + Math.max(...childrenOf(type).map(smallPiecesOf))
  return NaN
}

/** Whether C++ copies it as bytes. Swift passes and optimises such a value in ways of its own. */
export const isPlain = (type: Type): boolean => !Number.isNaN(smallPiecesOf(type))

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

const boxOf = (type: Type): string => `Boxed_${bridgeNameOf(type)}`

function wrapperSpellingOf(type: Type): string {
  if (type.kind === 'null') return 'margelo.nitro.NullType'
  return type.kind === 'struct' ? type.name : `bridge.${bridgeNameOf(type)}`
}

/** It converts from and to the value, so the C++ that calls Swift stays as it is. */
function boxDeclaration(type: Type): string {
  const [box, cpp] = [boxOf(type), cppType(type)]
  // Swift reads a variant through nitrogen's struct around it.
  const held = type.kind === 'variant' ? bridgeNameOf(type) : cpp
  return `
  // pragma MARK: ${cpp}, passed by address
  struct ${box} final {
    ${held} value;
    ${box}(const ${held}& value) noexcept: value(value) { }${type.kind === 'variant' ? `\n    ${box}(const ${cpp}& value) noexcept: value(value) { }` : ''}
    ${box}(const ${box}&) = default;
    ~${box}() { }
    operator ${cpp}() const noexcept { return value; }
  };
  inline ${box} box_${bridgeNameOf(type)}(const ${held}& value) noexcept {
    return ${box}(value);
  }
`
}

/** Statements that end in a `return`, as one that returns their result in its box. */
function returningBox(statements: string, type: Type, depth: number): string {
  const margin = ' '.repeat(depth)
  const closure = `{ () -> ${wrapperSpellingOf(type)} in\n${indent(statements.trimEnd(), 2)}\n${margin}}()`
  return `${margin}return bridge.box_${bridgeNameOf(type)}(${closure})\n`
}

/** Nitrogen's code has no use for a `null`'s value. */
const unboxing = (name: string, type: Type, depth: number): string =>
  type.kind === 'null' ? '' : `${' '.repeat(depth)}let ${name} = ${name}.value\n`

function boxFunction(found: WrapperFunction, type: Type): WrapperFunction {
  const [spelling, box] = [wrapperSpellingOf(type), `bridge.${boxOf(type)}`]
  const boxed = found.parameters.filter((one) => one.type === spelling)
  const prologue = boxed.map(({ name }) => unboxing(name, type, 4)).join('')
  const parameters = found.parameters.map((one) => (boxed.includes(one) ? { ...one, type: box } : one))
  if (found.result !== spelling) return { ...found, parameters, body: prologue + found.body }
  return { ...found, parameters, result: box, body: prologue + returningBox(found.body, type, 4) }
}

const PROPERTY = /^( {2}public final var \w+): (.+) \{\n([^]*?)^ {2}\}$/gm
const GETTER_BODY = /(?<=^ {4}get \{\n)[^]*?(?=^ {4}\}$)/m
const SETTER_START = /(?<=^ {4}set \{\n)/m

function boxProperties(text: string, type: Type): string {
  return text.replace(PROPERTY, (whole, head: string, spelling: string, accessors: string) => {
    if (spelling !== wrapperSpellingOf(type)) return whole
    const boxed = accessors
      .replace(GETTER_BODY, (body) => returningBox(body, type, 6))
      .replace(SETTER_START, () => unboxing('newValue', type, 6))
    return `${head}: bridge.${boxOf(type)} {\n${boxed}  }`
  })
}

export const smallValues: Patch = (output, model) => {
  const small = passedTypes(model).filter(needsBox)
  const boxed = [...new Map(small.map((type) => [wrapperSpellingOf(type), type])).values()]
  if (boxed.length === 0) return
  const declarations = boxed.map(boxDeclaration).sort().join('')
  output.replace(BRIDGE_HEADER, /(?=\n\} \/\/ namespace .*\s*$)/, declarations)
  // One by one, so that a type which nitrogen spells in another way cannot go unnoticed.
  for (const type of boxed)
    output.edit(WRAPPERS, (text) =>
      rewriteFunctions(boxProperties(text, type), (one) => boxFunction(one, type)),
    )
}
