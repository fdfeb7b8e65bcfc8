// Types that nitrogen 0.37.2 takes, and for which it writes code that a compiler rejects. Each was found by compiling.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { nativeResultOf } from '../model/type-table.js'
import type { Language, Type } from '../model/types.js'
import { comesFromJs, nameTargets, type Scope, type Use } from './scope.js'

interface Fault {
  language: Language
  what: string
  help: string
  /** `part` is the whole type of `use`, or one written inside it. */
  isIn: (part: Type, use: Use) => boolean
}

const promised = (type: Type): Type | undefined => {
  const promise = type.kind === 'callback' ? nativeResultOf(type) : type
  return promise.kind === 'promise' ? promise.inner : undefined
}

function holdsBoxedUInt64s(type: Type | undefined): boolean {
  if (type === undefined || !('inner' in type)) return false
  const { inner } = type
  const isOne = type.kind === 'array' && inner.kind === 'optional' && inner.inner.kind === 'uint64'
  return isOne || holdsBoxedUInt64s(inner)
}

/** Swift does not import a C++ template whose arguments nest more deeply (swiftlang/swift#35963). */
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

function isTooDeepForSwift(part: Type, use: Use): boolean {
  if (part.kind === 'callback') return templateDepth(nativeResultOf(part)) > DEEPEST_IMPORTED
  // A method's result is wrapped in Nitro's `Result`, and an array is read through its iterator.
  const isWrapped = (use.role === 'result' && part === use.type) || part.kind === 'array'
  return templateDepth(part) + Number(isWrapped) > DEEPEST_IMPORTED
}

const AS_OBJECT = 'Wrap it in an object, such as `{ value: T }`'

const FAULTS: Fault[] = [
  {
    language: 'c++',
    what: 'a Promise of an `Error`, which is also what a callback that returns one gives',
    help: 'Throw the error, or return `Error | undefined`',
    isIn: (part) => promised(part)?.kind === 'error',
  },
  {
    language: 'c++',
    what: 'a `Sync` callback that returns `Promise<void>`',
    help: 'Drop `Sync`',
    isIn: (part) => part.kind === 'callback' && part.sync && promised(part)?.kind === 'void',
  },
  {
    language: 'swift',
    what: 'a method that returns an `Error`',
    help: 'Throw the error, or return `Error | undefined`',
    isIn: (part, use) => use.role === 'result' && part === use.type && part.kind === 'error',
  },
  {
    language: 'swift',
    what: "a callback as a callback's required parameter",
    help: `${AS_OBJECT}, or make the parameter optional`,
    isIn: (part, use) =>
      part.kind === 'callback' &&
      comesFromJs(part, use) &&
      part.parameters.some(({ type }) => type.kind === 'callback'),
  },
  {
    language: 'swift',
    what: 'a callback that a Promise or another callback gives',
    help: AS_OBJECT,
    isIn: (part, use) =>
      promised(part)?.kind === 'callback' && (part.kind === 'callback' || comesFromJs(part, use)),
  },
  {
    language: 'swift',
    what: 'arrays, records and Promises that are nested this deeply',
    help: 'Wrap an inner part in an object, such as `{ values: T[] }`, which starts the count anew',
    isIn: isTooDeepForSwift,
  },
  {
    language: 'kotlin',
    what: '`(UInt64 | undefined)[]` inside a record or a Promise',
    help: 'Wrap the array in an object, such as `{ values: T }`, or use `Int64`',
    isIn: (part) => holdsBoxedUInt64s(part.kind === 'record' ? part.inner : promised(part)),
  },
]

export function* checkNitrogenFaults({ uses }: Scope): Generator<Diagnostic> {
  for (const use of uses) {
    const fault = FAULTS.find(
      ({ language, isIn }) => use.targets.has(language) && use.parts.some((part) => isIn(part, use)),
    )
    if (fault === undefined) continue
    const message = `Nitrogen's ${nameTargets([fault.language])} does not compile for ${fault.what}`
    yield diagnostic('unsupported-type', use.position, message, fault.help)
  }
}
