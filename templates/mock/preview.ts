import { useCallback, useState } from 'react'
import type { LayoutRectangle } from 'react-native'
import { previewMapping } from '../runtime/previewMapping'
import type * as real from '../runtime/usePreviewMapping'
import { FRAME_SIZE } from './runtime'

/** As on a phone that is held upright. Each function gives `undefined` until `onLayout` is called. */
export const usePreviewMapping: typeof real.usePreviewMapping = (props) => {
  const { output, position, mirrorMode = 'auto', resizeMode } = props
  const [view, setView] = useState<LayoutRectangle>()
  const onLayout = useCallback((event: { nativeEvent: { layout: LayoutRectangle } }) => setView(event.nativeEvent.layout), [])
  const isMirrored = position === 'front' && mirrorMode === 'auto'
  const mapping = output && view && previewMapping({ picture: FRAME_SIZE, view, resizeMode, isMirrored })
  return {
    onLayout,
    toViewPoint: (point) => mapping?.toViewPoint(point),
    toViewRect: (rect) => mapping?.toViewRect(rect),
    toPicturePoint: (point) => mapping?.toPicturePoint(point),
    toPictureRect: (rect) => mapping?.toPictureRect(rect),
  }
}
