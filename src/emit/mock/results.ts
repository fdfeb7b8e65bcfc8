// What a mock's members give. Unlike a made-up argument, a result has something in it for a component to show.
import { jsString } from '../../model/js-spelling.js'
import { capitalize } from '../../model/native-names.js'
import { isPicturePoint, isPictureRect } from '../../model/picture.js'
import { isDepth, isFrame, sentCases } from '../../model/queries.js'
import type { Slot, StructType, Type } from '../../model/types.js'
import { madeUp } from '../example/made-up.js'
import { jsLiteral, objectKey, objectLiteral } from '../js/literals.js'

const RECT = { x: 0.25, y: 0.25, width: 0.5, height: 0.5 }
const POINT = { x: 0.5, y: 0.5 }
const CORNERS = [
  { x: 0.25, y: 0.25 },
  { x: 0.75, y: 0.25 },
  { x: 0.75, y: 0.75 },
  { x: 0.25, y: 0.75 },
]

/** Writes expressions, and collects a function for each struct in them, however often it is used. */
export class Results {
  /** The value of each struct, by the name of its function. */
  readonly structs = new Map<string, string>()

  /** @param mocks The variable that holds the mock of each of the package's objects. */
  constructor(private readonly mocks: Map<string, string>) {}

  /** A function that gives a new value on each call. */
  maker(slot: Pick<Slot, 'name' | 'type'>): string {
    if (slot.type.kind === 'void') return '() => {}'
    const value = this.#value(slot)
    return `() => ${value.startsWith('{') ? `(${value})` : value}`
  }

  #struct(type: StructType, given: Record<string, number>): string {
    const entries = type.fields.map((field) => {
      const value = Object.hasOwn(given, field.name) ? String(given[field.name]) : this.#value(field)
      return `${objectKey(field.name)}: ${value}`
    })
    return objectLiteral(entries)
  }

  #list(name: string, item: Type): string[] {
    return item.kind === 'struct' && isPicturePoint(item) && /corner|outline|contour/i.test(name)
      ? CORNERS.map((corner) => this.#struct(item, corner))
      : [this.#value({ name, type: item })]
  }

  #value({ name, type }: Pick<Slot, 'name' | 'type'>): string {
    const inner = (one: Type): string => this.#value({ name, type: one })
    switch (type.kind) {
      case 'boolean':
        return 'true'
      case 'string':
        return jsString(name)
      case 'enum':
        return jsLiteral(sentCases(type)[0]?.value ?? null)
      case 'date':
        return "new Date('2025-01-01T12:00:00Z')"
      case 'error':
        return "new Error('Made up by the mock')"
      case 'array-buffer':
        return 'new ArrayBuffer(16)'
      case 'optional':
        return inner(type.inner)
      case 'array':
        return `[${this.#list(name, type.inner).join(', ')}]`
      case 'record':
        return `{ key: ${inner(type.inner)} }`
      case 'tuple':
        return `[${type.members.map(inner).join(', ')}]`
      case 'variant':
        return inner(type.members.find(({ kind }) => kind !== 'null') ?? { kind: 'null' })
      case 'promise':
        return `Promise.resolve(${inner(type.inner)})`
      case 'callback':
        return this.maker({ name, type: type.result })
      case 'struct': {
        const maker = `madeUp${type.name === capitalize(type.name) ? '' : '_'}${type.name}`
        const given = isPictureRect(type) ? RECT : isPicturePoint(type) ? POINT : {}
        if (!this.structs.has(maker)) this.structs.set(maker, this.#struct(type, given))
        return `${maker}()`
      }
      case 'object': {
        if (isFrame(type) || isDepth(type)) return `runtime.madeUpFrame(${jsString(type.name)})`
        const mock = type.module === undefined ? this.mocks.get(type.name) : undefined
        return mock ? `${mock}.create()` : `runtime.hybridObject(${jsString(type.name)})`
      }
      case 'any-object':
        return "runtime.hybridObject('HybridObject')"
      case 'custom':
        return '{}'
      default: {
        const plain = type.literals ? type : { kind: type.kind }
        return madeUp({ name, type: plain }, { exported: () => undefined }) ?? 'undefined'
      }
    }
  }
}
