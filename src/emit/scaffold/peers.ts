// What a package asks of the app that installs it.
import { usesFrames } from '../../model/queries.js'
import type { Model } from '../../model/types.js'
import { PEERS } from '../../model/versions.js'

export const PEER_RANGES: Record<string, string> = Object.fromEntries(
  Object.entries(PEERS).map(([name, { range }]) => [name, range]),
)

const FIRST_PEER_RANGES: Record<string, string> = {
  'react-native-nitro-modules': '>=0.36.5',
  'react-native-vision-camera': '^5.0.0',
}

/** As the first release wrote it. Any other range is the author's. */
export const isFirstRange = (name: string, range: string): boolean =>
  range === (FIRST_PEER_RANGES[name] ?? '*')

export const WORKLET_PEERS = ['react-native-vision-camera-worklets', 'react-native-worklets']

/** Only a worklet is ever given a frame. */
export const needsWorklets = ({ objects }: Model): boolean => objects.some(usesFrames)

export const optionalPeers = (model: Model): string[] => (needsWorklets(model) ? [] : WORKLET_PEERS)
