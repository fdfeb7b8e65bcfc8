import type { Nitro } from '../addon.js'
import type { TestTarget } from './target.js'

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
