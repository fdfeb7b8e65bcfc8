// Still pictures: nitro-image's `Image` and VisionCamera's `Photo`.
import { NITRO_IMAGE } from './package-names.js'
import { isCameraObject, languagesOf, typesIn, usesFrames } from './queries.js'
import type { HybridObject, Language, Model, NativeModule, Type } from './types.js'

export const IMAGE_MODULE: NativeModule = {
  packageName: NITRO_IMAGE,
  iosModuleName: 'NitroImage',
  androidCxxLibName: 'NitroImage',
  cxxNamespace: ['image'],
  androidNamespace: ['image'],
}

export const isImage = (type: Type): boolean =>
  type.kind === 'object' && type.name === 'Image' && type.module?.packageName === NITRO_IMAGE
export const isPhoto = (type: Type): boolean => isCameraObject(type, 'Photo')
export const isStill = (type: Type): boolean => isImage(type) || isPhoto(type)

/**
 * The objects that get the helper for still pictures. It stands on VisionCamera and CameraX, which an adopted Nitro
 * module with neither a plugin nor a frame may not link.
 */
export function objectsWithStills({ objects }: Pick<Model, 'objects'>): HybridObject[] {
  if (!objects.some((object) => object.role === 'plugin' || usesFrames(object))) return []
  return objects.filter((object) => typesIn([object]).some(isStill))
}

export const languagesWithStills = (model: Model): Language[] => [
  ...new Set(objectsWithStills(model).flatMap(({ platforms }) => languagesOf(platforms))),
]
