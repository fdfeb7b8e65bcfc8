import { useCallback, useState } from 'react'
import type { LayoutRectangle } from 'react-native'
import type { CameraOrientation, CameraOutput, CameraPosition, MirrorMode } from 'react-native-vision-camera'
import { reactNative, visionCamera } from './peers'
import { previewMapping, type PreviewGeometry, type PreviewMapping } from './previewMapping'

/** A part of `LayoutChangeEvent`, whose whole differs between versions of React Native. A linked package may have another than the app. */
export type LayoutEvent = { nativeEvent: { layout: LayoutRectangle } }

export interface PreviewMappingProps extends Pick<PreviewGeometry, 'resizeMode'> {
  /** The output that the results come from. */
  output: CameraOutput | undefined
  /** That of the `<Camera>`'s device. */
  position: CameraPosition
  /** The `<Camera>`'s. */
  mirrorMode?: MirrorMode
}

type WhenKnown = {
  [Name in keyof PreviewMapping]: (
    place: Parameters<PreviewMapping[Name]>[0],
  ) => ReturnType<PreviewMapping[Name]> | undefined
}

/** How far the phone is turned clockwise. VisionCamera names the two landscapes the other way round on Android. */
function degreesOf(orientation: CameraOrientation): number {
  const degrees = { up: 0, right: 90, down: 180, left: 270 }[orientation]
  return reactNative().Platform.OS === 'android' ? -degrees : degrees
}

function mappingOf(
  { output, position, mirrorMode = 'auto', resizeMode }: PreviewMappingProps,
  view: LayoutRectangle | undefined,
  interfaceOrientation: CameraOrientation,
): PreviewMapping | undefined {
  const sensor = output?.currentResolution
  if (!output || !sensor?.width || !view?.width || !view.height) return undefined

  const { Dimensions, Platform } = reactNative()
  // The output follows the phone, and the preview follows the interface.
  const turn = degreesOf(output.outputOrientation) - degreesOf(interfaceOrientation)
  // The sensor's long side lies along the screen's.
  const screen = Dimensions.get('screen')
  const isWide = screen.width > screen.height === (turn % 180 === 0)
  const [long, short] = [Math.max(sensor.width, sensor.height), Math.min(sensor.width, sensor.height)]
  const isFront = position === 'front'
  return previewMapping({
    picture: isWide ? { width: long, height: short } : { width: short, height: long },
    view,
    resizeMode,
    // Facing the user reverses the turn, and so does a picture that is mirrored already.
    rotationDegrees: isFront === (mirrorMode === 'on') ? -turn : turn,
    isMirrored: isFront && mirrorMode === 'auto',
    // CameraX previews at 4:3, whatever shape the frames have.
    previewAspectRatio: Platform.OS === 'android' ? 4 / 3 : undefined,
  })
}

/**
 * Converts between places in the upright picture and a `<Camera>`'s preview. Give `onLayout` to the camera, or to a
 * view of its size. Each function gives `undefined` until that is laid out and the camera is configured.
 */
export function usePreviewMapping(
  props: PreviewMappingProps,
): WhenKnown & { onLayout: (event: LayoutEvent) => void } {
  'use no memo'
  const { useOrientation } = visionCamera()
  const [view, setView] = useState<LayoutRectangle>()
  const onLayout = useCallback((event: LayoutEvent) => setView(event.nativeEvent.layout), [])
  const interfaceOrientation = useOrientation('interface') ?? 'up'
  // The output tells no one when it is configured or turned, so it is asked on each call.
  const current = () => mappingOf(props, view, interfaceOrientation)
  return {
    onLayout,
    toViewPoint: (point) => current()?.toViewPoint(point),
    toViewRect: (rect) => current()?.toViewRect(rect),
    toPicturePoint: (point) => current()?.toPicturePoint(point),
    toPictureRect: (rect) => current()?.toPictureRect(rect),
  }
}
