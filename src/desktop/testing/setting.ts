// What one run of a package's tests is for. The vitest plugin decides it, and its workers read it.
import type { Language } from '../../model/types.js'
import type { Platform } from '../languages.js'

export interface Setting {
  platform: Platform
  /** The build to load. */
  language: Language
  /** An object gets its C++ class where it has one, and a frame is that of iOS unless its layout says otherwise. */
  prefersCpp: boolean
  /** Why the platform's own language is not in that build. */
  lack?: {
    reason: string
    cause: 'tool' | 'sdk' | 'error'
    /** The names under which its objects would be registered. */
    unbuilt: string[]
  }
}

/** Whether there is a build to load. */
export const canRun = ({ language, lack }: Setting): boolean => lack === undefined || language === 'c++'

const VARIABLE = 'FRAME_PLUGIN_TEST_SETTING'

export const asEnvironment = (setting: Setting): Record<string, string> => ({
  [VARIABLE]: JSON.stringify(setting),
})

export function settingIn(env: Record<string, string | undefined> = {}): Setting | undefined {
  const text = env[VARIABLE]
  return text === undefined ? undefined : (JSON.parse(text) as Setting)
}
