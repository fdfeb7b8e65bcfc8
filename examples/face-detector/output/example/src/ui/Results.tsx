import { useRef, type ComponentRef } from 'react'
import { StyleSheet, Text, View, type ScrollView } from 'react-native'
import type { Sample } from '../live/sample'
import type { LiveResult } from '../live/useLiveResult'
import { Page } from './Page'
import { ResultRow } from './ResultRow'
import { colors } from './theme'
import { Trend } from './Trend'

interface Expansion {
  expandedRow: string | undefined
  onExpand: (key: string | undefined) => void
}

function Remark({ text }: { text: string }) {
  return (
    <View style={styles.remark}>
      <Text style={styles.remarkText}>{text}</Text>
    </View>
  )
}

function Rows({ sample: { rows, leftOut }, expandedRow, onExpand }: Expansion & { sample: Sample }) {
  const page = useRef<ComponentRef<typeof ScrollView>>(null)
  const justPressed = useRef<string>(undefined)
  const toggle = (key: string) => {
    justPressed.current = key === expandedRow ? undefined : key
    onExpand(justPressed.current)
  }
  // A row that has grown moves to the top, once: after that, the scrolling is the reader's.
  const reveal = (key: string, y: number) => {
    if (key !== justPressed.current) return
    justPressed.current = undefined
    page.current?.scrollTo({ y })
  }
  return (
    <Page ref={page}>
      {rows.map((row) => (
        <ResultRow
          key={row.key}
          row={row}
          isExpanded={row.key === expandedRow}
          onPress={() => toggle(row.key)}
          onLayout={({ nativeEvent }) => reveal(row.key, nativeEvent.layout.y)}
        />
      ))}
      {leftOut > 0 && <Remark text={`and ${leftOut} more`} />}
    </Page>
  )
}

export function Results({ live, ...expansion }: Expansion & { live: LiveResult }) {
  const { sample, error, trend, isStream } = live
  if (error !== undefined) {
    return (
      <Page>
        <Text selectable style={styles.error}>
          {error}
        </Text>
      </Page>
    )
  }
  if (sample === undefined) return <Remark text="No result yet" />
  if (sample.rows.length === 0) return <Remark text="Nothing found" />
  if (isStream && sample.figure !== undefined && trend) return <Trend values={trend} />
  return <Rows sample={sample} {...expansion} />
}

const styles = StyleSheet.create({
  remark: { flexGrow: 1, alignItems: 'center', justifyContent: 'center', padding: 16 },
  remarkText: { color: colors.muted, fontSize: 14 },
  error: { paddingHorizontal: 16, paddingVertical: 12, color: colors.danger, fontSize: 14, lineHeight: 20 },
})
