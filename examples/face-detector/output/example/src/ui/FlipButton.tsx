import { Pressable, StyleSheet, Text } from 'react-native'
import { colors, glass, insets, TITLE_HEIGHT } from './theme'

export function FlipButton({ onPress }: { onPress: () => void }) {
  return (
    <Pressable
      role="button"
      aria-label="Flip camera"
      onPress={onPress}
      style={({ pressed }) => [styles.button, pressed && styles.pressed]}
    >
      <Text style={styles.icon}>⇄</Text>
    </Pressable>
  )
}

const styles = StyleSheet.create({
  button: {
    position: 'absolute',
    top: insets.top,
    right: insets.side,
    width: TITLE_HEIGHT,
    height: TITLE_HEIGHT,
    borderRadius: TITLE_HEIGHT / 2,
    alignItems: 'center',
    justifyContent: 'center',
    ...glass,
  },
  pressed: { opacity: 0.6 },
  icon: { color: colors.text, fontSize: 24 },
})
