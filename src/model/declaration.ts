// What a package needs natively, from the `frame-plugin` key of its package.json.
// Paths are relative to the package, with forward slashes, and globs have become the files that they match.
import type { NativeModule } from './types.js'

export interface Declaration {
  ios: {
    minVersion?: string
    frameworks: string[]
    /** Each name with its version requirements. */
    pods: Record<string, string[]>
    /** Paths of prebuilt libraries, and names of the system's. */
    libraries: string[]
  }
  android: {
    minSdk?: number
    dependencies: string[]
    /** The AARs that C++ includes and links. */
    cppDependencies: string[]
    /** Files of R8 rules. */
    keepRules: string[]
    /** URLs, and folders of the package. */
    repositories: string[]
    /** As for iOS. A native one has `{abi}` in its path. */
    libraries: string[]
    /** Those for which every prebuilt library exists. Absent if there is none. */
    abis?: string[]
  }
  cpp: { sources: string[]; includes: string[]; defines: string[] }
  /** Files, and the folders that are Core ML models. */
  assets: string[]
  optimizeDebug: boolean
}

/** All that the build files follow from, besides the specs. */
export interface Wiring {
  declaration: Declaration
  /** The Nitro modules to link, besides Nitro itself. */
  modules: NativeModule[]
}

export const NOTHING_DECLARED: Declaration = {
  ios: { frameworks: [], pods: {}, libraries: [] },
  android: { dependencies: [], cppDependencies: [], keepRules: [], repositories: [], libraries: [] },
  cpp: { sources: [], includes: [], defines: [] },
  assets: [],
  optimizeDebug: true,
}

export const SOURCE_EXTENSIONS = ['c', 'cc', 'cpp', 'cxx']
export const HEADER_EXTENSIONS = ['h', 'hh', 'hpp', 'hxx']

export const ABI = '{abi}'
export const ABIS = ['armeabi-v7a', 'arm64-v8a', 'x86', 'x86_64']

export const isSystemLibrary = (library: string): boolean => /^[\w+-]+$/.test(library)
export const isUrl = (repository: string): boolean => /^[a-z]+:\/\//i.test(repository)

/** On iOS the assets lie flat in a resource bundle, so each goes by its file name on every platform. */
export const assetName = (file: string): string => file.slice(file.lastIndexOf('/') + 1)
/** Only iOS gets a Core ML model. Xcode compiles it, whichever form it has, to a folder that ends in `.mlmodelc`. */
export const CORE_ML_ENDING = /\.(mlmodelc?|mlpackage)$/
export const isCoreMl = (asset: string): boolean => CORE_ML_ENDING.test(asset)
export const assetBundleName = ({ iosModuleName }: NativeModule): string => `${iosModuleName}Assets`

/** Only an app can set `noCompress`. This ending is on the list that Android's tools never compress. */
export const UNCOMPRESSED_ENDING = '.jet'
/** On Android an asset is `<this folder>/<its name><that ending>` among the app's assets. */
export const assetFolderName = ({ androidCxxLibName }: NativeModule): string => androidCxxLibName
