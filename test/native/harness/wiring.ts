// What real tools make of a package's build files.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { EXAMPLE_VERSIONS, VERSIONS } from '../../../src/model/versions.js'
import { installed } from '../../support/packages.js'
import { dependencyHeaders } from './cpp.js'
import { inTemporaryFolder, outputOf } from './process.js'
import { filesIn, HARNESS } from './sources.js'
import { tool } from './toolchains.js'

/** The podspec's attributes, with its dependencies. */
export async function runPodspec(root: string) {
  const recorder = path.join(HARNESS, 'recorders/cocoapods.rb')
  return JSON.parse(await outputOf([await tool('ruby'), recorder, ...filesIn(root, '*.podspec')]))
}

const PREFABS = {
  fbjni: ['fbjni'],
  ReactAndroid: ['jsi', 'reactnative'],
  'react-native-nitro-modules': ['NitroModules'],
  'react-native-nitro-image': ['NitroImage'],
  'react-native-vision-camera': ['VisionCamera'],
}

/** As with prefab, a module's headers are found only by a target that links it. */
async function writePrefabs(folder: string) {
  const [headers, jsi, ...jni] = await dependencyHeaders()
  for (const [name, modules] of Object.entries(PREFABS)) {
    const lines = modules.map((module) => {
      const include = path.join(folder, 'include', module)
      mkdirSync(include, { recursive: true })
      symlinkSync(path.join(headers, module), path.join(include, module))
      const folders = { jsi: [jsi], fbjni: jni }[module] ?? [include]
      return `if(NOT TARGET ${name}::${module})
add_library(${name}::${module} INTERFACE IMPORTED)
target_include_directories(${name}::${module} INTERFACE "${folders.join('" "')}")
target_compile_definitions(${name}::${module} INTERFACE LINKS_${module})
endif()`
    })
    const version = 'set(ReactAndroid_VERSION_MINOR 86)'
    writeFileSync(path.join(folder, `${name}Config.cmake`), [version, ...lines, ''].join('\n'))
  }
  writeFileSync(path.join(folder, 'liblog.a'), '')
}

/** Configures the Android build: the sources of its library, their flags, and the modules that it links. */
export function runCmake(root: string, buildType = 'Debug', abi = 'arm64-v8a') {
  return inTemporaryFolder(async (work) => {
    await Promise.all([tool('make'), tool('g++'), writePrefabs(work)])
    const settings = [
      `CMAKE_PREFIX_PATH=${work}`,
      `CMAKE_LIBRARY_PATH=${work}`,
      'CMAKE_EXPORT_COMPILE_COMMANDS=ON',
      `CMAKE_BUILD_TYPE=${buildType}`,
      `ANDROID_ABI=${abi}`,
    ]
    const folders = ['-S', path.join(root, 'android'), '-B', path.join(work, 'build')]
    await outputOf([await tool('cmake'), ...folders, ...settings.map((setting) => `-D${setting}`)])
    const units = JSON.parse(readFileSync(path.join(work, 'build/compile_commands.json'), 'utf8'))
    // The shell splits a command as it would for the compiler.
    const wordsOf = async (line: string) =>
      (await outputOf(['sh', '-c', `printf '%s\\n' ${line}`])).trim().split('\n')
    const { command } = units.find(({ file }) => file.endsWith('.cpp'))
    const flags = await wordsOf(command)
    const target = /CMakeFiles\/(\S+)\.dir/.exec(command)?.[1]
    return {
      target,
      flags,
      sources: units.map(({ file }) => path.relative(root, file)) as string[],
      includes: flags.flatMap((flag) => (flag.startsWith('-I') ? path.relative(root, flag.slice(2)) : [])),
      standard: /-std=\w+\+\+(\d+)/.exec(command)?.[1],
      links: [...command.matchAll(/-DLINKS_(\w+)/g)].map(([, module]) => module),
      linkerArguments: await wordsOf(
        readFileSync(path.join(work, `build/CMakeFiles/${target}.dir/link.txt`), 'utf8'),
      ),
      commandOf: (name: string): string => units.find(({ file }) => file.endsWith(name)).command,
    }
  })
}

const AUTOLINKERS = {
  '@react-native-community/cli': '20.2.0',
  '@react-native-community/cli-platform-android': '20.2.0',
  '@react-native-community/cli-platform-ios': '20.2.0',
  'expo-modules-autolinking': EXAMPLE_VERSIONS.expo,
  'react-native': VERSIONS['react-native'],
}

/** Who finds the package in an app that depends on it, as `linker platform`. */
export async function runAutolinkers(root: string) {
  const modules = await installed(AUTOLINKERS)
  const { name } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'))
  return inTemporaryFolder(async (work) => {
    const app = path.join(work, 'app')
    const link = path.join(app, 'node_modules', name)
    mkdirSync(path.dirname(link), { recursive: true })
    symlinkSync(root, link)
    symlinkSync(modules, path.join(work, 'node_modules'))
    const dependencies = { [name]: '*', 'react-native': '*' }
    writeFileSync(path.join(app, 'package.json'), JSON.stringify({ name: 'app', dependencies }))
    const found: string[] = []
    const ask = async (linker: string, platforms: string[], bin: string, ...args: string[]) => {
      const config = await outputOf([process.execPath, path.join(modules, '.bin', bin), ...args], {
        cwd: app,
      })
      const linked = JSON.parse(config).dependencies[name]?.platforms ?? {}
      found.push(
        ...platforms.filter((platform) => linked[platform]).map((platform) => `${linker} ${platform}`),
      )
    }
    await ask('react-native', ['ios', 'android'], 'rnc-cli', 'config')
    for (const platform of ['ios', 'android']) {
      await ask(
        'expo',
        [platform],
        'expo-modules-autolinking',
        'react-native-config',
        '--json',
        '--platform',
        platform,
      )
    }
    return found
  })
}
