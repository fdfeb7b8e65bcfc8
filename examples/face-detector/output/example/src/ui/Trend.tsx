import { StyleSheet, View } from 'react-native'
import { colors } from './theme'

const HEIGHT = 40

/** A bar for each recent value, the newest on the right. */
export function Trend({ values }: { values: number[] }) {
  const low = Math.min(0, ...values)
  const range = Math.max(...values) - low || 1
  return (
    <View aria-hidden style={styles.trend}>
      {values.map((value, index) => {
        const height = 3 + ((value - low) / range) * (HEIGHT - 3)
        return (
          <View key={index} style={[styles.bar, { height, opacity: (index + 4) / (values.length + 3) }]} />
        )
      })}
    </View>
  )
}

const styles = StyleSheet.create({
  trend: {
    flex: 1,
    height: HEIGHT,
    flexDirection: 'row',
    alignItems: 'flex-end',
    justifyContent: 'flex-end',
    gap: 2,
    overflow: 'hidden',
  },
  bar: { width: 3, borderRadius: 2, backgroundColor: colors.accent },
})
