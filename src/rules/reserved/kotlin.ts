import type { Group } from './group.js'

export const KOTLIN: Group[] = [
  {
    clash: 'keyword',
    places: ['field', 'method', 'property', 'parameter', 'callback-parameter', 'type'],
    names: `as break class continue do else false for fun if in interface is null object package return super this
      throw true try typealias typeof val var when while`,
  },
  { clash: 'builtin', places: ['method'], names: `hashCode notify notifyAll wait` },
  { clash: 'builtin', places: ['property'], names: `memorySize` },
  { clash: 'builtin', places: ['type'], names: `Any Array Boolean Double Int Long Map String Unit` },
]
