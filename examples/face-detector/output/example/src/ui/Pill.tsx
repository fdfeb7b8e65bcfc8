import { Pressable, StyleSheet, Text } from 'react-native'
import { colors } from './theme'

interface Props {
  label: string
  /** What a screen reader says, when the label is a symbol. */
  spoken?: string
  isSelected?: boolean
  onPress: () => void
}

export function Pill({ label, spoken, isSelected = false, onPress }: Props) {
  return (
    <Pressable
      role="button"
      aria-label={spoken}
      aria-selected={isSelected}
      hitSlop={4}
      onPress={onPress}
      style={({ pressed }) => [styles.pill, isSelected && styles.selected, pressed && styles.pressed]}
    >
      <Text style={[styles.label, isSelected && styles.selectedLabel]}>{label}</Text>
    </Pressable>
  )
}

const styles = StyleSheet.create({
  pill: {
    minWidth: 40,
    minHeight: 36,
    paddingHorizontal: 14,
    borderRadius: 18,
    alignItems: 'center',
    justifyContent: 'center',
    backgroundColor: colors.raised,
  },
  selected: { backgroundColor: colors.accent },
  pressed: { opacity: 0.6 },
  label: { color: colors.text, fontSize: 14, fontWeight: '600' },
  selectedLabel: { color: colors.onAccent },
})
