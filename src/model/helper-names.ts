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

/** Only a package that declares assets has it. */
export const ASSETS_HELPER = 'PluginAssets'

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
