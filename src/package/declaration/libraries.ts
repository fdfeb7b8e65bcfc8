// Prebuilt libraries, and those of the system.
import path from 'node:path'
import { quote } from '../../diagnostics/suggest.js'
import { ABI, ABIS, isSystemLibrary, type Declaration } from '../../model/declaration.js'
import { androidFaultOf, iosFaultOf, type Fault } from './prebuilt.js'
import type { Keys, Paths } from './paths.js'

function reportFault(paths: Paths, at: Keys, library: string, fault: Fault | undefined): void {
  if (fault) paths.report(at, `${quote(library)} ${fault.cause}`, fault.fix, 'unloadable-library')
}

export function readIosLibraries(written: string[], paths: Paths): string[] {
  return written.flatMap((library, index) => {
    const at = ['ios', 'libraries', index]
    if (isSystemLibrary(library)) return library
    if (/\.(xcframework|framework|a)\/?$/.test(library)) {
      const found = paths.one(at, library, 'either')
      for (const name of found) reportFault(paths, at, name, iosFaultOf(path.join(paths.root, name)))
      return found
    }
    const help = 'Name an `.xcframework`, a `.framework` or an `.a`, or a library of the system such as "z"'
    paths.report(at, `${quote(library)} is no library for iOS`, help)
    return []
  })
}

function describeWrongKind(library: string): [message: string, help: string] {
  if (library.endsWith('.aar')) {
    const help =
      'Put it into a Maven repository in the package, and name that under "repositories" and the library under "dependencies"'
    return ["Android's Gradle plugin cannot put a loose `.aar` into a library", help]
  }
  return [
    `${quote(library)} is no library for Android`,
    `Name a \`.jar\`, a \`.so\` or an \`.a\` as in "vendor/${ABI}/libscan.so", or a library of the system such as "jnigraphics"`,
  ]
}

export function readAndroidLibraries(
  written: string[],
  paths: Paths,
): Pick<Declaration['android'], 'libraries' | 'abis'> {
  let abis: string[] | undefined
  const readNative = (library: string, at: Keys): string[] => {
    const forAbi = (abi: string): string => library.replaceAll(ABI, abi)
    // Every phone needs this one.
    if (paths.one(at, forAbi('arm64-v8a'), 'file').length === 0) return []
    abis = (abis ?? ABIS).filter((abi) => paths.exists(forAbi(abi)))
    for (const abi of abis)
      reportFault(paths, at, forAbi(abi), androidFaultOf(path.join(paths.root, forAbi(abi)), abi))
    return [library.replace(/^\.\//, '')]
  }
  const libraries = written.flatMap((library, index) => {
    const at = ['android', 'libraries', index]
    if (isSystemLibrary(library)) return library
    if (library.endsWith('.jar')) return paths.one(at, library, 'file')
    if (/\.(so|a)$/.test(library) && library.includes(ABI)) return readNative(library, at)
    paths.report(at, ...describeWrongKind(library))
    return []
  })
  return { libraries, abis }
}
