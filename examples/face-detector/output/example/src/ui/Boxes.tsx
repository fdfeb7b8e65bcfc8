import { StyleSheet, Text, View } from 'react-native'
import type { CameraRef } from 'react-native-vision-camera'
import type { Box } from '../live/findBoxes'
import { colors } from './theme'

/** The preview may turn and mirror the picture, so either corner can end up at the top left. */
function place({ from, to }: Box, camera: CameraRef) {
  try {
    const a = camera.convertCameraPointToViewPoint(from)
    const b = camera.convertCameraPointToViewPoint(to)
    const [left, top] = [Math.min(a.x, b.x), Math.min(a.y, b.y)]
    return { left, top, width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) }
  } catch {
    // The first results can arrive before the preview is ready to convert.
    return undefined
  }
}

export function Boxes({ boxes, camera }: { boxes: Box[]; camera: CameraRef }) {
  return boxes.map((box, index) => {
    const bounds = place(box, camera)
    return (
      bounds && (
        <View key={index} style={[styles.box, bounds]}>
          {box.label !== undefined && (
            <Text numberOfLines={1} style={styles.label}>
              {box.label}
            </Text>
          )}
        </View>
      )
    )
  })
}

const styles = StyleSheet.create({
  box: {
    position: 'absolute',
    alignItems: 'flex-start',
    borderRadius: 12,
    borderWidth: 2,
    borderColor: colors.accent,
    backgroundColor: `${colors.accent}1a`,
    boxShadow: '0 0 0 1px rgba(0, 0, 0, 0.35)',
    pointerEvents: 'none',
  },
  label: {
    marginTop: -26,
    paddingHorizontal: 8,
    borderRadius: 6,
    overflow: 'hidden',
    backgroundColor: colors.accent,
    color: colors.onAccent,
    fontSize: 12,
    lineHeight: 20,
    fontWeight: '700',
  },
})
