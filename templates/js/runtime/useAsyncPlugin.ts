import { useEffect, useState } from 'react'
import { useByValue } from './useByValue'

export type PluginState<Plugin> =
  | { status: 'loading'; plugin?: undefined; error?: undefined }
  | { status: 'ready'; plugin: Plugin; error?: undefined }
  | { status: 'error'; plugin?: undefined; error: Error }

const LOADING = { status: 'loading' } as const

/** Loads once for each value of `options`. A load that newer options overtake is never shown. */
export function useAsyncPlugin<Options, Plugin>(
  options: Options,
  create: (options: Options) => Promise<Plugin>,
): PluginState<Plugin> {
  const load = useByValue(options, (stableOptions) => {
    let loading: Promise<Plugin> | undefined
    return () => (loading ??= create(stableOptions))
  })
  const [settled, setSettled] = useState<{ load: typeof load; state: PluginState<Plugin> }>()

  useEffect(() => {
    let isCurrent = true
    const settle = (state: PluginState<Plugin>) => {
      if (isCurrent) setSettled({ load, state })
    }
    load().then(
      (plugin) => settle({ status: 'ready', plugin }),
      (error: Error) => settle({ status: 'error', error }),
    )
    return () => {
      isCurrent = false
    }
  }, [load])

  return settled?.load === load ? settled.state : LOADING
}
