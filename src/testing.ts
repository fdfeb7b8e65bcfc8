// `create-frame-plugin/testing`: a plugin and frames for it, inside Node.
import type { Depth, Frame, Photo } from 'react-native-vision-camera'
import { latestAddon, makeStill, type Nitro } from './desktop/addon.js'
import { layOutDepth, type DepthLayout, type DepthMap } from './desktop/frames/depth-layout.js'
import { layOutFrame, type FrameLayout, type Pixels } from './desktop/frames/frame-layout.js'
import { readImage } from './desktop/frames/image.js'
import type { StillLayout } from './desktop/frames/still-layout.js'
import type { Platform } from './desktop/languages.js'
import { targetIn } from './desktop/testing/target.js'

export { framePlugin } from './desktop/testing/vitest-plugin.js'
export { stageScene } from './desktop/detectors/stage.js'
export type { StagedSubject } from './desktop/detectors/scene.js'
export type { DepthLayout, FrameLayout, StillLayout }

/** nitro-image's. */
type Image = ReturnType<Photo['toImage']>

/** The phone that vitest is running this file for. */
export const platform: Platform = targetIn(process.env)?.platform ?? 'ios'

/** Whether stand-ins answer for this run's Vision or ML Kit. On a Mac the real Vision does, and finds nothing staged. */
export const hasStandIns: boolean = platform === 'android' || process.platform === 'linux'

/** Builds and loads the package that `cwd` is in, and gives its `NitroModules`. With `framePlugin()` it is done for you. */
export async function loadPlugin(
  cwd: string = process.cwd(),
  options: { platform?: Platform } = {},
): Promise<Nitro> {
  const { loadForTests } = await import('./desktop/testing/prepare.js')
  return (await loadForTests(cwd, options.platform)).NitroModulesProxy
}

export function frameFromPixels(pixels: Pixels, layout: FrameLayout = {}): Frame {
  const addon = latestAddon()
  const { platform = addon.platform } = layout
  return addon.makeFrame(layOutFrame(pixels, { ...layout, platform }))
}

/** From a PNG or a JPEG, given as a path or as bytes. It needs `sharp`. */
export async function frameFromImage(image: string | Uint8Array, layout?: FrameLayout): Promise<Frame> {
  return frameFromPixels(await readImage(image, process.cwd()), layout)
}

export function depthFromMeters(map: DepthMap, layout: DepthLayout = {}): Depth {
  const addon = latestAddon()
  const { platform = addon.platform } = layout
  return addon.makeDepth(layOutDepth(map, { ...layout, platform }))
}

/** An `Image` of nitro-image. On Android it is stored upright, since a `Bitmap` has no orientation. */
export function imageFromPixels(pixels: Pixels, layout?: StillLayout): Image {
  return makeStill('Image', pixels, layout) as Image
}

/** From a PNG or a JPEG, given as a path or as bytes. It needs `sharp`. */
export async function imageFromFile(file: string | Uint8Array, layout?: StillLayout): Promise<Image> {
  return imageFromPixels(await readImage(file, process.cwd()), layout)
}

/** A `Photo` of VisionCamera. For Kotlin it is a real JPEG, whose pixels are near those that you give. */
export function photoFromPixels(pixels: Pixels, layout?: StillLayout): Photo {
  return makeStill('Photo', pixels, layout) as Photo
}

/** From a PNG or a JPEG, given as a path or as bytes. It needs `sharp`. */
export async function photoFromFile(file: string | Uint8Array, layout?: StillLayout): Promise<Photo> {
  return photoFromPixels(await readImage(file, process.cwd()), layout)
}
