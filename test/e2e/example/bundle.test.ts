// From the packed tool to the bundles and native projects of the example app, with the real Expo.
import { spawnSync } from 'node:child_process'
import { lstatSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { declare } from '../../support/declaration.js'
import { installPackedTool } from '../../support/packed-tool.js'
import { IS_SLOW } from '../../support/slow.js'
import { FIXTURES, read as readIn, scratch, writeFiles } from '../../support/workspace.js'

const NAME = 'face-kit'
const REPOSITORY_URL = 'https://maven.example/releases'
const env = { ...process.env, NODE_ENV: undefined, EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1', CI: '1' }

let plugin: string
let app: string

function run(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  expect(status, stdout + stderr).toBe(0)
  return stdout
}

const read = (file: string) => readFileSync(path.join(app, file), 'utf8')

/** Bundles without bytecode or minifying, so that the result can be read. */
function bundle(...platforms: string[]) {
  rmSync(path.join(app, 'dist'), { recursive: true, force: true })
  const flags = platforms.flatMap((platform) => ['--platform', platform])
  run(app, 'npx', 'expo', 'export', '--no-bytecode', '--no-minify', '--source-maps', ...flags)
  return platforms.map((platform) => {
    const folder = `dist/_expo/static/js/${platform}`
    const file = `${folder}/${readdirSync(path.join(app, folder)).find((name) => name.endsWith('.js'))}`
    const { sections } = JSON.parse(read(`${file}.map`))
    return { code: read(file), sources: sections.flatMap(({ map }) => map.sources) as string[] }
  })
}

function expectSound({ code, sources }: { code: string; sources: string[] }) {
  const single = ['react/index.js', 'react-native/index.js', 'react-native-nitro-modules/src/index.ts']
  for (const file of [
    ...single,
    'react-native-vision-camera/src/index.ts',
    'react-native-worklets/src/index.ts',
  ]) {
    expect(
      sources.filter((source) => source.endsWith(`node_modules/${file}`)),
      file,
    ).toHaveLength(1)
  }
  // The Babel plugin keeps each worklet's text in a `code` string.
  const worklets = code.match(/code: "\(?function .*/g)!.join('\n')
  expect(worklets).toMatch(/function callMethod\w*\(plugin,frame\)/)
  expect(worklets).toMatch(/isBusy\.getBlocking\(\).*frame\.dispose\(\)/)
  expect(worklets).toMatch(/function callDetect\w*\(plugin,frame\)/)
  expect(sources.filter((source) => source.includes('create-frame-plugin'))).toEqual([])
}

beforeAll(() => {
  const folder = scratch()
  const spec = path.join(FIXTURES, 'example/FaceDetector.plugin.ts')
  run(
    folder,
    path.join(installPackedTool(), 'create-frame-plugin'),
    NAME,
    '--spec',
    spec,
    '--pm',
    'npm',
    '--no-git',
    '--yes',
  )
  plugin = path.join(folder, NAME)
  app = path.join(plugin, 'example')
  run(app, 'npm', 'install')
})

test('the example app type-checks', () => {
  expect(run(app, 'npm', 'run', 'typecheck', '--', '--listFiles')).toContain('src/demos/FaceDetector.tsx')
})

test('it bundles for both platforms, with worklets and one copy of each library', () => {
  bundle('ios', 'android').forEach(expectSound)
})

test('prebuild asks for the camera and the declared versions, and both platforms link the plugin', () => {
  writeFiles(plugin, { 'maven/index': '' })
  declare(plugin, {
    ios: { minVersion: '17', pods: { 'Scan/Core': '1.0', NitroImage: '*' } },
    android: { minSdk: 28, repositories: [REPOSITORY_URL, 'maven'] },
  })
  run(plugin, 'npm', 'run', 'generate')
  run(app, 'npx', 'expo', 'prebuild', '--no-install')
  expect(JSON.parse(read('ios/Podfile.properties.json'))['ios.deploymentTarget']).toBe('17.0')
  expect(read('android/gradle.properties')).toContain('android.minSdkVersion=28')
  const target = readdirSync(path.join(app, 'ios')).find((name) => name.endsWith('Example'))
  expect(read(`ios/${target}/Info.plist`)).toContain('NSCameraUsageDescription')
  expect(read('android/app/src/main/AndroidManifest.xml')).toContain('android.permission.CAMERA')
  for (const platform of ['ios', 'android']) {
    const config = run(
      app,
      'npx',
      'expo-modules-autolinking',
      'react-native-config',
      '--json',
      '--platform',
      platform,
    )
    expect(JSON.parse(config).dependencies[NAME].platforms[platform]).toBeTruthy()
  }
})

describe('a new app that installs the packed plugin', () => {
  let tarball: string
  beforeAll(() => {
    const destination = scratch()
    run(plugin, 'npm', 'pack', '--pack-destination', destination)
    tarball = path.join(destination, readdirSync(destination)[0])
  })

  function prebuild(settings: object, files = {}) {
    // Expo and the peers are found above the app, as in a monorepo.
    const parent = scratch()
    symlinkSync(path.join(app, 'node_modules'), path.join(parent, 'node_modules'))
    const root = path.join(parent, 'app')
    const ids = { ios: { bundleIdentifier: 'com.example.app' }, android: { package: 'com.example.app' } }
    writeFiles(root, {
      'package.json': read('package.json'),
      'app.json': JSON.stringify({
        expo: { name: 'App', slug: 'app', ...ids, plugins: [NAME], ...settings },
      }),
      [`node_modules/${NAME}/package.json`]: '',
      ...files,
    })
    run(root, 'tar', '-xf', tarball, '-C', `node_modules/${NAME}`, '--strip-components=1')
    expect(run(root, path.join(app, 'node_modules/.bin/expo'), 'prebuild', '--no-install')).not.toContain(
      'exports',
    )
    const gradle = (key: string) =>
      new RegExp(`^android.${key}=(.*)`, 'm').exec(readIn(root, 'android/gradle.properties'))[1]
    const pods = JSON.parse(readIn(root, 'ios/Podfile.properties.json'))
    const targets = readIn(root, 'ios/App.xcodeproj/project.pbxproj').match(
      /(?<=IPHONEOS_DEPLOYMENT_TARGET = "?)[\d.]+/g,
    )
    return {
      minSdk: gradle('minSdkVersion'),
      repositories: JSON.parse(gradle('extraMavenRepos')).map(({ url }) => url),
      ios: [pods['ios.deploymentTarget'], ...new Set(targets)],
      pods: JSON.parse(pods['apple.extraPods']),
    }
  }

  test('gets its minimums, repositories and modular headers', () => {
    expect(prebuild({})).toEqual({
      minSdk: '28',
      repositories: [REPOSITORY_URL, `../../node_modules/${NAME}/maven`],
      ios: ['17.0', '17.0'],
      pods: [{ name: 'Scan/Core', modular_headers: true }],
    })
  })

  test('keeps its own later minimums and its own repository, from a plugin that runs after ours', () => {
    const own = `module.exports = (config) => require('expo/config-plugins').withGradleProperties(config, (mod) => {
      const values = { minSdkVersion: '30', extraMavenRepos: '[{"url":"https://own.example"}]' }
      for (const [key, value] of Object.entries(values)) mod.modResults.push({ type: 'property', key: 'android.' + key, value })
      return mod
    })`
    const ios = { bundleIdentifier: 'com.example.app', deploymentTarget: '18.0' }
    expect(prebuild({ ios, plugins: ['./own.js', NAME] }, { 'own.js': own })).toMatchObject({
      minSdk: '30',
      repositories: ['https://own.example', REPOSITORY_URL, expect.any(String)],
      ios: expect.arrayContaining(['18.0']),
    })
  })
})

// In CI, Metro bundles packed plugins in ecosystem/packed.test.ts.
if (IS_SLOW) {
  test("the plugin's tarball bundles in place of the link", () => {
    const destination = scratch()
    run(plugin, 'npm', 'pack', '--pack-destination', destination)
    run(app, 'npm', 'install', path.join(destination, readdirSync(destination)[0]))
    expect(lstatSync(path.join(app, 'node_modules', NAME)).isSymbolicLink()).toBe(false)
    const [packed] = bundle('ios')
    expectSound(packed)
    expect(packed.sources).toContainEqual(expect.stringMatching(`node_modules/${NAME}/.*useFrameWorklet`))
  })
}
