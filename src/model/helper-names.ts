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
