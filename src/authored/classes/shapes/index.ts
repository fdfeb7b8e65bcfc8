// Members reduced to what decides whether they implement the spec, whatever the author's style.
import type { Language } from '../../../model/types.js'
import { cppShapes } from './cpp.js'
import type { Shape } from './shape.js'
import { swiftOrKotlinShapes } from './swift-kotlin.js'

export { definitionsIn } from './cpp.js'
export type { Shape } from './shape.js'
export { isGetOnly } from './swift-kotlin.js'

export function shapesIn(code: string, language: Language): Shape[] {
  return language === 'c++' ? cppShapes(code) : swiftOrKotlinShapes(code, language)
}
