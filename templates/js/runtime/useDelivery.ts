import { useEffect, useRef, useState } from 'react'

export interface Listeners<Result> {
  /** Receives each result, on the React thread. */
  onResult?: (result: Result) => void
  /** Receives what the plugin throws, on the React thread. Without it, errors go to the console. */
  onError?: (error: Error) => void
}

/** Two functions that never change, and call the newest listeners while the component is mounted. */
export function useDelivery(listeners: Listeners<never>) {
  const latest = useRef<Listeners<never> | null>(null)
  useEffect(() => {
    latest.current = listeners
    return () => {
      latest.current = null
    }
  })

  const [delivery] = useState(() => {
    let lastLogged: string | undefined
    // The same fault tends to recur on every frame.
    const log = (error: Error) => {
      if (error.message !== lastLogged) console.error(error)
      lastLogged = error.message
    }
    return {
      deliverResult: (result: unknown) => latest.current?.onResult?.(result as never),
      deliverError: (thrown: unknown) => {
        if (latest.current === null) return
        const { onError = log } = latest.current
        onError(thrown instanceof Error ? thrown : new Error(String(thrown)))
      },
    }
  })
  return delivery
}
