// The Swift that C++ calls: nitrogen's `_cxx` class for each object, and its `Func_` class for each callback.
import { allObjects, objectsIn, typesIn } from '../../../../model/queries.js'
import type { HybridObject, Method, Model, Type } from '../../../../model/types.js'

export const OBJECT_WRAPPERS = /\/ios\/swift\/Hybrid\w+Spec_cxx\.swift$/
export const CALLBACK_WRAPPERS = /\/ios\/swift\/Func_\w+\.swift$/
export const WRAPPERS = new RegExp(`${OBJECT_WRAPPERS.source}|${CALLBACK_WRAPPERS.source}`)
export const BRIDGE_HEADER = '-Swift-Cxx-Bridge.hpp'
export const CPP_CALLERS = /\/ios\/c\+\+\/Hybrid\w+SpecSwift\.hpp$/

export const swiftObjects = (model: Model): HybridObject[] => objectsIn('swift', allObjects(model))

export const swiftTypes = (model: Model): Type[] => typesIn(swiftObjects(model))
export const swiftMethods = (model: Model): Method[] => swiftObjects(model).flatMap(({ methods }) => methods)

export interface Parameter {
  name: string
  type: string
}

export interface WrapperFunction {
  name: string
  parameters: Parameter[]
  result: string
  /** Its lines, each with its indent and its line end. */
  body: string
}

const FUNCTION = /^( {2}public (?:final func|func(?= call\())) (\w+)\((.*)\) -> (.+) \{\n([^]*?)^ {2}\}$/gm

/** Rewrites each function that stands for a method or a callback. No type in their signatures has a comma. */
export function rewriteFunctions(text: string, change: (found: WrapperFunction) => WrapperFunction): string {
  return text.replace(
    FUNCTION,
    (_, head: string, name: string, list: string, result: string, body: string) => {
      const parameters = (list === '' ? [] : list.split(', ')).map((parameter): Parameter => {
        const [name = '', type = ''] = parameter.split(': ')
        return { name, type }
      })
      const changed = change({ name, parameters, result, body })
      const written = changed.parameters.map(({ name, type }) => `${name}: ${type}`).join(', ')
      return `${head} ${changed.name}(${written}) -> ${changed.result} {\n${changed.body}  }`
    },
  )
}
