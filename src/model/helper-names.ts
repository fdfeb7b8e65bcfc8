/** The types that the generated frame helpers declare, in every language. */
export const HELPER_TYPES = [
  'FrameImage',
  'FramePixels',
  'FrameArea',
  'FrameCopy',
  'FrameCapture',
  'DepthImage',
  'DepthPixels',
  'ScopedNativeBuffer',
]

/** Helpers that take another name where the author has used theirs. Every new helper belongs here. */
export const YIELDING_HELPERS = [
  'StillImage',
  'PluginAssets',
  'VisionInput',
  'MlKitInput',
  'PicturePoint',
  'PictureRect',
  // These two are files of extensions.
  'FramePixels+Copies',
  'FrameImage+Picture',
] as const

export type YieldingHelper = (typeof YIELDING_HELPERS)[number]

/** What Nitro's `HybridView` and its component already declare. */
export const VIEW_MEMBERS = [
  'view',
  'getView',
  'beforeUpdate',
  'afterUpdate',
  'onDropView',
  'hybridRef',
  'prepareForRecycle',
]
