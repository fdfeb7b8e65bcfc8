// The example app's package.json and app.json.
import { linkedModules } from '../../model/queries.js'
import type { Model, Package } from '../../model/types.js'
import { EXAMPLE_VERSIONS, VERSIONS } from '../../model/versions.js'
import { linkTo, type PackageManagerName } from '../scaffold/package-managers.js'

/** What any app needs beside VisionCamera to run a plugin on its frames. */
export const CAMERA_PEERS = [
  'react-native-vision-camera-worklets',
  'react-native-worklets',
  'react-native-nitro-modules',
  'react-native-nitro-image',
] as const

const APP_PACKAGES = ['expo', 'react', 'react-native', 'react-native-vision-camera', ...CAMERA_PEERS] as const

const PINNED = { ...VERSIONS, ...EXAMPLE_VERSIONS }

const slugOf = ({ packageName }: Package): string =>
  `${packageName.replace(/^@/, '').replace(/\W+/g, '-')}-example`

export function packageJsonOf(model: Model, pkg: Package, packageManager: PackageManagerName): object {
  const dependencies = {
    // An app links only the native modules that it depends on itself.
    ...Object.fromEntries(linkedModules(model).map(({ packageName }) => [packageName, '*'])),
    ...Object.fromEntries(APP_PACKAGES.map((name) => [name, PINNED[name]])),
    [pkg.packageName]: linkTo('..', packageManager),
  }
  return {
    name: slugOf(pkg),
    version: '1.0.0',
    private: true,
    main: 'index.ts',
    scripts: {
      start: 'expo start --dev-client',
      ios: 'expo run:ios --device',
      android: 'expo run:android --device',
      typecheck: 'tsc',
    },
    dependencies: Object.fromEntries(Object.entries(dependencies).sort(([a], [b]) => (a < b ? -1 : 1))),
    devDependencies: { '@types/react': PINNED['@types/react'], typescript: PINNED.typescript },
  }
}

export function appJsonOf(pkg: Package): object {
  const name = pkg.iosModuleName.replace(/[^A-Za-z0-9]/g, '')
  // The suffix keeps the last segment from being a Java keyword, and the Xcode target from taking the pod's name.
  const id = `com.example.${name.toLowerCase().replace(/^\d+/, '')}example`
  return {
    expo: {
      name: `${name} Example`,
      slug: slugOf(pkg),
      version: '1.0.0',
      platforms: ['ios', 'android'],
      orientation: 'portrait',
      ios: {
        bundleIdentifier: id,
        infoPlist: { NSCameraUsageDescription: 'This app runs a frame processor plugin on live frames.' },
      },
      android: { package: id, permissions: ['android.permission.CAMERA'] },
      // Without this, the linked plugin would bring its own copies of React and Nitro into the bundle.
      experiments: { autolinkingModuleResolution: true },
      plugins: [pkg.packageName],
    },
  }
}
