// Creates an object as its generated `createX()` does, from plain data that another process can be sent.
import { factoryOf } from '../model/queries.js'
import type { HybridObject } from '../model/types.js'
import type { Nitro } from './addon.js'

export type Callable = Record<string, (...args: unknown[]) => unknown>

export interface Creation {
  registeredName: string
  /** The factory's method and its arguments, if there is a factory. */
  factory?: { method: string; args: unknown[] }
}

export function creationOf(object: HybridObject, options?: unknown): Creation {
  const factory = factoryOf(object)
  const [method] = factory?.methods ?? []
  return {
    registeredName: (factory ?? object).name,
    factory: method && { method: method.name, args: object.options ? [options] : [] },
  }
}

export async function create(nitro: Nitro, { registeredName, factory }: Creation): Promise<Callable> {
  const made = nitro.createHybridObject<Callable>(registeredName)
  return factory ? ((await made[factory.method]?.(...factory.args)) as Callable) : made
}
