import { membersOf } from '../../model/queries.js'
import type { HybridObject, Language, Method, Model, Package, Property } from '../../model/types.js'
import { CPP } from './cpp.js'
import { KOTLIN } from './kotlin.js'
import { classNameIn } from './paths.js'
import type { Backend, Stub } from './stub.js'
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
  const context = { object, language, model, pkg, className: classNameIn(object, language, pkg) }
  const { properties, methods } = membersOf(object, model)
  return [
    ...properties.map((member) => ({ member, ...BACKENDS[language].property(member, context) })),
    ...methods.map((member) => ({ member, ...BACKENDS[language].method(member, context) })),
  ]
}
