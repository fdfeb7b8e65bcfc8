import { jsString } from '../../model/js-spelling.js'
import type { HybridObject, Package, Platforms } from '../../model/types.js'

/** "iOS", "Android" or "iOS and Android". */
export function platformNames({ ios, android }: Platforms): string {
  return [ios && 'iOS', android && 'Android'].filter(Boolean).join(' and ')
}

/** Strings added up, one a line. `margin` is that of the later lines. */
const sum = (sentences: string[], margin: number): string =>
  sentences.map(jsString).join(` +\n${' '.repeat(margin)}`)

function adviceOf({ packageName }: Package, hasIos: boolean): string[] {
  return [
    `To link it, add ${packageName} to the dependencies of the app, `,
    `${hasIos ? 'run `pod install` (Expo: `npx expo prebuild`) and ' : 'then '}build the app again. `,
    'Reloading is not enough, and Expo Go cannot load it. ',
    `It does not run on the web. In a test, use ${packageName}/mock.`,
  ]
}

/** An expression for what a hook says where there is no Nitro at all. */
export const unavailableMessage = (pkg: Package, hasIos: boolean): string =>
  sum([`${pkg.packageName} is not part of this app. `, ...adviceOf(pkg, hasIos)], 4)

/** An expression for what an object says where Nitro does not know it. */
export function unlinkedMessage({ name, platforms }: HybridObject, pkg: Package): string {
  const limit = `It supports only ${platformNames(platforms)}: check Platform.OS before you use it. `
  const limits = platforms.ios && platforms.android ? [] : [limit]
  const advice = adviceOf(pkg, platforms.ios !== undefined)
  const abi = platforms.android
    ? [" On Android it may also have no library for this device's processor: see Logcat."]
    : []
  return sum([`${name} is not part of this app. `, ...limits, ...advice, ...abi], 6)
}
