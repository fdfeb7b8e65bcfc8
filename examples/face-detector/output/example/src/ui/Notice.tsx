import type { ReactNode } from 'react'
import { StyleSheet, Text, View } from 'react-native'
import { colors } from './theme'

interface Props {
  title: string
  text: string
  children?: ReactNode
}

export function Notice({ title, text, children }: Props) {
  return (
    <View style={styles.notice}>
      <View style={styles.lens}>
        <View style={styles.iris} />
      </View>
      <Text style={styles.title}>{title}</Text>
      <Text selectable style={styles.text}>
        {text}
      </Text>
      {children}
    </View>
  )
}

const styles = StyleSheet.create({
  notice: { flex: 1, alignItems: 'center', justifyContent: 'center', padding: 36 },
  lens: { padding: 16, borderRadius: 44, borderWidth: 2, borderColor: colors.line },
  iris: { width: 44, height: 44, borderRadius: 22, borderWidth: 9, borderColor: colors.accent },
  title: { marginTop: 24, color: colors.text, fontSize: 22, fontWeight: '700', textAlign: 'center' },
  text: {
    marginTop: 8,
    marginBottom: 24,
    color: colors.muted,
    fontSize: 15,
    lineHeight: 22,
    textAlign: 'center',
  },
})
