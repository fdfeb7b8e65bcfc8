import type { Group } from './group.js'

export const SWIFT: Group[] = [
  {
    clash: 'keyword',
    places: ['field', 'method', 'property', 'type'],
    names: `Any Self as associatedtype break case catch class continue default defer deinit do else enum extension
      fallthrough false fileprivate for func guard if import in init inout internal is let nil operator
      precedencegroup private protocol public repeat rethrows return self static struct subscript super switch
      throw throws true try typealias var where while`,
  },
  { clash: 'builtin', places: ['field', 'method', 'property', 'parameter'], names: `bridge` },
  { clash: 'builtin', places: ['property'], names: `memorySize` },
  { clash: 'builtin', places: ['type'], names: `Bool Date Dictionary Double Error Int String Void` },
]
