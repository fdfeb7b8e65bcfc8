import { jsString } from '../../model/js-spelling.js'
import type { HybridObject, Package, Platforms } from '../../model/types.js'
import { render } from '../render.js'

/** "iOS", "Android" or "iOS and Android". */
export function platformNames({ ios, android }: Platforms): string {
  return [ios && 'iOS', android && 'Android'].filter(Boolean).join(' and ')
}

/** A statement that throws, saying what to do, unless Nitro knows `registeredName`. */
export function linkGuard(object: HybridObject, registeredName: string, pkg: Package, nitro: string): string {
  const { ios, android } = object.platforms
  const sentences = [
    `${object.name} is not part of this app. `,
    ...(ios && android
      ? []
      : [`It supports only ${platformNames(object.platforms)}: check Platform.OS before you use it. `]),
    `To link it, add ${pkg.packageName} to the dependencies of the app, `,
    `${ios ? 'run `pod install` (Expo: `npx expo prebuild`) and ' : 'then '}build the app again. `,
    'Reloading is not enough, and Expo Go cannot load it.',
  ]
  const message = sentences.map(jsString).join(' +\n      ')
  return render('js/link-guard', { nitro, registeredName, message }).trimEnd()
}
