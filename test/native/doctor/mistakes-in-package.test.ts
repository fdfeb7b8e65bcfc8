// Mistakes in what is published, the bindings, the dependencies and the classes.
import { execFileSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import {
  append,
  CMAKE,
  GRADLE,
  HEADER,
  inPod,
  MANIFEST,
  move,
  plantedPackage,
  POD,
  remove,
  replace,
  set,
  SOURCE,
  write,
  type Change,
} from './planting.js'
import { generate } from '../../../src/index.js'
import { KOTLIN, LOCK, SPEC, SWIFT } from '../../support/small-package.js'
import { read } from '../../support/workspace.js'
import { including, desktop, inClass, regenerated, script } from './common-changes.js'
import { reporter, type Mistake } from './reporting.js'

const planted = plantedPackage()
const reports = reporter(planted)

const unlisted = (entry: string) => replace(MANIFEST, `"${entry}",`, '')
const inRepository: Change = (root) => execFileSync('git', ['init', '--quiet'], { cwd: root })
const linked: Change = (root) => symlinkSync('../shared/HybridProbe.swift', path.join(root, SWIFT))

// prettier-ignore
reports('what an app does not get', [
  ...['cpp', 'nitrogen/generated', 'android/CMakeLists.txt', 'android/generated', 'lib'].map((entry): Mistake =>
    [`${entry} out of files`, [unlisted(entry)], 'unpublished-file', MANIFEST, '"files"', `"${entry}"`]),
  ['an applied script out of files', script(''), 'unpublished-file', MANIFEST, '"files"', '"android/more.gradle"'],
  ['an included header out of files', [write({ 'vendor/scan.h': '' }), including('"../vendor/scan.h"')], 'unpublished-file', MANIFEST, '"files"', '"vendor"'],
  ['a framework out of files', [write({ 'vendor/Scan.xcframework/Info.plist': '' }), inPod("s.vendored_frameworks = 'vendor/Scan.xcframework'")], 'unpublished-file', MANIFEST, '"files"', '"vendor"'],
  ['an entry that takes headers out', [replace(MANIFEST, '"*.podspec"', '$&,\n"!**/*.hpp"')], 'unpublished-file', MANIFEST, '!**/*.hpp', 'Narrow'],
  ['an .npmignore in a folder', [write({ 'ios/.npmignore': '# Ours\ngenerated/\n' })], 'unpublished-file', 'ios/.npmignore', 'generated/', 'Narrow'],
  ['a .gitignore over a model', [write({ 'models/a.bin': '', 'models/.gitignore': '*.bin' }), replace(MANIFEST, '"cpp",', '$& "models",'), set('frame-plugin/assets', ['models/a.bin']), regenerated], 'unpublished-file', 'models/.gitignore', '*.bin', '.npmignore'],
  ['a .gitignore with no files', [set('files', undefined), append('.gitignore', 'nitrogen/')], 'unpublished-file', '.gitignore', 'nitrogen/', '.npmignore'],
  ['a class behind a link', [move(SWIFT, 'shared/HybridProbe.swift'), linked], 'unpublished-file', MANIFEST, '"files"', 'link'],
  ["a path of the author's computer", [append(CMAKE, 'target_include_directories(ProbeKit PRIVATE /Users/me/opencv)')], 'unpublished-file', CMAKE, '/Users/me', 'Copy'],
  ['bindings that Git ignores', [inRepository, append('.gitignore', 'generated/')], 'ignored-file?', '.gitignore', 'generated/', 'commit'],
  ['a library for the desktop alone', [desktop({ libraries: ['z'] }), including('<zlib.h>')], 'desktop-only', MANIFEST, '"z"', '"libraries" of "android"'],
  ['a library that only Android gets too', [desktop({ flags: ['-lz'] }), set('frame-plugin/android/libraries', ['z']), including('<zlib.h>'), regenerated], 'desktop-only', MANIFEST, '"-lz"', 'of "ios"'],
  ['a package for the desktop alone', [desktop({ packages: ['opencv4'] }), including('<opencv2/core.hpp>')], 'desktop-only', MANIFEST, '"opencv4"', 'cppDependencies'],
  ['a minimum with no Expo config plugin', [remove('app.plugin.js'), set('frame-plugin/android/minSdk', 26)], 'fragile-wiring?', MANIFEST, '"frame-plugin": {', 'upgrade'],
  ['a native buffer below API 26', [append(SOURCE, 'void use(Image& image) { image.nativeBuffer(); }')], 'fragile-wiring?', SOURCE, 'nativeBuffer', '"minSdk": 26'],
  ['a library that nothing is seen to use', [desktop({ libraries: ['opencv_core'] })], 'desktop-only?', MANIFEST, 'opencv_core', 'counterpart'],
  ['sources for the desktop alone', [write({ 'vendor/scan.h': '', 'vendor/decode.c': '' }), desktop({ sources: ['vendor/*.c'], includes: ['vendor'] }), including('"scan.h"')], 'desktop-only', MANIFEST, '"sources"', '"cpp"'],
  ['headers for the desktop alone', [write({ 'vendor/scan.h': '' }), desktop({ includes: ['vendor'] }), including('<scan.h>')], 'desktop-only', MANIFEST, '"vendor"', 'counterpart'],
  ['a library that is only compiled against', [append(GRADLE, "dependencies { compileOnly 'com.google.zxing:core:3.5.4' }")], 'desktop-only?', GRADLE, 'zxing', 'implementation'],
  ['a jar that Gradle is not told of', [write({ 'android/libs/scan.jar': '' })], 'desktop-only', GRADLE, 'wiring.gradle', 'android/libs/scan.jar'],
  ['a spec that the entry exports from', [append('src/index.ts', "export * from './Probe.plugin'")], 'unpublished-file', MANIFEST, '!src/**/*.plugin.ts', 'Narrow'],
])

const BRIDGE = 'nitrogen/generated/shared/c++/HybridProbeSpec.hpp'
const [NITRO, CAMERA, WORKLETS] = ['nitro-modules', 'vision-camera', 'worklets'].map(
  (name) => `react-native-${name}`,
)

// prettier-ignore
reports('bindings', [
  ["one file of nitrogen's gone", [remove(BRIDGE)], 'missing-generated-file', BRIDGE, '', 'generate'],
  ['one file of ours gone', [remove('src/generated/createProbe.ts')], 'missing-generated-file', 'src/generated/createProbe.ts', '', 'generate'],
  ['no lock file', [remove(LOCK)], 'missing-generated-file', LOCK, '', 'generate'],
  ['an edit of a generated file', [append(BRIDGE, '// Mine')], 'edited-generated-file', BRIDGE, '', '--force'],
  ['a field that is new in the spec', [replace(SPEC, 'mean: number', 'mean: number; peak: number')], 'stale-generated-file', 'src/generated/ProbeKit.nitro.ts', '', 'peak'],
  ['a comment that is new in the spec', [replace(SPEC, '  run(', '  /** Measures. */\n$&')], 'stale-generated-file?', 'src/generated/ProbeKit.nitro.ts', '', 'Measures'],
  ['a new declaration', [set('frame-plugin/ios/frameworks', ['Vision'])], 'stale-generated-file', 'ios/generated/wiring.rb', 'frameworks', 'Vision'],
  ['a class renamed in nitro.json', [replace('nitro.json', /"HybridProbe"/g, '"Meter"'), ...[SWIFT, KOTLIN].map((file) => replace(file, 'class HybridProbe', 'class Meter'))], 'stale-generated-file', 'nitro.json', '"Probe"', 'generate'],
  ['another nitrogen installed', [write({ 'node_modules/nitrogen/package.json': '{ "version": "0.37.9" }' })], 'stale-generated-file', MANIFEST, '"nitrogen"', 'generate'],
  ["no output of nitrogen's, and nothing installed", [remove('nitrogen')], 'missing-generated-file', 'nitro.json', '', "Install the package's dependencies, then run `frame-plugin generate`"],
  ["a file of nitrogen's that a merge brought back", [write({ 'nitrogen/generated/ios/swift/HybridOldSpec.swift': '' })], 'stale-generated-file', 'nitrogen/generated/ios/swift/HybridOldSpec.swift', '', 'Delete'],
])

// prettier-ignore
reports('dependencies', [
  ['Nitro under dependencies', [set(`dependencies/${NITRO}`, '^0.37.2')], 'misplaced-dependency', MANIFEST, NITRO, 'peerDependencies'],
  ['VisionCamera under dependencies', [set(`dependencies/${CAMERA}`, '5.2.3')], 'misplaced-dependency', MANIFEST, CAMERA, '^5.1.0'],
  ['a range from the first release among the new', [set(`peerDependencies/${NITRO}`, '>=0.36.5')], 'fragile-wiring?', MANIFEST, '>=0.36.5', '^0.37.2'],
  ['a range with no end', [set(`peerDependencies/${CAMERA}`, '>=5.1.0')], 'fragile-wiring?', MANIFEST, '>=5.1.0', '^5.1.0'],
  ['a range with no supported version', [set(`peerDependencies/${CAMERA}`, '^4.0.0')], 'version-mismatch', MANIFEST, '^4.0.0', '^5.1.0'],
  ['worklets that are no peer', [set(`peerDependencies/${WORKLETS}`, undefined)], 'missing-dependency', MANIFEST, 'peerDependencies', WORKLETS],
  ['worklets that are too old', [set(`devDependencies/${WORKLETS}`, '0.7.2')], 'version-mismatch', MANIFEST, '0.7.2', '>=0.10.0'],
  ['worklets for a later React Native', [set(`devDependencies/${WORKLETS}`, '0.14.1')], 'version-mismatch', MANIFEST, '0.14.1', '"0.10.1"'],
  ['worklets left behind in the example', [write({ 'example/package.json': '{}' }), set('dependencies', { 'react-native': '0.88.0', [WORKLETS]: '~0.10.1' }, 'example/package.json')], 'version-mismatch', 'example/package.json', '~0.10.1', '"0.14.1"'],
  ['installed worklets that refuse React Native', [write({ 'node_modules/react-native/package.json': '{ "version": "0.86.3" }', [`node_modules/${WORKLETS}/package.json`]: '{ "version": "0.14.9", "peerDependencies": { "react-native": "0.88 - 0.90" } }' })], 'version-mismatch', MANIFEST, WORKLETS, '"0.10.1"'],
  ['a tag for a range', [set(`peerDependencies/${CAMERA}`, 'latest')], 'fragile-wiring?', MANIFEST, 'latest', '^5.1.0'],
  ['Nitro as an optional peer', [set(`peerDependenciesMeta/${NITRO}/optional`, true)], 'missing-dependency?', MANIFEST, NITRO, 'Remove'],
  ['a range of nitrogen that was left behind', [set('devDependencies/nitrogen', '^0.36.0')], 'version-mismatch', MANIFEST, '^0.36.0', '"0.37.2"'],
])

const CONFLICT = '<<<<<<< HEAD\n=======\n>>>>>>> theirs'
const OLD_DEFINITION = replace(SOURCE, '} // namespace', 'void HybridNative::reset() {}\n$&')

// prettier-ignore
reports('classes', [
  ...[SWIFT, KOTLIN, SOURCE].map((file): Mistake => [`a stub in ${file}`, [], 'unimplemented-member?', file, 'is not implemented', 'Implement']),
  ['a Swift method that left the spec', [inClass(SWIFT, 'func reset() throws {}')], 'unused-member?', SWIFT, 'reset', 'move its body'],
  ['a Swift property that left the spec', [inClass(SWIFT, 'var gain: Double = 0')], 'unused-member?', SWIFT, 'gain', 'remove'],
  ['a Kotlin method that left the spec', [inClass(KOTLIN, 'override fun reset() {}')], 'outdated-member', KOTLIN, 'reset', 'Remove'],
  ['the same beside an interface', [replace(KOTLIN, 'Spec() {', 'Spec(), AutoCloseable {'), inClass(KOTLIN, 'override fun reset() {}')], 'outdated-member', KOTLIN, 'reset', 'Remove'],
  ['a C++ method that left the spec', [inClass(HEADER, 'void reset() override;'), OLD_DEFINITION], 'outdated-member', HEADER, 'reset', 'Remove'],
  ['its definition, once it left the header', [OLD_DEFINITION], 'outdated-member', SOURCE, 'reset', 'Remove'],
  ...[SWIFT, KOTLIN, SOURCE, SPEC, POD, GRADLE, CMAKE, MANIFEST, 'src/index.ts'].map((file): Mistake =>
    [`a merge conflict in ${file}`, [append(file, CONFLICT)], 'merge-conflict', file, '<<<<<<<', 'delete']),
  ['a merge conflict in a generated file', [append(BRIDGE, CONFLICT)], 'merge-conflict', BRIDGE, '<<<<<<<', 'generate'],
  ['one marker left over', [append(SWIFT, '=======')], 'merge-conflict', SWIFT, '=======', 'delete'],
  ['a stub that a formatter has wrapped', [replace(SWIFT, /\((?=".* is not implemented)/, '(\n      message: ')], 'unimplemented-member?', SWIFT, 'throw', 'Implement'],
  ['the base marker of a three-way merge', [append(KOTLIN, '||||||| base')], 'merge-conflict', KOTLIN, '|||||||', 'delete'],
  ['a merge conflict in a privacy manifest', [write({ 'ios/PrivacyInfo.xcprivacy': CONFLICT })], 'merge-conflict', 'ios/PrivacyInfo.xcprivacy', '<<<<<<<', 'delete'],
])

test('generate --add-missing names a merge conflict, leaves the file, and does not advise itself', async () => {
  const root = await planted(
    replace(SPEC, /\}\n$/, '  reset(): void\n}\n'),
    inClass(SWIFT, `\n${CONFLICT}`),
    replace(KOTLIN, /\s*\}\n$/, ' }\n'),
  )
  const before = read(root, SWIFT)
  const { diagnostics } = await generate({ cwd: root, addMissing: true })
  expect(diagnostics).toMatchObject([
    { code: 'missing-member', file: KOTLIN, help: expect.stringMatching(/^Add:\n/) },
    { code: 'merge-conflict', file: SWIFT },
  ])
  expect(read(root, SWIFT)).toBe(before)
})
