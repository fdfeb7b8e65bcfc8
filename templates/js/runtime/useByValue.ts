import { useRef } from 'react'

type Callback = (...args: unknown[]) => unknown

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

/** Buffers and HybridObjects equal only themselves. Functions are all alike: see `followCallbacks`. */
function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (typeof a === 'function') return typeof b === 'function'
  if (a instanceof Date) return b instanceof Date && Object.is(a.getTime(), b.getTime())
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => isEqual(item, b[index]))
  }
  return isPlain(a) && isPlain(b) && Object.keys({ ...a, ...b }).every((key) => isEqual(a[key], b[key]))
}

/** A copy of a value whose functions call the ones that `latest` holds by then. */
function followCallbacks(latest: () => unknown): unknown {
  const value = latest()
  const follow = (key: string | number) => followCallbacks(() => Reflect.get(latest() as object, key))
  if (typeof value === 'function') return (...args: unknown[]) => (latest() as Callback)(...args)
  if (Array.isArray(value)) return value.map((_, index) => follow(index))
  return isPlain(value) ? Object.fromEntries(Object.keys(value).map((key) => [key, follow(key)])) : value
}

/**
 * Calls `make` again only when `input` differs by value.
 * A ref stands in for `useMemo`, which would make two native objects under StrictMode.
 */
export function useByValue<Input, Made>(input: Input, make: (input: Input) => Made): Made {
  const cache = useRef<{ latest: { input: Input }; made: Made } | null>(null)
  if (cache.current === null || !isEqual(cache.current.latest.input, input)) {
    const latest = { input }
    cache.current = { latest, made: make(followCallbacks(() => latest.input) as Input) }
  }
  cache.current.latest.input = input
  return cache.current.made
}
