/// <reference types="expo/types/metro-require" />
import { useState } from 'react'
import { Platform, StatusBar, StyleSheet, View } from 'react-native'
import type { Demo } from './demo'
import { CameraPermission } from './ui/CameraPermission'
import { ErrorBoundary } from './ui/ErrorBoundary'
import { Header } from './ui/Header'
import { Notice } from './ui/Notice'
import { colors } from './ui/theme'

const files = require.context('.', true, /\/demos\/.+\.tsx$/)
const demos = files.keys().map((file) => files<{ demo: Demo }>(file).demo)
demos.sort((a, b) => a.title.localeCompare(b.title))

const runsHere = ({ platforms }: Demo) => platforms.some((platform) => platform === Platform.OS)

function Stage({ demo }: { demo: Demo }) {
  if (!runsHere(demo)) {
    const platform = demo.platforms.includes('ios') ? 'iOS' : 'Android'
    return <Notice title={`${platform} only`} text={`Run this app on ${platform} to try ${demo.title}.`} />
  }
  return (
    <CameraPermission>
      <ErrorBoundary key={demo.title}>
        <demo.Screen />
      </ErrorBoundary>
    </CameraPermission>
  )
}

export function App() {
  const [demo, setDemo] = useState<Demo | undefined>(demos.find(runsHere) ?? demos[0])
  return (
    <View style={styles.app}>
      <StatusBar barStyle="light-content" />
      {demo ? (
        <>
          <Stage demo={demo} />
          <Header demos={demos} selected={demo} onSelect={setDemo} />
        </>
      ) : (
        <Notice title="Nothing to show" text="Add a screen to example/src/demos." />
      )}
    </View>
  )
}

const styles = StyleSheet.create({
  app: { flex: 1, backgroundColor: colors.background },
})
