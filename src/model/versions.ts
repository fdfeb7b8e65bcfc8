/** What a new package develops against. These run on Node 20, and the tests install the same. */
export const VERSIONS = {
  nitrogen: '0.37.2',
  react: '19.2.3',
  'react-native': '0.86.3',
  'react-native-nitro-image': '0.15.2',
  'react-native-nitro-modules': '0.37.2',
  'react-native-vision-camera': '5.2.3',
  'react-native-vision-camera-worklets': '5.2.3',
  'react-native-worklets': '0.10.1',
  '@types/react': '~19.2.0',
  sharp: '^0.34.5',
  typescript: '~6.0.3',
  vitest: '^4.1.0',
} as const

/** Where the example app differs: the newest Expo, with the versions that it is released for. */
export const EXAMPLE_VERSIONS = {
  expo: '59.0.5',
  react: '19.3.0',
  'react-native': '0.89.1',
  'react-native-worklets': '0.14.1',
  '@types/react': '~19.3.0',
} as const

/** What that Expo needs. */
export const EXAMPLE_NODE = '22.13'

/**
 * What an app may have beside a generated package. The tests compile against both ends of each range.
 * A 0.x release may break anything, so each range ends with the last minor version that was tried.
 */
export const PEERS = {
  react: { range: '^19.2.0', lowerEnd: 'React Native 0.83 needs it' },
  'react-native': {
    range: '>=0.83.6 <0.90.0',
    lowerEnd: 'react-native-worklets 0.10 needs 0.83, and no earlier patch is tested',
  },
  'react-native-nitro-image': { range: '^0.15.0', lowerEnd: 'VisionCamera 5.1 is generated against it' },
  'react-native-nitro-modules': {
    range: '^0.37.2',
    lowerEnd: 'Views need 0.37, and the desktop build needs the folders of 0.37.2',
  },
  'react-native-vision-camera': {
    range: '^5.1.0',
    lowerEnd: 'The native helpers do not compile against 5.0',
  },
  'react-native-vision-camera-worklets': { range: '^5.1.0', lowerEnd: 'It is released with VisionCamera' },
  'react-native-worklets': {
    range: '>=0.10.0 <0.15.0',
    lowerEnd: 'Before it, an `ArrayBuffer` reaches the React thread as `{}`',
  },
} as const

/** Each react-native-worklets takes only a few minor versions of React Native. These cover the peer range. */
export const WORKLETS_BY_REACT_NATIVE = [
  { first: '0.83', last: '0.86', worklets: VERSIONS['react-native-worklets'] },
  { first: '0.87', last: '0.89', worklets: '0.14.1' },
] as const

/** The peer range on React Native of each minor version of react-native-worklets, for when it is not installed. */
export const REACT_NATIVE_BY_WORKLETS = {
  '0.10': '0.83 - 0.86',
  '0.11': '0.83 - 0.86',
  '0.12': '0.83 - 0.87',
  '0.13': '0.86 - 0.88',
  '0.14': '0.87 - 0.89',
}

/** Before this one, HybridObjects returned on each frame overflowed JNI's reference table. */
export const OLDEST_SAFE_NITRO = '0.36.5'

/** VisionCamera's own, which it does not export. */
export const CAMERAX_VERSION = '1.7.0-alpha03'

/** The libraries of the templates. Each holds its model, so it works offline and without Play services. */
export const ML_KIT = {
  barcode: 'com.google.mlkit:barcode-scanning:17.3.0',
  text: 'com.google.mlkit:text-recognition:16.0.1',
  faces: 'com.google.mlkit:face-detection:16.1.7',
} as const

/** The oldest iOS that React Native builds for. */
export const OLDEST_IOS = '15.1'

/** For an app whose root project does not set them. */
export const ANDROID_DEFAULTS = { compileSdk: 36, minSdk: 24 }

/** What Kotlin is built with on the desktop. A version in React Native's own catalogue comes first. */
export const ANDROID_LIBRARIES = {
  kotlin: '2.1.20',
  fbjni: '0.7.0',
  soloader: '0.12.1',
  'yoga-proguard-annotations': '1.19.0',
  annotations: '13.0',
  /** The Android of `compileSdk`. */
  androidAll: '16-robolectric-13921718',
}
