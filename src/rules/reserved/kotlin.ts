import { NAMED_PLACES, type Group } from './group.js'

export const KOTLIN: Group[] = [
  {
    clash: 'keyword',
    places: NAMED_PLACES,
    names: `as break class continue do else false for fun if in interface is null object package return super this
      throw true try typealias typeof val var when while`,
  },
  { clash: 'builtin', places: ['method'], names: `createCxxPart hashCode notify notifyAll wait` },
  { clash: 'builtin', places: ['property'], names: `Companion CxxPart hashCode memorySize` },
  { clash: 'builtin', places: ['field'], names: `Companion Objects` },
  {
    clash: 'builtin',
    places: ['type'],
    names: `Any Array Boolean BooleanArray Companion DoNotStrip Double DoubleArray Int JvmStatic Keep Long LongArray
      Map Objects String Suppress System Throwable ULong Unit`,
  },
]
