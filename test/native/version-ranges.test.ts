// Both ends of the peer ranges. The other tests have the pinned versions, which lie between them.
import { copyFileSync, mkdirSync } from 'node:fs'
import path from 'node:path'
import semver from 'semver'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { COMMON_FLAGS } from '../../src/desktop/cpp/classes.js'
import { asSystemIncludes, runtimeHeaders } from '../../src/desktop/cpp/headers.js'
import { unitySource } from '../../src/desktop/cpp/objects.js'
import { requireFile, Unpublished } from '../../src/desktop/kotlin/maven/repository.js'
import { PEERS, VERSIONS } from '../../src/model/versions.js'
import { generatedPackage } from '../support/generated.js'
import { cached, installed, newest, oldest } from '../support/packages.js'
import { IS_SLOW, slowOnly } from '../support/slow.js'
import { FIXTURES, read, REPOSITORY } from '../support/workspace.js'
import { compileViews } from './harness/android.js'
import { compile, LANGUAGES } from './harness/index.js'
import { outputOf } from './harness/process.js'
import { tool } from './harness/toolchains.js'

const BRIDGED = { ios: 'swift', android: 'kotlin' }
const CPP = { ios: 'c++', android: 'c++' }

/** A Date brings in the last of the imports from react-native-worklets. */
const DATES = `import type { FramePlugin } from 'create-frame-plugin'
import type { Frame } from 'react-native-vision-camera'
export interface Stamper extends FramePlugin { stamp(frame: Frame): Promise<Date> }
`

const aarOf = (version: string) =>
  requireFile(
    { group: 'com.facebook.react', artifact: 'react-android', version, classifier: 'release' },
    'aar',
    {},
  )

/** A mirror of Maven can lag behind npm. Then the last minor version that it has gives React's Android classes. */
async function provideReactAndroid(wanted: string, version = wanted) {
  const aar = await aarOf(version).catch((thrown) => {
    if (!(thrown instanceof Unpublished) || semver.lte(version, VERSIONS['react-native'])) throw thrown
  })
  if (!aar) return provideReactAndroid(wanted, newest('react-native', `<0.${semver.minor(version)}.0`))
  if (version === wanted) return
  console.warn(`Maven has no react-android ${wanted}, so ${version} stands in`)
  const home = await cached('gradle', [wanted, aar], (home) => {
    const folder = path.join(
      home,
      'caches/modules-2/files-2.1/com.facebook.react/react-android',
      wanted,
      'hash',
    )
    mkdirSync(folder, { recursive: true })
    copyFileSync(aar, path.join(folder, `react-android-${wanted}-release.aar`))
  })
  vi.stubEnv('GRADLE_USER_HOME', home)
}

describe.each([['oldest', oldest] as const, ...slowOnly(['newest', newest] as const)])(
  'with the %s versions',
  (_, pick) => {
    let root: string
    let versions: Record<string, string>
    const fileOf = (name: string, file: string) => read(root, `node_modules/${name}/${file}`)

    beforeAll(async () => {
      versions = Object.fromEntries(
        Object.entries(PEERS).map(([name, { range }]) => [name, pick(name, range)]),
      )
      if (IS_SLOW) await provideReactAndroid(versions['react-native'])
      root = await generatedPackage({
        modules: await installed({ ...versions, '@types/react': VERSIONS['@types/react'] }),
        templates: [
          ['brightness', 'Brightness', BRIDGED],
          ['depth', 'Distance', BRIDGED],
          ['brightness', 'BrightnessInCpp', CPP],
          ['depth', 'DistanceInCpp', CPP],
        ],
        specs: {
          'Overlay.plugin.ts': read(FIXTURES, 'native/Overlay.plugin.ts'),
          'Stamper.plugin.ts': DATES,
        },
      })
    })

    test('the peers admit each other', () => {
      const refused = Object.keys(versions).flatMap((name) =>
        Object.entries<string>(JSON.parse(fileOf(name, 'package.json')).peerDependencies ?? {})
          .filter(([peer, range]) => peer in versions && !semver.satisfies(versions[peer], range))
          .map(([peer, range]) => `${name} needs ${peer} ${range}`),
      )
      expect(refused).toEqual([])
    })

    test("the Gradle wiring finds CameraX's version in VisionCamera's build file", () => {
      const [, pattern] = /cameraBuildFile\.text\.find\(\/(.*)\/\)/.exec(
        read(root, 'android/generated/wiring.gradle'),
      )
      const gradle = fileOf('react-native-vision-camera', 'android/build.gradle')
      expect(new RegExp(pattern).exec(gradle)?.[1]).toMatch(/^1\.\d+\.\d+/)
      expect(gradle).toMatch(/androidx\.camera:camera-core:\$\{?camerax_version/)
    })

    test('the generated TypeScript compiles', async () => {
      const tsc = path.join(REPOSITORY, 'node_modules/typescript/bin/tsc')
      expect(
        await outputOf([process.execPath, tsc, '-p', 'tsconfig.build.json', '--noEmit'], {
          cwd: root,
        }),
      ).toBe('')
    })

    // Swift and Kotlin each need Nitro's runtime built again for these versions.
    test.each(IS_SLOW ? LANGUAGES : (['c++'] as const))(
      'the helpers, the templates and a view compile in %s',
      async (language) => {
        expect(await compile(root, language, { unity: true })).toEqual([])
      },
    )

    test("the desktop's runtime implements this JSI", async () => {
      const runtime = await runtimeHeaders(root)
      const source = await unitySource(
        ['node/NodeRuntime.cpp', 'jsi/jsi.cpp'].map((file) => path.join(runtime, file)),
      )
      const flags = [
        ...COMMON_FLAGS,
        ...asSystemIncludes([runtime, path.join(runtime, 'node')]),
        '-fsyntax-only',
      ]
      expect(await outputOf([await tool('g++'), ...flags, source])).toBe('')
    })

    if (IS_SLOW) {
      test("a view compiles against React Native's renderer", async () => {
        expect(await compileViews(root)).toEqual([])
      })
    }
  },
)
