// What `doctor` must accept, or own up to not having checked.
import { expect, test } from 'vitest'
import {
  ADAPTER,
  append,
  CMAKE,
  CONFIG,
  GRADLE,
  HEADER,
  inPod,
  MANIFEST,
  move,
  own,
  PACKAGE,
  plantedPackage,
  POD,
  remove,
  replace,
  set,
  SOURCE,
  write,
  type Change,
} from './planting.js'
import { doctor } from '../../../src/commands/doctor/index.js'
import { problemsIn } from '../../support/doctor.js'
import { KOTLIN, LOCK, SPEC, SWIFT } from '../../support/small-package.js'
import {
  OURS,
  configured,
  copy,
  including,
  listing,
  desktop,
  inClass,
  regenerated,
  script,
} from './common-changes.js'

const planted = plantedPackage()

const CRLF = [POD, GRADLE, CMAKE, CONFIG, MANIFEST, 'nitro.json', SWIFT, KOTLIN, HEADER, SOURCE, PACKAGE].map(
  (file) => replace(file, /\n/g, '\r\n'),
)
const KOTLIN_DSL = `plugins {
  id("com.android.library")
}
apply(from = "generated/wiring.gradle")
android {
  namespace = "${OURS}"
  defaultConfig { minSdk = 26 }
  sourceSets.getByName("main") { kotlin.srcDir("src/main/kotlin") }
  packaging { resources { excludes += setOf("META-INF/*") } }
}
dependencies { implementation(project(":react-native-nitro-image")) }
`

/** Each goes above a member of the spec, and has a bracket or a comment's mark where it means nothing. */
const LEGAL_MEMBERS = [
  [SWIFT, 'private func url(_ tls: Bool) -> String { "\\(tls ? "https://" : "http://")host" }'],
  [SWIFT, 'private let raw = ##"a"# } /*"##, pattern = #/\\{"/#'],
  [SWIFT, 'private let `class` = """\n  } \\("{") \\"""\n  """'],
  [
    SWIFT,
    '#if DEBUG\n  private func log() { /* a /* nested */ } */ }\n#else\n  private func log() {}\n#endif',
  ],
  [KOTLIN, 'private fun tag(open: Boolean) = "${if (open) "{" else "-"}"'],
  [KOTLIN, "private fun `it's { here`() = listOf('\"', '{', '\\'')"],
  [KOTLIN, 'private val json = """{"a": "${"}"}\\""""'],
  [HEADER, "static constexpr long MOST = 1'000'000; static constexpr char OPEN = '{';"],
  [HEADER, 'static constexpr auto TEXT = u8R"x(})" /*)x";'],
  [HEADER, '#define OPEN { \\\n  {'],
]

// prettier-ignore
test.each<[string, Change[]]>([
  ['a change of nitro.json that changes no output', [replace('nitro.json', '"example"', '$&, "docs"')]],
  ['a platform off that no spec is for', [replace(CONFIG, 'ios: {},', 'ios: {}, macos: null,')]],
  ['a ReactPackage that the config imports', [replace(PACKAGE, `package ${OURS}`, `package com.acme\nimport ${OURS}.*`), configured("packageImportPath: 'import com.acme.ProbeKitPackage;'")]],
  ['Kotlin in src/main/kotlin', [move(KOTLIN, 'android/src/main/kotlin/HybridProbe.kt')]],
  ['folders of the tests assigned', [append(GRADLE, "android { sourceSets { test { java.srcDirs = ['src/test/java'] } } }")]],
  ['a dependency in an applied script', [own, replace(GRADLE, /implementation.*nitro-modules.*/, ''), ...script("dependencies { implementation project(':react-native-nitro-modules') }"), replace(MANIFEST, '"cpp",', '$& "android/*.gradle",')]],
  ['a script that is applied if it is there', [append(GRADLE, "if (file('local.gradle').exists()) {\n  apply from: 'local.gradle'\n}")]],
  ['sources in a Ruby variable', [own, replace(POD, /s\.source_files = .*/, 'sources = %w[ios/**/*.{swift} cpp/**/*]\n  s.source_files = sources')]],
  ['sources of a subspec', [own, replace(POD, /, 'cpp.*/, "]\n  s.subspec 'Core' do |core|\n    core.source_files = 'cpp/**/*'\n  end")]],
  ["settings merged into nitrogen's", [own, inPod("current = s.attributes_hash['pod_target_xcconfig']\n  s.pod_target_xcconfig = current.merge({ 'A' => 'b' })")]],
  ['settings and sources below the wiring', [inPod("s.pod_target_xcconfig = { 'CLANG_CXX_LANGUAGE_STANDARD' => 'c++23' }\n  s.source_files = 'more/*.swift'")]],
  ['sources listed one by one', [own, replace(CMAKE, /^file\(.*/m, `set(PLUGIN_SOURCES src/main/cpp/cpp-adapter.cpp)\nlist(APPEND PLUGIN_SOURCES "\${CMAKE_SOURCE_DIR}/../${SOURCE}")`)]],
  ['a library of its own in CMake', [own, listing('src/main/cpp/cpp-adapter.cpp'), append(CMAKE, `add_library(core STATIC ../${SOURCE})\ntarget_link_libraries(core PRIVATE z)\ntarget_link_libraries(ProbeKit core)`)]],
  ['a CMake comment of several lines', [append(CMAKE, '#[[\nadd_library(ProbeKit SHARED gone.cpp\n]]')]],
  ['a library on every platform', [set('frame-plugin', { ios: { libraries: ['z'] }, android: { libraries: ['z'] }, desktop: { libraries: ['z', 'm'] } }), including('<zlib.h>'), regenerated]],
  ['a library that only the desktop includes', [write({ 'desktop/Show.cpp': '#include <png.h>' }), desktop({ libraries: ['png'], sources: ['desktop/*.cpp'] })]],
  ['a root .npmignore, which files overrides', [write({ '.npmignore': 'cpp' })]],
  ['a private package with no files', [set('private', true), set('files', [])]],
  ['Swift helpers and delegates', [replace(SWIFT, 'HybridProbeSpec {', 'HybridProbeSpec, Delegate {'), inClass(SWIFT, 'func didEnd() { try? help() }\n  func help() throws {}\n  private func spare() throws {}')]],
  ['a C++ helper, called in a condition', [inClass(HEADER, 'static bool help();'), replace(SOURCE, '} // namespace', 'bool HybridNative::help() {\n  if (HybridNative::help()) {}\n}\n$&')]],
  ["an interface's member in Kotlin", [replace(KOTLIN, 'Spec() {', 'Spec(), Listener {'), inClass(KOTLIN, 'override fun onEnd() {}')]],
  ['an underline in a comment', [append(SWIFT, '/*\nNotes\n=======\n*/')]],
  ["Windows' line ends", CRLF],
  ["Windows' line ends in full-length files", [own, ...CRLF]],
  ['double quotes', [own, replace(POD, /'/g, '"'), replace(GRADLE, /'/g, '"'), replace(CONFIG, /(ios|android):/g, '"$1":')]],
  ['CMake in capitals, with quotes', [own, replace(CMAKE, /^(\w+)\((ProbeKit|react-native[\w-]+)?/gm, (_, name, first) => `${name.toUpperCase()} (${first ? `"${first}"` : ''}`)]],
  ['a CMake comment in long brackets', [append(CMAKE, '#[=[\nnot a command\n]=]')]],
  ["Gradle's Kotlin DSL", [remove(GRADLE), write({ [`${GRADLE}.kts`]: KOTLIN_DSL }), replace(MANIFEST, GRADLE, '$&.kts')]],
  ['a project that is found', [own, replace(GRADLE, /\bproject\(':/g, "findProject(':")]],
  ['16 KB pages by a flag of the linker', [own, replace(GRADLE, /, '-DANDROID_SUPPORT[^']*'/, ''), append(CMAKE, 'target_link_options(ProbeKit PRIVATE "-Wl,-z,max-page-size=16384")')]],
  ["lists of a build type's, and of resources", [append(GRADLE, "android {\n  buildTypes { debug { externalNativeBuild { cmake { arguments = ['-DA=1'] } } } }\n  packaging { resources { excludes = ['a'] } }\n}")]],
  ['a path to the wiring in parts', [replace(POD, "'ios/generated/wiring.rb'", "'ios', 'generated', 'wiring.rb'")]],
  ['the wiring required', [replace(POD, /load.* && /, "require_relative 'ios/generated/wiring'\n  ")]],
  ["nitrogen's Ruby file required", [own, replace(POD, /load (.*)\.rb/, 'require_relative $1')]],
  ["a pod's variable renamed", [replace(POD, /\bs(?=[.|)])/g, 'spec')]],
  ['a JNI adapter in a folder of its own', [move(ADAPTER, 'jni/adapter.cpp'), append(CMAKE, 'target_sources(ProbeKit PRIVATE ../jni/adapter.cpp)'), replace(MANIFEST, '"cpp",', '$& "jni",')]],
  ['a library that a helper loads', [replace(PACKAGE, 'ProbeKitOnLoad.initializeNative()', 'Loader.load()'), write({ 'android/src/main/java/Loader.kt': `package ${OURS}\nobject Loader { fun load() = ProbeKitOnLoad.initializeNative() }` })]],
  ['an old copy of a class that no build takes', [copy(SWIFT, 'attic/HybridProbe.swift'), inClass('attic/HybridProbe.swift', 'func old() throws {}')]],
  ["a platform's header under its condition", [replace(SOURCE, /\n/, '\n#ifdef __ANDROID__\n#include <android/log.h>\n#endif\n')]],
  ['Swift tests that the pod leaves out', [write({ 'ios/Tests/ProbeTests.swift': 'import XCTest' }), inPod("s.exclude_files = 'ios/Tests'")]],
  ['a convenience initializer', [inClass(SWIFT, 'convenience init(gain: Double) { self.init() }')]],
  ["a C++ class with a tag of its own and a second base", [replace(SOURCE, '(TAG)', '("Native")'), replace(HEADER, ': public HybridNativeSpec', ': private Counter, public virtual HybridNativeSpec')]],
  ["a spec's types, exported", [append('src/index.ts', "export { type Probe as A, type Probe as B } from './Probe.plugin'")]],
  ['a build script and helpers above the wiring', [replace(GRADLE, /^/, "buildscript {\n  dependencies {\n    classpath 'a:b:1'\n  }\n}\ndef level() {\n  api = 3\n}\n")]],
  ['a podspec with braces and a text of several lines', [inPod("s.description = <<-DESC\n    It's like s.source_files # x\n  DESC"), replace(POD, 'do |s|', '{ |s|'), replace(POD, /^end/m, '}')]],
  ['Kotlin helpers around the class', [replace(KOTLIN, '@Keep', 'private data class Box(val a: Int)\nsealed interface Kind\n@OptIn(Beta::class) $&'), append(KOTLIN, 'private class Task : Runnable { override fun run() {} }')]],
  ["a Kotlin base of the author's", [replace(KOTLIN, ': HybridProbeSpec()', ': Base()'), append(KOTLIN, 'abstract class Base : HybridProbeSpec()')]],
  ['a library loaded by a function that is called', [replace(PACKAGE, 'init {', 'init { load() }\n    fun load() {')]],
  ['sources that Ruby computes', [own, replace(POD, /s\.source_files = .*/, "s.source_files = Dir['{ios,cpp}/**/*'].sort")]],
  ['sources that CMake computes', [own, replace(CMAKE, /^file\(.*/m, 'foreach(folder src/main/cpp ../cpp)\n  file(GLOB found ${folder}/*.cpp)\n  list(APPEND PLUGIN_SOURCES ${found})\nendforeach()')]],
  ...LEGAL_MEMBERS.map(([file, member]): [string, Change[]] => [member, [replace(file, /^ *(override |func |\w+ (?=.*override;))/m, (start) => `${member}\n${start}`)]]),
  ["headers of Nitro and the system in quotes", [including('"NitroModules/ArrayBuffer.hpp"'), including('"math.h"')]],
])('takes %s', async (_, changes) => {
  expect(await problemsIn(await planted(...changes))).toEqual([])
})

// prettier-ignore
test.each<[string, Change[], string]>([
  ['sources that a program lists', [own, replace(POD, /s\.source_files = .*/, 's.source_files = `git ls-files`.split')], 'which sources ProbeKit.podspec takes'],
  ["a CMake function of the app's", [own, replace(CMAKE, /^file\(.*/m, 'collect(PLUGIN_SOURCES)')], 'Unknown CMake command'],
  ["a script of the app's", [append(GRADLE, 'apply from: "$rootDir/shared.gradle"')], 'the script that line 8 of build.gradle runs'],
  ['a config that needs a package', [replace(CONFIG, /^/, "require('fs')\n")], 'the settings in react-native.config.js'],
  ['wiring under a condition', [replace(POD, 'add_frame_plugin(s)', "$& if ENV['NEW']")], 'whether the podspec comes to `add_frame_plugin`'],
])('says that it did not check %s', async (_, changes, phrase) => {
  const { diagnostics, unchecked } = await doctor(await planted(...changes))
  expect(diagnostics.filter(({ code }) => code !== 'unimplemented-member')).toEqual([])
  expect(unchecked).toContainEqual(expect.stringContaining(phrase))
})

test('a module that nitrogen has read by itself has the unions that nitrogen named', async () => {
  const union = 'Variant__any_HybridFrameSpec___any_HybridDepthSpec_'
  const member = (name: string) => `func watch(onFrames: (([${name}]) -> Bool)?) throws -> Promise<[${name}]>`
  // The member is as nitrogen writes it for VisionCamera's `setOnFramesCallback`.
  const declared = member(union).replace('(([', '((_ frames: [')
  const outdatedWith = async (name: string) => {
    const root = await planted(
      ...[LOCK, 'src/generated'].map(remove),
      replace(
        SPEC,
        /\}\n$/,
        '  watch(onFrames: Sync<(frames: (Frame | Depth)[]) => boolean> | undefined): Promise<(Frame | Depth)[]>\n}\n',
      ),
      replace('nitrogen/generated/ios/swift/HybridProbeSpec.swift', '  // Methods\n', `$&  ${declared}\n`),
      inClass(SWIFT, `${member(name)} {}`),
    )
    return (await problemsIn(root)).filter(({ file }) => file === SWIFT).map(({ help }) => help)
  }
  expect(await outdatedWith(union)).toEqual([])
  expect(await outdatedWith('Variant_Other')).toEqual([`Change it to:\n${declared}`])
})
