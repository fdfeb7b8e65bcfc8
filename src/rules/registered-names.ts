// Nitro has one registry for a whole app. A second use of a name throws in debug builds, and is ignored in others.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { autolinkedObjects } from '../model/queries.js'
import type { HybridObject, Package } from '../model/types.js'
import { renameTo, type Scope } from './scope.js'

/** By the packages that are in the app beside any plugin. A test holds both lists true. */
export const REGISTERED_BY_PEERS: Record<string, string[]> = {
  'react-native-nitro-image': ['ImageFactory', 'ImageLoaderFactory', 'ImageUtils', 'NitroImageView'],
  'react-native-vision-camera': [
    'CameraFactory',
    'FrameConverter',
    'FrameRendererView',
    'NativeThreadFactory',
    'PreviewView',
  ],
  'react-native-vision-camera-worklets': ['WorkletQueueFactory'],
}

/** An app may well do without these, so their names are avoided and not refused. */
export const REGISTERED_BY_OFFICIAL_PLUGINS: Record<string, string[]> = {
  'react-native-vision-camera-barcode-scanner': ['BarcodeScannerFactory'],
  'react-native-vision-camera-location': ['LocationManagerFactory'],
  'react-native-vision-camera-resizer': ['ResizerFactory'],
}

/** Whether a plugin of this name could meet one of those, now or once it has options. */
export function mayBeRegistered(name: string): boolean {
  const taken = Object.values({ ...REGISTERED_BY_PEERS, ...REGISTERED_BY_OFFICIAL_PLUGINS }).flat()
  return taken.includes(name) || taken.includes(`${name}Factory`)
}

export function* checkRegistering(registered: HybridObject[], pkg?: Package): Generator<Diagnostic> {
  for (const { name, role, position } of registered) {
    const [owner] = Object.entries(REGISTERED_BY_PEERS).find(([, names]) => names.includes(name)) ?? []
    if (owner === undefined || owner === pkg?.packageName) continue
    const declared = role === 'factory' ? name.replace(/Factory$/, '') : name
    const subject = role === 'factory' ? `\`${declared}\` is created by \`${name}\`, which` : `\`${name}\``
    const message = `${subject} is a name that \`${owner}\` registers, and Nitro takes each name once in an app`
    yield diagnostic('name-clash', position, message, renameTo(`Plugin${declared}`))
  }
}

/** A plain HybridObject that `nitro.json` does not list may stay unregistered, which only its classes tell. */
export function checkRegisteredNames({ model, pkg }: Scope): Iterable<Diagnostic> {
  const isRegistered = ({ name, role }: HybridObject): boolean =>
    role !== 'object' || pkg === undefined || Object.hasOwn(pkg.autolinking, name)
  return checkRegistering(autolinkedObjects(model).filter(isRegistered), pkg)
}
