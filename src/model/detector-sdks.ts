// Apple's Vision and Google's ML Kit. A package that declares one gets a helper for it, and a stand-in on the desktop.
import type { Declaration } from './declaration.js'

export const VISION = 'Vision'

/** Those that take an `InputImage`, bundled or from Play services. ML Kit's others work on language. */
const ML_KIT_VISION =
  /^com\.google\.(?:mlkit:|android\.gms:play-services-mlkit-)(barcode|face|text|image-labeling|object|pose|segmentation|subject|vision)[-:]/

export const isMlKitVision = (coordinates: string): boolean => ML_KIT_VISION.test(coordinates)

export const declaresVision = ({ ios }: Declaration): boolean => ios.frameworks.includes(VISION)
export const declaresMlKit = ({ android }: Declaration): boolean => android.dependencies.some(isMlKitVision)

/** What `build`, `run` and the tests say, so that no one takes a stand-in's answer for a detector's. */
export const standInNotice = (sdk: string): string =>
  `${sdk} is a stand-in here, which finds only what a test has staged. No real detector runs.`
