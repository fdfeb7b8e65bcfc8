import { ScrollView, StyleSheet, Text, View } from 'react-native'
import type { Demo } from '../demo'
import { Pill } from './Pill'
import { colors, glass, insets, TITLE_HEIGHT } from './theme'

interface Props {
  demos: Demo[]
  selected: Demo
  onSelect: (demo: Demo) => void
}

export function Header({ demos, selected, onSelect }: Props) {
  return (
    <View style={styles.header}>
      {demos.length > 1 ? (
        <ScrollView horizontal showsHorizontalScrollIndicator={false} contentContainerStyle={styles.tabs}>
          {demos.map((demo) => (
            <Pill
              key={demo.title}
              label={demo.title}
              isSelected={demo === selected}
              onPress={() => onSelect(demo)}
            />
          ))}
        </ScrollView>
      ) : (
        <View style={styles.heading}>
          <Text role="heading" numberOfLines={1} style={styles.title}>
            {selected.title}
          </Text>
          {selected.summary !== undefined && (
            <Text numberOfLines={1} style={styles.summary}>
              {selected.summary}
            </Text>
          )}
        </View>
      )}
    </View>
  )
}

const styles = StyleSheet.create({
  header: {
    position: 'absolute',
    top: insets.top,
    left: insets.side,
    maxWidth: '76%',
    height: TITLE_HEIGHT,
    borderRadius: TITLE_HEIGHT / 2,
    overflow: 'hidden',
    justifyContent: 'center',
    ...glass,
  },
  tabs: { alignItems: 'center', gap: 6, paddingHorizontal: 10 },
  heading: { paddingHorizontal: 22 },
  title: { color: colors.text, fontSize: 17, fontWeight: '700', letterSpacing: -0.2 },
  summary: { color: colors.muted, fontSize: 12 },
})
