// Sample values of any type, as plain data: values.js makes JS values of them, and native code gets their notes.
import { createFit } from '../../../src/model/fit.js'
import { findLookalikes, isMendable } from '../../../src/model/lookalikes.js'
import { mangle } from '../../../src/model/native-names.js'
import { sentCases, spread } from '../../../src/model/queries.js'
import { nativeResultOf } from '../../../src/model/type-table.js'
import type { CallbackType, ObjectType, Type, VariantType } from '../../../src/model/types.js'
import { FRAME } from './log.js'

export interface Sample {
  kind: Type['kind']
  path: string
  /** What native code notes at `path`. A struct has nothing but its parts. */
  note?: string
  parts?: Sample[]
  /** Of a struct or a record, one for each part. */
  keys?: string[]
  /** Of an enum. */
  value?: string | number
  /** Of a callback, whose parts are its arguments. It is the result as native code has it. */
  result?: Sample
  /** Of a callback: Nitro, and not JS, wraps its result in a Promise. */
  isAsync?: boolean
}

const hex = (text: string) => Buffer.from(text).toString('hex')
const bitsOf = (number: number) => new BigInt64Array(Float64Array.of(number).buffer)[0]

const LEAVES: Partial<Record<Type['kind'], unknown[]>> = {
  null: ['null'],
  // Seven, so that neighbouring fields and optionals meet in every mix.
  boolean: [true, false, false, true, true, true, false],
  number: [-1.5, 0, -0, NaN, Infinity, 2 ** 53 - 1, Number.MIN_VALUE, 0.1].map(bitsOf),
  string: ['plain', '', 'a\0b', 'größe 📷 \u{10ffff}', 'longer than what a string holds in itself\n'].map(
    hex,
  ),
  int64: [-(2n ** 63n), 2n ** 63n - 1n, 0n, -1n, 2n ** 53n + 1n],
  uint64: [2n ** 64n - 1n, 0n, 2n ** 63n, 7n],
  // Seconds as a double fall just short of 1_002 and of the one after it.
  date: [
    1_700_000_000_123, 0, -1, -1_234_567_890_987, 1_002, 1_096_000_000_008, 2_200_000_000_999,
    4_102_444_800_001,
  ],
  'array-buffer': ['0001ff80', '', '7f'.repeat(300)],
  error: ['no luck', 'kaputt: größe'].map(hex),
}

const LENGTHS = [2, 0, 1]
const KEYS = [['a b', 'größe 📷'], [], ['', 'k\0']]

const struct = (fields: Record<string, object>) =>
  ({ kind: 'struct', fields: Object.entries(fields).map(([name, type]) => ({ name, type })) }) as Type

/** The shapes that the notes files expect of these. */
const STAND_INS: Partial<Record<Type['kind'], Type>> = {
  'any-map': struct({
    amount: { kind: 'number' },
    label: { kind: 'string', narrowed: true },
    none: { kind: 'null' },
    list: { kind: 'tuple', members: [{ kind: 'int64' }] },
    nested: struct({ on: { kind: 'boolean' } }),
  }),
  custom: struct({ degrees: { kind: 'number' } }),
  'any-object': FRAME,
}

const mayTake = createFit('some')
const FAMILIES = { tuple: 'array', record: 'struct', 'any-map': 'struct' }
const familiesOf = (type: Type) => spread(type).map(({ kind }) => FAMILIES[kind] ?? kind)

interface Place {
  path: string
  /** Nothing is empty or absent here, as that would fit an earlier member of a union too. */
  isFull?: boolean
  /** In a Promise, where JS cannot tell which of the two was rejected. */
  isAwaited?: boolean
}

/** `check` warns that JS cannot send such a one. */
const isFlattened = ({ kind }: Type, { isAwaited }: Place) => isAwaited && kind === 'promise'

export class Sampler {
  private readonly turns = new Map<string, number>()

  constructor(private readonly kept: ObjectType[]) {}

  /** Each path goes through all its choices in turn, from a start of its own. */
  private next<T>(path: string, choices: T[]): T {
    const turn = this.turns.get(path) ?? Buffer.from(path).reduce((sum, byte) => sum + byte)
    this.turns.set(path, turn + 1)
    return choices[turn % choices.length]
  }

  sample(given: Type, place: Place): Sample {
    const type = STAND_INS[given.kind] ?? given
    const { kind } = type
    const { path, isFull, isAwaited } = place
    const part = (inner: Type, name: string | number, more?: Partial<Place>) =>
      this.sample(inner, { path: `${path}.${name}`, isFull, ...more })
    const orFirst = <T>(choices: T[]) => (isFull ? choices[0] : this.next(path, choices))
    switch (type.kind) {
      case 'void':
        return { kind, path }
      case 'optional': {
        const isPresent = orFirst([true, false, true]) && !isFlattened(type.inner, place)
        return {
          kind,
          path,
          note: `${isPresent}`,
          parts: isPresent ? [part(type.inner, 'some', { isAwaited })] : [],
        }
      }
      case 'array': {
        const parts = Array.from({ length: orFirst(LENGTHS) }, (_, index) => part(type.inner, index))
        return { kind, path, note: `${parts.length}`, parts }
      }
      case 'record': {
        const keys = orFirst(KEYS)
        const note = keys
          .map(hex)
          .sort()
          .map((key) => `${key},`)
          .join('')
        return { kind, path, note, keys, parts: keys.map((key) => part(type.inner, hex(key))) }
      }
      case 'tuple':
        return { kind, path, parts: type.members.map((member, index) => part(member, index)) }
      case 'struct': {
        const parts = type.fields.map((field) => part(field.type, mangle(field.name)))
        return { kind, path, keys: type.fields.map(({ name }) => name), parts }
      }
      case 'enum': {
        const chosen = this.next(path, sentCases(type))
        return { kind, path, note: `${type.cases.indexOf(chosen)}`, value: chosen.value }
      }
      case 'promise': {
        const isResolved = isAwaited || this.next(path, [true, true, true, false])
        const outcome = isResolved
          ? part(type.inner, 'value', { isAwaited: true })
          : part({ kind: 'error' }, 'error')
        return { kind, path, note: `${isResolved}`, parts: [outcome] }
      }
      case 'string': {
        // Nitro's own JNI cuts a string in an `AnyMap` at U+0000, where no patch reaches.
        const choices = LEAVES.string.filter((note) => !type.narrowed || note !== hex('a\0b'))
        return { kind, path, note: `${this.next(path, choices)}` }
      }
      case 'variant':
        return this.member(type, place)
      case 'callback':
        return this.callback(type, path)
      case 'object':
        return { kind, path, note: `${this.kept.findIndex(({ name }) => name === type.name)}` }
      default:
        return { kind, path, note: `${this.next(path, LEAVES[kind])}` }
    }
  }

  /** Nitro gives a value to the first member that it fits, so a member that may lose its values is left out. */
  private member({ members }: VariantType, place: Place): Sample {
    const before = (member: Type) => members.slice(0, members.indexOf(member))
    const reachable = members.filter((member) => !before(member).some((earlier) => mayTake(earlier, member)))
    const warnedOf = findLookalikes(members).flatMap((one) => (isMendable(one) ? [] : one.member))
    const sendable = reachable.filter((member) => !isFlattened(member, place) && !warnedOf.includes(member))
    const chosen = this.next(place.path, sendable.length > 0 ? sendable : reachable)
    const index = members.indexOf(chosen)
    const isFull =
      place.isFull ||
      before(chosen)
        .flatMap(familiesOf)
        .some((one) => familiesOf(chosen).includes(one))
    const part = this.sample(chosen, { ...place, path: `${place.path}.${index}`, isFull })
    return { kind: 'variant', path: place.path, note: `${index}`, parts: [part] }
  }

  private callback(type: CallbackType, path: string): Sample {
    const parts = type.parameters.map((one, index) => this.sample(one.type, { path: `${path}.${index}` }))
    const result = nativeResultOf(type)
    const isAsync = result !== type.result
    return { kind: 'callback', path, parts, isAsync, result: this.sample(result, { path: `${path}.return` }) }
  }
}
