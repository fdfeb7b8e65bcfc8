// The `package.json` of a new plugin.
import { VERSIONS } from '../../model/versions.js'
import { CAMERA_PEERS } from '../example/config.js'
import { TEST_SCRIPT, TEST_TOOLS } from '../tests/index.js'
import { BUILD_SCRIPT, ENTRY_FIELDS, PREPACK_SCRIPT, PREPARE_SCRIPT } from './entries.js'
import { toolCommand } from './package-managers.js'
import { PEER_RANGES } from './peers.js'

export interface ManifestRequest {
  packageName: string
  description: string
  /** What the specs import, with the version to develop against. */
  imported: Record<string, string>
  /** The peers that an app can do without. */
  optional: string[]
  /** The peers of which the app around the package has a version outside our range. */
  unsupported: string[]
  /** Versions of that app's, which take the place of the pinned ones. */
  ofApp: Record<string, string>
  /** How to depend on this tool. */
  tool: string
  hasTests: boolean
  isLocal: boolean
  /** Fields that replace ours, such as those of a package being migrated. */
  metadata?: object
}

export const RUNTIME_PACKAGES = [
  'react',
  'react-native',
  'react-native-vision-camera',
  ...CAMERA_PEERS,
] as const

const FILES = [
  'lib',
  'src',
  '!src/**/*.plugin.ts',
  'android/src',
  'android/generated',
  'android/build.gradle',
  'android/CMakeLists.txt',
  'cpp',
  'ios',
  'nitrogen/generated',
  'nitro.json',
  'react-native.config.js',
  'app.plugin.js',
  'app.plugin.d.ts',
  '*.podspec',
]

export const pinned = (names: readonly (keyof typeof VERSIONS)[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, VERSIONS[name]]))

const sorted = (ranges: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(ranges).sort(([a], [b]) => (a < b ? -1 : 1)))

export function manifestOf({
  packageName,
  description,
  imported,
  optional,
  unsupported,
  ofApp,
  tool,
  hasTests,
  isLocal,
  metadata,
}: ManifestRequest): object {
  const runtime = { ...imported, ...pinned(RUNTIME_PACKAGES) }
  const rangeOf = (name: string): string => (unsupported.includes(name) ? '*' : (PEER_RANGES[name] ?? '*'))
  const peers = {
    peerDependencies: sorted(Object.fromEntries(Object.keys(runtime).map((name) => [name, rangeOf(name)]))),
    ...(optional.length > 0 && {
      peerDependenciesMeta: Object.fromEntries(optional.map((name) => [name, { optional: true }])),
    }),
  }
  const about = { name: packageName, version: '0.1.0', description }
  const bin = isLocal ? toolCommand('npm', true) : 'frame-plugin'
  const generating = { generate: `${bin} generate`, check: `${bin} generate --check` }
  // The app installs what a module inside it needs, so that there is one copy of React and Nitro.
  if (isLocal) return { ...about, private: true, main: 'src/index.ts', scripts: generating, ...peers }
  const tools = pinned(['nitrogen', 'typescript', '@types/react', ...(hasTests ? TEST_TOOLS : [])])
  return {
    ...about,
    keywords: ['react-native', 'vision-camera', 'frame-processor', 'nitro'],
    license: 'MIT',
    ...metadata,
    ...ENTRY_FIELDS,
    files: FILES,
    scripts: {
      ...generating,
      typecheck: 'tsc',
      build: BUILD_SCRIPT,
      ...(hasTests && { test: TEST_SCRIPT }),
      prepare: PREPARE_SCRIPT,
      prepack: PREPACK_SCRIPT,
    },
    ...peers,
    devDependencies: sorted({ ...runtime, ...tools, ...ofApp, 'create-frame-plugin': tool }),
  }
}
