// The spec text that puts a batch of names in one place.
import type { Place } from '../../../src/rules/reserved/group.js'

export type ProbedPlace = Exclude<Place, 'object'>

export interface Batch {
  place: ProbedPlace
  names: string[]
  /** Whether the names stand beside other types, whose conversions they might break. */
  crowded: boolean
}

export const SHARED_TYPES = `
export type ZMode = 'za' | 'zb'
export interface ZBox { zn: number }`

const NEIGHBOURS = [
  'zs: string[]',
  'zm: ZMode',

  'zd: Date',
  'zr: Record<string, boolean>',
  'zo: number | undefined',
]

/** A type's name is seen by all generated code, so every kind of type stands beside it. */
const EVERY_TYPE = `${NEIGHBOURS.join(', ')}, zv: string | ZBox, zi: N.Int64, zu: N.UInt64, za: ArrayBuffer, zy: N.AnyMap, ze: Error,
  zl: string | null, zn: number[], zj: N.Int64[], zc: (zx: string) => number, zf: () => void`

// `new(): void` would declare a constructor.
const memberName = (name: string) => (name === 'new' ? `'${name}'` : name)

/** The files that nitrogen writes for the batch have `id` in their names. */
export function specOf({ place, names, crowded }: Batch, id: string) {
  const neighbours = crowded ? NEIGHBOURS : []
  const slots = [...names.map((name) => `${name}: number`), ...neighbours].join(', ')
  const object = (...members: string[]) => `export interface ${id} extends Native {\n${members.join('\n')}\n}`
  const busy = crowded ? [`zrun(${NEIGHBOURS.join(', ')}): Promise<string>`, 'zp: ZBox | undefined'] : []
  const using = (declaration: string) => `export ${declaration}\n${object(`zuse(zx: ${id}T): void`)}`
  switch (place) {
    case 'field':
      return using(`interface ${id}T { ${slots} }`)
    case 'enum-case':
      return using(`type ${id}T = ${[...names, 'zz'].map((name) => `'${name}'`).join(' | ')}`)
    case 'method':
      return object(...names.map((name) => `${memberName(name)}(): void`), ...busy)
    case 'property':
      return object(...names.map((name) => `${name}: number`), ...busy)
    case 'parameter':
      return object(`zrun(${slots}): ${crowded ? 'Promise<string>' : 'void'}`)
    case 'callback-parameter': {
      const callback = `(${slots}, zx: ${id}T) => void`
      return `export type ${id}T = 'za' | 'zb'\n${object(`zrun(zc: ${callback}): ${callback}`)}`
    }
    case 'type': {
      // In a namespace, so that TypeScript does not merge them with its own types.
      const structs = names.map((name) => `export interface ${name} { zn: number }`)
      const fields = names.map((name, index) => `z${index}: ${id}N.${name}`)
      return `namespace ${id}N {\n${structs.join('\n')}\n}
export interface ${id}T { ${fields.join(', ')} }
${object(`zuse(zx: ${id}T): ${id}T`, `zrun(${EVERY_TYPE}): Promise<string>`, `zview(): Promise<void>`)}`
    }
  }
}
