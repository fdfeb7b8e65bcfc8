import { NAMED_PLACES, type Group } from './group.js'

const MEMBERS = ['property', 'method'] as const

export const SWIFT: Group[] = [
  {
    clash: 'keyword',
    places: NAMED_PLACES,
    names: `Any as associatedtype break case catch class continue default defer deinit do else enum extension
      fallthrough false fileprivate for func guard if import in init inout internal is let nil operator
      precedencegroup private protocol public repeat rethrows return self static struct subscript super switch
      throw throws true try typealias var where while`,
  },
  { clash: 'keyword', places: ['field', ...MEMBERS, 'type'], names: `Self` },
  { clash: 'keyword', places: ['field', 'property', 'type'], names: `Protocol Type` },
  { clash: 'keyword', places: ['parameter', 'field', 'callback-parameter'], names: `await` },
  { clash: 'keyword', places: ['enum-case'], names: `init` },
  {
    clash: 'builtin',
    places: ['field', ...MEMBERS, 'parameter'],
    names: `Date Dictionary String bridge std`,
  },
  { clash: 'builtin', places: ['callback-parameter'], names: `bridge` },
  { clash: 'builtin', places: ['parameter', ...MEMBERS, 'callback-parameter'], names: `margelo` },
  { clash: 'builtin', places: MEMBERS, names: `MemoryHelper Unmanaged memorySize` },
  { clash: 'builtin', places: ['property'], names: `getCxxPart toUnsafe` },
  {
    clash: 'builtin',
    places: ['type'],
    names: `Bool Date Dictionary Double Error Int Int32 Int64 MemoryHelper Result RuntimeError String UInt64
      Unmanaged UnsafeMutableRawPointer Void bridge margelo`,
  },
]
