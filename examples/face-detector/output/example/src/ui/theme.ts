import { Platform, StatusBar } from 'react-native'

export const colors = {
  background: '#0a0c10',
  raised: 'rgba(255, 255, 255, 0.1)',
  line: 'rgba(255, 255, 255, 0.1)',
  text: '#f5f7fa',
  muted: '#9ba3b2',
  accent: '#5eead4',
  onAccent: '#04201b',
  warning: '#fcd34d',
  danger: '#fda4af',
}

/** What floats over the preview. */
export const glass = { backgroundColor: 'rgba(12, 14, 19, 0.9)', borderWidth: 1, borderColor: colors.line }

/** Clear of the notch and the system's bars. */
export const insets = {
  top: Platform.OS === 'android' ? (StatusBar.currentHeight ?? 24) + 12 : 62,
  bottom: Platform.OS === 'android' ? 56 : 30,
  side: 12,
}

export const TITLE_HEIGHT = 56
