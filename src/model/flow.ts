import { childrenOf, reachableTypes } from './queries.js'
import type { HybridObject, Type } from './types.js'

type Flow = Record<'toNative' | 'toJs', Set<Type>>

/** Which way each type crosses the bridge. A callback's arguments travel against the callback itself. */
export function flowOf(objects: HybridObject[]): Flow {
  const flow: Flow = { toNative: new Set(), toJs: new Set() }
  const visit = (type: Type, along: Set<Type>, against: Set<Type>): void => {
    if (along.has(type)) return
    along.add(type)
    if (type.kind === 'callback') {
      for (const parameter of type.parameters) visit(parameter.type, against, along)
      visit(type.result, along, against)
    } else for (const child of childrenOf(type)) visit(child, along, against)
  }
  const toNative = (type: Type): void => visit(type, flow.toNative, flow.toJs)
  const toJs = (type: Type): void => visit(type, flow.toJs, flow.toNative)
  for (const { options, properties, methods } of objects) {
    if (options) toNative(options.type)
    for (const { type, readonly } of properties) {
      // Reading a callback back gives JS what it set, and makes nothing new.
      if (readonly || !reachableTypes([type]).some(({ kind }) => kind === 'callback')) toJs(type)
      if (!readonly) toNative(type)
    }
    for (const { parameters, result } of methods) {
      for (const { type } of parameters) toNative(type)
      toJs(result)
    }
  }
  return flow
}
