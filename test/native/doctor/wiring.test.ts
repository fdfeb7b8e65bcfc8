// Each line that the build files must have, taken out or changed. Each is reported once.
import { expect, test } from 'vitest'
import {
  ADAPTER,
  CMAKE,
  GRADLE,
  own,
  PACKAGE,
  plantedPackage,
  POD,
  remove,
  replace,
  set,
} from './planting.js'
import { problemsIn } from '../../support/doctor.js'
import { KOTLIN, SWIFT } from '../../support/small-package.js'
import { cli, read, snapshot } from '../../support/workspace.js'

const planted = plantedPackage()

test('changes nothing, runs no script, and ends with what it did not check', async () => {
  const script = `node -e "fs.writeFileSync(process.env.INIT_CWD + '/ran', '')"`
  const root = await planted(set('scripts', { prepare: script, prepack: script }))
  const before = snapshot(root)
  const { status, stdout } = cli(['doctor'], root)
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/\n0 errors, 3 warnings\.\nNot checked: .*`frame-plugin build`.*\n$/),
  ])
  expect(snapshot(root)).toEqual(before)
})

test('a package that does its own wiring has no problem, and JSON stays alone on the standard output', async () => {
  const implemented = [SWIFT, KOTLIN, 'cpp/HybridNative.cpp'].map((file) =>
    replace(file, 'is not implemented', 'failed'),
  )
  expect(cli(['doctor', '--format', 'json'], await planted(own, ...implemented))).toMatchObject({
    status: 0,
    stdout: '{\n  "diagnostics": []\n}\n',
    stderr: expect.stringMatching(/^Not checked: /),
  })
})

test.each([
  ['name-mismatch', POD, "s.name = 'ProbeKit'", "s.name = 'Other'", '`ProbeKit`'],
  ['missing-wiring', POD, 'add_nitrogen_files(s)', '# add_nitrogen_files(s)', 'add_nitrogen_files(s)'],
  ['missing-wiring', POD, /( {2}s.source_files.*\n)([^]*add_nitrogen_files.*\n)/, '$2$1', 'below'],
  ['missing-dependency', POD, "s.dependency 'VisionCamera'", '', "s.dependency 'VisionCamera'"],
  ['missing-wiring', POD, "s.dependency 'React-jsi'", '', "s.dependency 'React-jsi'"],
  ['missing-wiring', POD, 'install_modules_dependencies(s)', '', 'install_modules_dependencies(s)'],
  ['missing-wiring', GRADLE, 'prefab true', 'prefab false', 'prefab = true'],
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
  ['missing-wiring', CMAKE, 'set(CMAKE_CXX_STANDARD 20)', '', 'CMAKE_CXX_STANDARD 20'],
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
])('finds a %s in %s without %s', async (code, file, from, to, line) => {
  const found = await problemsIn(await planted(own, replace(file, from, to)))
  const severity = code === 'fragile-wiring' ? 'warning' : 'error'
  // A change of nitro.json or of a version has other results too.
  const first = file.endsWith('.json') ? found.filter((one) => one.code === code).slice(0, 1) : found
  expect(first).toMatchObject([{ code, file, severity, help: expect.stringContaining(line) }])
})

test.each([POD, GRADLE, CMAKE])('finds that %s has lost its include, or the file behind it', async (file) => {
  const [line] = /\S.*generated\/wiring.*/.exec(read(await planted(), file))
  expect(await problemsIn(await planted(replace(file, line, '')))).toContainEqual(
    expect.objectContaining({ code: 'missing-wiring', file, help: `Add:\n${line}` }),
  )
  const wiring = `${file === POD ? 'ios' : 'android'}/${/generated\/wiring\.\w+/.exec(line)[0]}`
  expect(await problemsIn(await planted(remove(wiring)))).toMatchObject([
    { code: 'missing-wiring', file, help: expect.stringContaining('generate') },
    { code: 'missing-generated-file', file: wiring },
  ])
})

test.each([POD, GRADLE, CMAKE, ADAPTER, PACKAGE, SWIFT])('finds that %s is gone', async (file) => {
  expect(await problemsIn(await planted(own, remove(file)))).toMatchObject([{ file, severity: 'error' }])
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
      [PACKAGE]: ['com.margelo.nitro.probekit', 'com.probe\nimport $&.*'],
    },
  ],
])('takes %s', async (_, edits) => {
  const changes = Object.entries(edits).map(([file, [from, to]]) => replace(file, from, to))
  expect(await problemsIn(await planted(own, ...changes))).toEqual([])
})
