import type { ReactNode } from 'react'
import { Linking } from 'react-native'
import { useCameraPermission } from 'react-native-vision-camera'
import { Notice } from './Notice'
import { Pill } from './Pill'

/** Shows its children once the app may use the camera. */
export function CameraPermission({ children }: { children: ReactNode }) {
  const { hasPermission, canRequestPermission, requestPermission } = useCameraPermission()
  if (hasPermission) return children
  return canRequestPermission ? (
    <Notice title="Let the plugin see" text="This app runs the plugin on live frames from your camera.">
      <Pill label="Allow camera" isSelected onPress={requestPermission} />
    </Notice>
  ) : (
    <Notice title="Camera access is off" text="Turn it on for this app in Settings, then come back.">
      <Pill label="Open Settings" isSelected onPress={() => Linking.openSettings()} />
    </Notice>
  )
}
