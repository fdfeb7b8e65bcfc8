import { rmSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { doctor } from '../../../src/commands/doctor/index.js'
import { withOwnWiring } from '../../support/declaration.js'
import { KOTLIN, smallPackage, SWIFT } from '../../support/small-package.js'
import { cli, edit, read } from '../../support/workspace.js'

const generated = smallPackage([['blank', 'Native', { ios: 'c++', android: 'c++' }]])
const fresh = () => withOwnWiring(generated())
const [POD, GRADLE, CMAKE] = ['ProbeKit.podspec', 'android/build.gradle', 'android/CMakeLists.txt']
const ADAPTER = 'android/src/main/cpp/cpp-adapter.cpp'
const PACKAGE = KOTLIN.replace('HybridProbe', 'ProbeKitPackage')

test.each([generated, fresh])(
  'a new package has no problem, nor has one that does its own wiring',
  (make) => {
    expect(cli(['doctor', '--format', 'json'], make())).toMatchObject({
      status: 0,
      stdout: '{\n  "diagnostics": []\n}\n',
    })
  },
)

test.each([
  ['name-mismatch', POD, "s.name = 'ProbeKit'", "s.name = 'Other'", '`ProbeKit`'],
  ['missing-wiring', POD, 'add_nitrogen_files(s)', '# add_nitrogen_files(s)', 'add_nitrogen_files(s)'],
  ['missing-wiring', POD, /( {2}s.source_files.*\n)([^]*add_nitrogen_files.*\n)/, '$2$1', 'below'],
  ['missing-dependency', POD, "s.dependency 'VisionCamera'", '', "s.dependency 'VisionCamera'"],
  ['missing-wiring', POD, "s.dependency 'React-jsi'", '', "s.dependency 'React-jsi'"],
  ['missing-wiring', POD, 'install_modules_dependencies(s)', '', 'install_modules_dependencies(s)'],
  ['missing-wiring', POD, /'cpp\/\*\*.*?'/g, '', 'cpp/**'],
  ['missing-wiring', GRADLE, 'prefab true', 'prefab false', 'prefab true'],
  ['missing-wiring', GRADLE, /apply from.*/, '', 'ProbeKit+autolinking.gradle'],
  ['name-mismatch', GRADLE, 'ProbeKit+', 'Other+', '`ProbeKit`'],
  ['name-mismatch', GRADLE, 'nitro.probekit', 'nitro.other', 'com.margelo.nitro.probekit'],
  [
    'missing-dependency',
    GRADLE,
    /implementation.*vision-camera.*/,
    '// $&',
    "implementation project(':react-native-vision-camera')",
  ],
  ['missing-dependency', GRADLE, /implementation.*nitro-modules.*/, '', ':react-native-nitro-modules'],
  ['missing-wiring', GRADLE, /implementation.*camera-core.*/, '', 'androidx.camera:camera-core:1.7'],
  ['missing-wiring', GRADLE, 'c++_shared', 'c++_static', '-DANDROID_STL=c++_shared'],
  ['missing-wiring', GRADLE, 'PAGE_SIZES=ON', 'PAGE_SIZES=OFF', 'PAGE_SIZES=ON'],
  ['missing-wiring', GRADLE, /.*\.so',\n/g, '', 'libNitroModules.so'],
  ['fragile-wiring', GRADLE, /if \(project.extensions.*/, 'if (true) {', 'findByName'],
  ['fragile-wiring', GRADLE, 'kotlin.srcDirs', 'java.srcDirs', 'kotlin.srcDirs'],
  ['fragile-wiring', GRADLE, /$/, 'android.libraryVariants.all { }', 'onVariants'],
  ['missing-wiring', CMAKE, 'STANDARD 20', 'STANDARD 17', 'CMAKE_CXX_STANDARD 20'],
  ['name-mismatch', CMAKE, 'add_library(ProbeKit', 'add_library(Other', '`ProbeKit`'],
  ['missing-wiring', CMAKE, /^include\(.*/m, '', 'ProbeKit+autolinking.cmake'],
  ['missing-dependency', CMAKE, /find_package.*/, '', 'find_package(react-native-vision-camera REQUIRED)'],
  ['missing-dependency', CMAKE, /.*::VisionCamera/, '', 'react-native-vision-camera::VisionCamera'],
  ['missing-wiring', ADAPTER, /margelo.*registerAllNatives\(\);/, '', 'registerAllNatives'],
  ['name-mismatch', ADAPTER, '::probekit', '::other', 'margelo::nitro::probekit'],
  ['missing-wiring', PACKAGE, /ProbeKitOnLoad.*/, '', 'ProbeKitOnLoad.initializeNative()'],
  ['missing-wiring', PACKAGE, /ProbeKitOnLoad.*/, 'System.loadLibrary("Other")', 'initializeNative'],
  ['unsafe-class', KOTLIN, '@Keep\n@DoNotStrip\n', '', '@Keep'],
  ['unsafe-class', 'cpp/HybridNative.cpp', ' : HybridObject(TAG)', '', 'HybridObject(TAG)'],
  ['outdated-member', SWIFT, 'run(frame:', 'run(image:', 'func run(frame:'],
  ['name-mismatch', 'nitro.json', '"HybridProbe"', '"HybridOther"', '"HybridProbe"'],
  ['version-mismatch', 'package.json', /"nitrogen": ".*"/, '"nitrogen": "0.37.0"', '"nitrogen": "0.37.2"'],
  ['version-mismatch', 'package.json', /"0\.37\.2"/g, '"0.36.4"', '0.37.2'],
  [
    'missing-dependency',
    'package.json',
    /"react-native-vision-camera": "\^5.*/,
    '',
    '"react-native-vision-camera": "^5.1.0"',
  ],
])('finds a %s in %s without %s', (code, file, from, to, line) => {
  const root = fresh()
  edit(root, file, (text) => text.replace(from, to))
  const severity = code === 'fragile-wiring' ? 'warning' : 'error'
  expect(doctor(root)).toMatchObject([{ code, file, severity, help: expect.stringContaining(line) }])
})

test.each([POD, GRADLE, CMAKE])('finds that %s has lost its include, or the file behind it', (file) => {
  const [root, other] = [generated(), generated()]
  const [line] = /\S.*generated\/wiring.*/.exec(read(root, file))
  edit(root, file, (text) => text.replace(line, ''))
  expect(doctor(root)).toContainEqual(
    expect.objectContaining({ code: 'missing-wiring', file, help: `Add:\n${line}` }),
  )
  rmSync(path.join(other, file === POD ? 'ios' : 'android', /generated\/wiring\.\w+/.exec(line)[0]))
  expect(doctor(other)).toMatchObject([
    { code: 'missing-wiring', file, help: expect.stringContaining('generate') },
  ])
})

test.each([POD, GRADLE, CMAKE, ADAPTER, PACKAGE, SWIFT])('finds that %s is gone', (file) => {
  const root = fresh()
  rmSync(path.join(root, file))
  expect(doctor(root)).toMatchObject([{ file, severity: 'error' }])
})

test.each([
  [
    'a pod with a module name',
    { [POD]: ["s.name = 'ProbeKit'", "s.name = 'probe-kit'\n  s.module_name = 'ProbeKit'"] },
  ],
  ['a test spec', { [POD]: [/^end/m, "  s.test_spec { |tests| tests.source_files = 'tests/*' }\nend"] }],
  ['a library loaded directly', { [PACKAGE]: [/ProbeKitOnLoad.*/, 'System.loadLibrary("ProbeKit")'] }],
  ['sources under a variable', { [CMAKE]: [/(.*)\.\.\/cpp\//, 'set(SHARED "../cpp")\n$1${SHARED}/'] }],
  [
    'a ReactPackage in a namespace of its own',
    {
      [GRADLE]: ['com.margelo.nitro.probekit', 'com.probe'],
      [PACKAGE]: ['com.margelo.nitro.probekit', 'com.probe'],
    },
  ],
])('takes %s', (_, edits) => {
  const root = fresh()
  for (const [file, [from, to]] of Object.entries(edits)) edit(root, file, (text) => text.replace(from, to))
  expect(doctor(root)).toEqual([])
})
