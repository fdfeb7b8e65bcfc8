// Nitrogen forgets the name of a union once `undefined` is added to it. A reading does too, since authors' classes
// may be written against the name that takes its place, and lists the names that can be given back.
import { allObjects } from '../model/queries.js'
import type { Model, Type, VariantType } from '../model/types.js'
import type { VariantUse } from './reader.js'
import { Shapes } from './shapes.js'
import { orderOfNamed } from './variant-order.js'

export interface LostName {
  name: string
  /** Its optional uses. Each is the same C++ type as the named union, so that only the name would change. */
  variants: VariantType[]
}

export function findLostNames(uses: VariantUse[], model: Pick<Model, 'objects' | 'types'>): LostName[] {
  const shapes = new Shapes()
  const keyOf = (members: Type[] = []): string => shapes.ofAll(members).join()
  const typeNames = model.types.map(({ name }) => name)
  // Each name becomes a file, and macOS and Windows ignore case in those.
  const holders = new Map<string, string>([
    ...[...model.types, ...allObjects(model)].map(({ name }) => [name.toLowerCase(), name] as const),
    ...uses.flatMap(({ variant: { alias, members } }) =>
      alias ? [[alias.toLowerCase(), `${alias} ${keyOf(members)}`] as const] : [],
    ),
  ])
  const lost = new Map<string, VariantType[]>()
  for (const { variant, writtenAs } of uses) {
    const name = writtenAs?.alias
    if (writtenAs === undefined || name === undefined || name === variant.alias) continue
    const key = keyOf(variant.members)
    if (key !== keyOf(orderOfNamed(writtenAs, typeNames))) continue
    const holder = `${name} ${key}`
    if ((holders.get(name.toLowerCase()) ?? holder) !== holder) continue
    holders.set(name.toLowerCase(), holder)
    lost.set(name, [...(lost.get(name) ?? []), variant])
  }
  return [...lost].map(([name, variants]) => ({ name, variants }))
}
