import { useMemo, useState, useSyncExternalStore, type ReactNode } from 'react'
import { AppState, ScrollView, StyleSheet, View } from 'react-native'
import {
  Camera,
  useCameraDevice,
  useCameraDevices,
  type CameraOutput,
  type CameraRef,
} from 'react-native-vision-camera'
import type { LiveResult } from '../live/useLiveResult'
import { Boxes } from './Boxes'
import { FlipButton } from './FlipButton'
import { Notice } from './Notice'
import { Readout } from './Readout'
import { glass, insets } from './theme'

interface Props {
  output?: CameraOutput
  live?: LiveResult
  /** Drawn over the preview. */
  overlay?: ReactNode
  /** The controls. */
  children?: ReactNode
}

function onAppStateChange(notify: () => void) {
  const subscription = AppState.addEventListener('change', notify)
  return () => subscription.remove()
}

function useDevice(position: 'back' | 'front', needsDepth: boolean) {
  const usual = useCameraDevice(position)
  const all = useCameraDevices()
  return needsDepth ? all.find((one) => one.position === position && one.mediaTypes.includes('depth')) : usual
}

export function CameraScreen({ output, live, overlay, children }: Props) {
  const [position, setPosition] = useState<'back' | 'front'>('back')
  const [camera, setCamera] = useState<CameraRef | null>(null)
  const isActive = useSyncExternalStore(onAppStateChange, () => AppState.currentState === 'active')
  const needsDepth = output?.mediaType === 'depth'
  const device = useDevice(position, needsDepth)
  const outputs = useMemo(() => (output ? [output] : []), [output])

  return (
    <View style={styles.screen}>
      {device ? (
        <Camera
          ref={setCamera}
          style={StyleSheet.absoluteFill}
          device={device}
          isActive={isActive}
          outputs={outputs}
          onError={live?.onError}
        />
      ) : (
        <Notice
          title={`No ${position} camera${needsDepth ? ' with depth' : ''}`}
          text="Flip to the other side, or run the app on a phone that has one."
        />
      )}
      {camera && live?.sample && <Boxes boxes={live.sample.boxes} camera={camera} />}
      {overlay}
      <FlipButton onPress={() => setPosition(position === 'back' ? 'front' : 'back')} />
      <View style={[styles.card, !device && styles.hidden]}>
        {live && <Readout live={live} />}
        {/* Without a readout, the line above the first control is tucked out of sight. */}
        <ScrollView alwaysBounceVertical={false} style={[styles.controls, !live && { marginTop: -1 }]}>
          {children}
        </ScrollView>
      </View>
    </View>
  )
}

const styles = StyleSheet.create({
  screen: { flex: 1, justifyContent: 'flex-end' },
  card: {
    marginHorizontal: insets.side,
    marginBottom: insets.bottom,
    borderRadius: 28,
    overflow: 'hidden',
    ...glass,
  },
  hidden: { display: 'none' },
  // Three and a half rows, so that it shows when there is more to scroll to.
  controls: { flexGrow: 0, maxHeight: 206 },
})
