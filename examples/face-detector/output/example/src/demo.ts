import type { ComponentType } from 'react'

/** What each file in `demos/` exports as `demo`. The app shows a tab for each. */
export interface Demo {
  title: string
  summary?: string
  platforms: ('ios' | 'android')[]
  Screen: ComponentType
}
