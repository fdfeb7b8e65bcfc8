// What only the app can set for a package, and the Expo config plugin that sets it.
import type { Declaration } from '../../model/declaration.js'
import { targetsPlatform } from '../../model/queries.js'
import type { Model } from '../../model/types.js'
import { ANDROID_DEFAULTS, OLDEST_IOS } from '../../model/versions.js'
import { authorFile, toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'

export const APP_PLUGIN = 'app.plugin.js'
export const EXPO_PLUGIN = 'src/generated/expo-plugin.cjs'

/** React Native's Podfile helpers add these, each with its own source. */
const REACT_NATIVES_POD = /^(React|RCT|Yoga$)/

export interface AppNeeds {
  iosVersion?: string
  /** A pod of sources must be a module, since every Nitro module has Swift. */
  modularPods: string[]
  minSdk?: number
  /** URLs, and folders of the package. */
  repositories: string[]
}

/** A minimum that every app meets is left out. */
export function appNeedsOf(model: Model, { ios, android }: Declaration): AppNeeds {
  const [hasIos, hasAndroid] = [targetsPlatform(model, 'ios'), targetsPlatform(model, 'android')]
  const version = ios.minVersion?.replace(/^\d+$/, '$&.0') ?? OLDEST_IOS
  const minSdk = android.minSdk ?? 0
  return {
    iosVersion:
      hasIos && version.localeCompare(OLDEST_IOS, 'en', { numeric: true }) > 0 ? version : undefined,
    modularPods: hasIos ? Object.keys(ios.pods).filter((pod) => !REACT_NATIVES_POD.test(pod)) : [],
    minSdk: hasAndroid && minSdk > ANDROID_DEFAULTS.minSdk ? minSdk : undefined,
    repositories: hasAndroid ? android.repositories : [],
  }
}

export const hasNeeds = (needs: AppNeeds): boolean => Object.values(needs).flat().some(Boolean)

export function emitExpoPlugin(model: Model, declaration: Declaration): OutputFile {
  const needs = appNeedsOf(model, declaration)
  const { iosVersion = '', modularPods, minSdk = 0, repositories } = needs
  const view = { hasNeeds: hasNeeds(needs), iosVersion, modularPods, minSdk, repositories }
  return toolFile(EXPO_PLUGIN, render('wiring/generated/expo-plugin.cjs', view))
}

/** The file that Expo looks for, and its types. They are the author's, who may add mods of their own. */
export const emitAppPlugin = (isEsModule = false): OutputFile[] =>
  [APP_PLUGIN, 'app.plugin.d.ts'].map((name) =>
    authorFile(name, render(`wiring/${name}`, { isEsModule, generated: `./${EXPO_PLUGIN}` })),
  )
