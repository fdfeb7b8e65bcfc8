import { enumCaseName } from '../../model/native-names.js'
import type { Language, Platforms } from '../../model/types.js'
import { CPP } from './cpp.js'
import { JNI_GLUE, REGISTRATION, SWIFT_GLUE } from './glue.js'
import { wordsOf, type Clash, type Group, type Place } from './group.js'
import { KOTLIN } from './kotlin.js'
import { MACRO_FAMILIES } from './macros.js'
import { ANDROID, IOS } from './platforms.js'
import { SWIFT } from './swift.js'

export type { Clash, Place }
export type Target = Language | keyof Platforms

function indexOf(groups: Group[]): Map<string, Clash> {
  const index = new Map<string, Clash>()
  for (const { clash, places, names } of groups) {
    for (const name of wordsOf(names)) for (const place of places) index.set(`${place} ${name}`, clash)
  }
  return index
}

const RESERVED: Record<Target, Map<string, Clash>> = {
  'c++': indexOf([...CPP, ...REGISTRATION]),
  swift: indexOf([...SWIFT, ...SWIFT_GLUE]),
  kotlin: indexOf([...KOTLIN, ...JNI_GLUE]),
  ios: indexOf(IOS),
  android: indexOf(ANDROID),
}

/**
 * Why a name cannot stand in a place, if it cannot. An enum case is given as the author wrote it.
 * Nitrogen writes C++ for every object, so `c++` applies whichever language the author writes.
 */
export function reservedIn(name: string, place: Place, target: Target): Clash | undefined {
  const spelled = place === 'enum-case' ? enumCaseName({ name }, target === 'swift' ? 'swift' : 'c++') : name
  if (target === 'c++' && place !== 'object' && MACRO_FAMILIES.test(spelled)) return 'macro'
  return RESERVED[target].get(`${place} ${spelled}`)
}
