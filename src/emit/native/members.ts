import { membersOf } from '../../model/queries.js'
import type { HybridObject, Language, Method, Model, Package, Property } from '../../model/types.js'
import { CPP } from './cpp.js'
import { KOTLIN } from './kotlin.js'
import { inputsOf, type Backend, type Stub } from './stub.js'
import { SWIFT } from './swift.js'

const BACKENDS: Record<Language, Backend> = { swift: SWIFT, kotlin: KOTLIN, 'c++': CPP }

export interface MemberStub extends Stub {
  member: Method | Property
}

/** A stub for each member that an object's class must have. */
export function memberStubs(
  object: HybridObject,
  language: Language,
  model: Model,
  pkg: Package,
): MemberStub[] {
  const { properties, methods } = membersOf(object, model)
  const memberNames = [...properties, ...methods].map(({ name }) => name)
  const context = { object, language, model, pkg, memberNames }
  const backend = BACKENDS[language]
  return [
    ...properties.map((member) => ({ member, ...backend.property(member, context) })),
    ...methods.map((member) => ({ member, ...backend.method(member, inputsOf(member, context), context) })),
  ]
}
