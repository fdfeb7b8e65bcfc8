import { StyleSheet, Text, View } from 'react-native'
import type { Row } from '../live/describe'
import type { LiveResult, Speed } from '../live/useLiveResult'
import { colors } from './theme'
import { Trend } from './Trend'

const MOST_FIGURES = 3
const MOST_LINES = 5
const FRAME_BUDGET_MS = 1000 / 30

function Status({ speed, hasFailed, isStream }: { speed?: Speed; hasFailed: boolean; isStream: boolean }) {
  const [status, color] = hasFailed
    ? ['Error', colors.danger]
    : speed
      ? [isStream ? 'Live' : 'Result', colors.accent]
      : [isStream ? 'Starting' : 'Ready', colors.muted]
  const isSlow = speed !== undefined && speed.milliseconds > FRAME_BUDGET_MS
  return (
    <View style={styles.status}>
      <View style={[styles.dot, { backgroundColor: color }]} />
      <Text style={[styles.caption, { flex: 1, color }]}>{status}</Text>
      {speed && isStream && (
        <Text style={styles.unit}>
          <Text style={styles.speed}>{speed.fps.toFixed(0)}</Text> fps
        </Text>
      )}
      {speed && (
        <Text style={styles.unit}>
          <Text style={[styles.speed, isSlow && { color: colors.warning }]}>
            {speed.milliseconds.toFixed(speed.milliseconds < 1 ? 2 : 1)}
          </Text>{' '}
          ms per call
        </Text>
      )}
    </View>
  )
}

function Rows({ rows, trend }: { rows: Row[]; trend?: number[] }) {
  const figures = rows.filter((row) => row.figure !== undefined).slice(0, MOST_FIGURES)
  const lines = rows.filter((row) => !figures.includes(row)).slice(0, MOST_LINES)
  return (
    <>
      {figures.length > 0 && (
        <View style={styles.figures}>
          {figures.map(({ label, text }) => (
            <View key={label} style={figures.length === 1 ? styles.loneFigure : styles.figure}>
              <Text numberOfLines={1} style={[styles.number, { fontSize: 54 - 9 * figures.length }]}>
                {text}
              </Text>
              <Text numberOfLines={1} style={styles.label}>
                {label}
              </Text>
            </View>
          ))}
          {figures.length === 1 && trend && <Trend values={trend} />}
        </View>
      )}
      {lines.map(({ label, text }) => (
        <View key={label} style={styles.line}>
          <Text style={styles.label}>{label}</Text>
          <Text numberOfLines={lines.length === 1 ? 3 : 1} style={styles.value}>
            {text}
          </Text>
        </View>
      ))}
    </>
  )
}

export function Readout({ live }: { live: LiveResult }) {
  const { sample, error, speed, trend, isStream } = live
  return (
    <View style={styles.readout}>
      <Status speed={speed} hasFailed={error !== undefined} isStream={isStream} />
      {sample && <Rows rows={sample.rows} trend={isStream ? trend : undefined} />}
      {error !== undefined && (
        <Text selectable numberOfLines={8} style={styles.error}>
          {error}
        </Text>
      )}
    </View>
  )
}

const styles = StyleSheet.create({
  readout: { gap: 6, paddingHorizontal: 20, paddingVertical: 16 },
  status: { flexDirection: 'row', alignItems: 'center', gap: 8 },
  dot: { width: 8, height: 8, borderRadius: 4 },
  caption: { fontSize: 12, fontWeight: '700', letterSpacing: 1, textTransform: 'uppercase' },
  speed: { color: colors.text, fontWeight: '700', fontVariant: ['tabular-nums'] },
  unit: { marginLeft: 6, color: colors.muted, fontSize: 13 },
  figures: { flexDirection: 'row', alignItems: 'center', gap: 12 },
  loneFigure: { flexShrink: 1, flexDirection: 'row', alignItems: 'baseline', gap: 8 },
  figure: { flex: 1 },
  number: { color: colors.text, fontWeight: '700', letterSpacing: -1, fontVariant: ['tabular-nums'] },
  line: { flexDirection: 'row', gap: 12 },
  label: { color: colors.muted, fontSize: 13, lineHeight: 18 },
  value: { flex: 1, color: colors.text, fontSize: 13, lineHeight: 18, fontVariant: ['tabular-nums'] },
  error: { marginTop: 4, color: colors.danger, fontSize: 14, lineHeight: 20 },
})
