// The platform and the build that a package's tests run against. The vitest plugin decides it, and its workers read it.
import type { Language } from '../../model/types.js'
import type { Nitro } from '../addon.js'
import type { Platform } from '../languages.js'

export interface TestTarget {
  platform: Platform
  /** The build to load. */
  language: Language
  /** An object gets its C++ class where it has one, and a frame is that of iOS unless its layout says otherwise. */
  prefersCpp: boolean
  /** Set where the platform's Swift or Kotlin could not be built. */
  failure?: {
    reason: string
    cause: 'tool' | 'sdk' | 'error'
    /** The registered names of the objects that are therefore missing. */
    unbuilt: string[]
  }
}

/** Whether there is a build to load. */
export const canRun = ({ language, failure }: TestTarget): boolean =>
  failure === undefined || language === 'c++'

const VARIABLE = 'FRAME_PLUGIN_TEST_SETTING'

export const asEnvironment = (target: TestTarget): Record<string, string> => ({
  [VARIABLE]: JSON.stringify(target),
})

export function targetIn(env: Record<string, string | undefined> = {}): TestTarget | undefined {
  const text = env[VARIABLE]
  return text === undefined ? undefined : (JSON.parse(text) as TestTarget)
}

interface TestContext {
  skip(note: string): void
}

/** Where only the C++ was built, skips a test that needs a Swift or Kotlin class, or fails it if that class did not compile. */
export function guardUnbuilt(
  nitro: Nitro,
  { reason, cause, unbuilt }: NonNullable<TestTarget['failure']>,
  beforeEach: (hook: (context: TestContext) => () => void) => void,
): Nitro {
  let running: TestContext | undefined
  beforeEach((context) => {
    running = context
    return () => void (running = undefined)
  })
  const hasHybridObject = (name: string): boolean => {
    if (!unbuilt.includes(name)) return nitro.hasHybridObject(name)
    if (cause !== 'error') running?.skip('its class was not built')
    throw new Error(reason)
  }
  // Nitro's own methods need their own `this`.
  return new Proxy(nitro, {
    get(_, key: keyof Nitro): unknown {
      const member: unknown = key === 'hasHybridObject' ? hasHybridObject : Reflect.get(nitro, key)
      return typeof member === 'function' ? member.bind(nitro) : member
    },
  })
}
