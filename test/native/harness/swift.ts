import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { cached } from '../../support/packages.js'
import { dependencyFlags, dependencyPods, GENERATED_HEADERS, podFlags, writeModule } from './pods.js'
import { problemsIn } from './problems.js'
import { execute, inTemporaryFolder, outputOf } from './process.js'
import { filesIn, nitroConfigOf, type Program } from './sources.js'
import { swiftToolchain } from './toolchains.js'

/** Nitro converts `int64_t`, which is `long long` only on Apple's platforms. */
const LONG_LONG_CONVERTERS = `
#ifndef LONG_LONG_CONVERTERS
#define LONG_LONG_CONVERTERS
template <typename T>
struct JSIConverter<T, std::enable_if_t<std::is_same_v<T, long long> || std::is_same_v<T, unsigned long long>>> {
  static T fromJSI(facebook::jsi::Runtime&, const facebook::jsi::Value&);
  static facebook::jsi::Value toJSI(facebook::jsi::Runtime&, T);
  static bool canConvert(facebook::jsi::Runtime&, const facebook::jsi::Value&);
};
#endif`

/**
 * Swift 6.0 spells some template arguments, such as enums, as `_`, so that two `std::vector`s or `std::optional`s get
 * one symbol. Debian's build of it then crashes after type checking.
 */
const COMPILER_FAULT = /^\d+\.\tWhile evaluating request ASTLoweringRequest/m

const SOURCES = ['ios/**/*.swift', 'nitrogen/generated/ios/**/*.swift']

/** Lays the package out as a pod, and gives the flags that compile it. */
function podOf(root: string, work: string) {
  const name = nitroConfigOf(root).ios.iosModuleName
  writeModule(work, name, filesIn(root, ...GENERATED_HEADERS))
  // As on Apple's platforms. On Linux it is `long`, which Swift takes for `Int` inside a template.
  for (const header of filesIn(work, `${name}/*.hpp`)) {
    const spell = (_: string, unsigned: string) => (unsigned ? 'unsigned long long' : 'long long')
    const text = readFileSync(header, 'utf8').replace(/\b(u?)int64_t\b/g, spell)
    writeFileSync(
      header,
      text.includes('struct JSIConverter<')
        ? text.replace(/^namespace margelo::nitro \{$/m, `$&${LONG_LONG_CONVERTERS}`)
        : text,
    )
  }
  return [...podFlags(name), '-wmo', '-Xcc', `-I${work}`]
}

export async function compileSwift(root: string) {
  const { swiftc } = await dependencyPods()
  return inTemporaryFolder(async (work) => {
    const attempt = (...mode: string[]) =>
      execute(swiftc(...podOf(root, work), ...mode, ...filesIn(root, ...SOURCES)))
    // Type checking alone misses a missing return.
    const outcome = await attempt('-emit-sil', '-o', '/dev/null')
    return problemsIn(COMPILER_FAULT.test(outcome.stderr) ? await attempt('-typecheck') : outcome, root)
  })
}

/** Copies these files and all that they name: compiling the whole of VisionCamera would take minutes. */
function copyWithDependencies(names: string[], from: string, to: string) {
  const all = new Set(filesIn(from, '*').map((file) => path.basename(file, '.swift')))
  const found = new Set(names)
  for (const name of found) {
    const code = readFileSync(path.join(from, `${name}.swift`), 'utf8')
      .replace(/^\s*(\/\/|\/?\*).*/gm, '')
      // Swift can test a shared_ptr for null only with Apple's libc++.
      .replace('Bool(fromCxx: cachedCxxPart)', 'cachedCxxPart.use_count() > 0')
    writeFileSync(path.join(to, `${name}.swift`), code)
    for (const [word] of code.matchAll(/\w+/g)) if (all.has(word)) found.add(word)
  }
}

// What MediaSampleMetadata.swift calls in parts of VisionCamera that need a camera.
const CAMERA_INTERNALS = `import AVFoundation
extension AVCaptureConnection { var orientation: CameraOrientation { fatalError() } }
extension CameraOrientation { func toUIImageOrientation(isMirrored: Bool) -> UIImage.Orientation { fatalError() } }`

/** The machine code that a test's own frames need. */
async function dependencyObjects() {
  const { folder: pods, swiftc } = await dependencyPods()
  const roots = ['HybridFrameSpec', 'HybridDepthSpec', 'NativeFrame', 'NativeDepth']
  const folder = await cached('swift-objects', [pods, roots, CAMERA_INTERNALS], async (folder) => {
    const build = (name: string, files: string[]) =>
      outputOf(swiftc(...dependencyFlags(name), '-wmo', '-c', '-o', path.join(folder, `${name}.o`), ...files))
    // The bodies in AnyMap.swift compile only against Apple's libc++.
    await build('NitroModules', filesIn(pods, 'sources/NitroModules/*', '!**/AnyMap.swift'))
    writeFileSync(path.join(folder, 'Internals.swift'), CAMERA_INTERNALS)
    copyWithDependencies(roots, path.join(pods, 'sources/VisionCamera'), folder)
    await build('VisionCamera', filesIn(folder, '*.swift'))
  })
  return [...filesIn(pods, 'modules/*.o'), ...filesIn(folder, '*.o')]
}

const UNBUILT = `
@_cdecl("unbuilt") public func unbuilt() { fatalError("Only a phone has the C++ that this call needs") }`

/** Nitro's bridge to C++ is not built, so each symbol that the linker misses is bound to a trap. */
async function link(object: string, work: string) {
  const { swiftc } = await dependencyPods()
  const program = path.join(work, 'program')
  const traps = path.join(work, 'traps.ld')
  // Debian leaves out the libraries behind `std.string` and `std.vector`.
  for (const name of ['Cxx', 'CxxStdlib']) writeFileSync(path.join(work, `libswift${name}.a`), '!<arch>\n')
  const flags = ['--error-limit=0', '--no-demangle', traps].flatMap((flag) => ['-Xlinker', flag])
  const command = swiftc(
    '-use-ld=lld',
    ...flags,
    '-L',
    work,
    '-o',
    program,
    object,
    ...(await dependencyObjects()),
  )
  writeFileSync(traps, '')
  const { stdout, stderr } = await execute(command)
  const missing = [...(stdout + stderr).matchAll(/undefined (?:\w+ )?symbol: (\S+)/g)]
  writeFileSync(traps, missing.map(([, symbol]) => `"${symbol}" = unbuilt;\n`).join(''))
  await outputOf(command)
  return program
}

/** `main` declares a `@main` type, inside the package's module. What calls into C++ cannot run. */
export async function runSwift(root: string, { main, sources = SOURCES, args = [] }: Program) {
  const { swiftc } = await dependencyPods()
  const { inside } = await swiftToolchain()
  return inTemporaryFolder(async (work) => {
    const entry = path.join(work, 'Program.swift')
    const object = path.join(work, 'program.o')
    writeFileSync(entry, main + UNBUILT)
    await outputOf(swiftc(...podOf(root, work), '-c', '-o', object, entry, ...filesIn(root, ...sources)))
    return outputOf(inside([await link(object, work), ...args]))
  })
}
