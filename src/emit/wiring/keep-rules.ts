// R8 rules for SDKs whose own rules are not enough in a release build.
import type { Declaration } from '../../model/declaration.js'

export const KEEP_RULES_FILE = 'android/generated/keep-rules.pro'

/** The coordinates of each SDK, by its file in `templates/wiring/keep-rules`. */
const SDKS = {
  'ml-kit.pro': /^com\.google\.(mlkit:|android\.gms:play-services-mlkit-)/,
  'mediapipe.pro': /^com\.google\.mediapipe:/,
}

/** The files of rules for the SDKs that a package declares. */
export const keepRulesOf = ({ android }: Declaration): string[] =>
  Object.entries(SDKS).flatMap(([file, sdk]) =>
    android.dependencies.some((one) => sdk.test(one)) ? file : [],
  )
