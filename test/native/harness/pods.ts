// Nitro, nitro-image and VisionCamera as Swift modules, laid out as CocoaPods does and built once.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { cached } from '../../support/packages.js'
import { outputOf, type Command } from './process.js'
import { contentsOf, dependencyFolders, filesIn, flatten, STAND_INS } from './sources.js'
import { swiftToolchain } from './toolchains.js'

/** Each after those that it imports. */
const FRAMEWORKS = ['Darwin', 'CoreVideo', 'CoreMedia', 'ImageIO', 'UIKit', 'AVFoundation']

export const GENERATED_SWIFT = 'nitrogen/generated/ios/swift/*.swift'
export const GENERATED_HEADERS = ['nitrogen/generated/shared/*/*.hpp', 'nitrogen/generated/ios/*-Bridge.hpp']

/** Only a dependency has `export *`: in the package itself it would let a missing import pass. */
export function writeModule(folder: string, name: string, headers: string[], { exported = false } = {}) {
  flatten(headers, path.join(folder, name))
  const lines = headers.map((header) => `  header "${path.basename(header)}"`)
  const body = [...lines, '  requires cplusplus', ...(exported ? ['  export *'] : [])].join('\n')
  writeFileSync(path.join(folder, name, 'module.modulemap'), `module ${name} {\n${body}\n}\n`)
}

async function swiftcIn(pods: string) {
  const { include, bin, inside } = await swiftToolchain()
  // Each package that is compiled leaves a module in the cache.
  const prune = ['-fmodules-prune-interval=86400', '-fmodules-prune-after=172800']
  const clang = ['-std=c++20', `-I${include}`, `-I${path.join(pods, 'headers')}`, ...prune]
  const flags = [
    ...['-swift-version', '5', '-cxx-interoperability-mode=default', '-diagnostic-style=llvm', '-DDEBUG'],
    ...['-I', path.join(pods, 'modules'), '-module-cache-path', path.join(pods, 'module-cache')],
    ...clang.flatMap((flag) => ['-Xcc', flag]),
  ]
  return (...args: string[]): Command => inside([path.join(bin, 'swiftc'), ...args, ...flags])
}

/** A pod's umbrella header brings its own C++ and Foundation into each of its Swift files. */
export const podFlags = (name: string) => [
  ...['-module-name', name, '-import-underlying-module', '-parse-as-library'],
  ...implicitImport('Foundation'),
]

const implicitImport = (name: string) => ['-Xfrontend', '-import-module', '-Xfrontend', name]

export const dependencyFlags = (name: string) => [
  ...podFlags(name),
  ...['Darwin', 'UIKit'].flatMap(implicitImport),
]

async function layOut(pods: string) {
  const { jsi, NitroModules, NitroImage, VisionCamera } = await dependencyFolders()
  const headers = path.join(pods, 'headers')
  const podspec = readFileSync(path.join(NitroModules, 'NitroModules.podspec'), 'utf8')
  // The views' headers need React's renderer, and with it folly.
  const listed = [...podspec.matchAll(/"((?:cpp|apple)\/core\/[\w/]+\.hpp)"/g)].map(([, file]) => file)
  flatten(filesIn(jsi, 'jsi/*.h'), path.join(headers, 'jsi'))
  flatten(filesIn(NitroModules, '{cpp,apple}/core/**/*.hpp'), path.join(headers, 'NitroModules'))
  writeModule(headers, 'NitroModules', filesIn(NitroModules, ...listed), { exported: true })
  writeModule(headers, 'NitroImage', filesIn(NitroImage, ...GENERATED_HEADERS), { exported: true })
  writeModule(headers, 'VisionCamera', filesIn(VisionCamera, ...GENERATED_HEADERS), { exported: true })

  const sources = path.join(pods, 'sources')
  cpSync(path.join(STAND_INS, 'apple'), sources, { recursive: true })
  const publicApi = 'ios/Public/{NativeFrame,NativeDepth,MediaSampleMetadata}.swift'
  flatten(filesIn(NitroModules, 'apple/**/*.swift'), path.join(sources, 'NitroModules'))
  flatten(filesIn(NitroImage, GENERATED_SWIFT), path.join(sources, 'NitroImage'))
  flatten(filesIn(VisionCamera, GENERATED_SWIFT, publicApi), path.join(sources, 'VisionCamera'))
}

/** The folder of the built pods, and a `swiftc` that finds them. */
export async function dependencyPods() {
  const { modules } = await dependencyFolders()
  const { bin, inside } = await swiftToolchain()
  const version = await outputOf(inside([path.join(bin, 'swiftc'), '--version']))
  const key = [modules, version, contentsOf('pods.ts', 'stand-ins/apple/**')]
  const folder = await cached('swift', key, async (pods) => {
    await layOut(pods)
    const swiftc = await swiftcIn(pods)
    const emit = (name: string, flags: string[]) => {
      const module = [
        '-wmo',
        '-emit-module',
        '-emit-module-path',
        path.join(pods, `modules/${name}.swiftmodule`),
      ]
      return outputOf(swiftc(...module, ...flags, ...filesIn(pods, `sources/${name}/*.swift`)))
    }
    for (const name of FRAMEWORKS) {
      const object = ['-c', '-o', path.join(pods, `modules/${name}.o`)]
      await emit(name, ['-module-name', name, '-parse-as-library', '-enable-library-evolution', ...object])
    }
    for (const name of ['NitroModules', 'NitroImage', 'VisionCamera']) {
      await emit(name, [...dependencyFlags(name), '-Xfrontend', '-experimental-skip-all-function-bodies'])
    }
  })
  return { folder, swiftc: await swiftcIn(folder) }
}
