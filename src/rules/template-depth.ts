// Swift does not import a C++ template whose arguments nest too deeply (swiftlang/swift#35963).
import { nativeResultOf } from '../model/type-table.js'
import type { Type } from '../model/types.js'
import type { Use } from './scope.js'

const DEEPEST_IMPORTED = 9

/** Default arguments count: a `vector<T>` is a `vector<T, allocator<T>>`. The members of a variant or a function do not. */
function templateDepth(type: Type): number {
  switch (type.kind) {
    case 'optional':
      return 1 + templateDepth(type.inner)
    case 'array':
    case 'promise':
      return 2 + templateDepth(type.inner)
    case 'record':
      return 3 + Math.max(templateDepth({ kind: 'string' }), templateDepth(type.inner))
    case 'date':
      return 3
    case 'string':
      return 2
    default:
      return Number(['any-map', 'array-buffer', 'callback', 'object', 'variant'].includes(type.kind))
  }
}

export function isTooDeepForSwift(part: Type, use: Use): boolean {
  if (part.kind === 'callback') return templateDepth(nativeResultOf(part)) > DEEPEST_IMPORTED
  // A method's result is wrapped in Nitro's `Result`, and an array is read through its iterator.
  const isWrapped = (use.role === 'result' && part === use.type) || part.kind === 'array'
  return templateDepth(part) + Number(isWrapped) > DEEPEST_IMPORTED
}
