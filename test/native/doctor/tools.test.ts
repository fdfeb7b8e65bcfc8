// Which Ruby and CMake `doctor` asks, and what it lets a build file do.
import { execFileSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { append, askNpm, CMAKE, inPod, plantedPackage } from './planting.js'
import { doctor } from '../../../src/commands/doctor/index.js'
import { problemsIn } from '../../support/doctor.js'
import { scratch, snapshot } from '../../support/workspace.js'

const planted = plantedPackage()
const MISTAKES = [
  inPod("s.vendored_frameworks = 'Gone.xcframework'"),
  append(CMAKE, 'target_sources(ProbeKit PRIVATE Gone.cpp)'),
]

function hideTools(sdk = scratch()) {
  askNpm(false)
  for (const name of ['PATH', 'HOME', 'ANDROID_SDK_ROOT']) vi.stubEnv(name, scratch())
  vi.stubEnv('ANDROID_HOME', sdk)
}
afterEach(() => vi.unstubAllEnvs())

test('a missing tool is named, and its file is not judged', async () => {
  const root = await planted(...MISTAKES)
  hideTools()
  expect(await problemsIn(root)).toEqual([])
  expect((await doctor(root)).unchecked.join('\n')).toMatch(/podspec.*`ruby`[^]*CMakeLists.*`cmake`/)
})

test("the Android SDK's CMake serves", async () => {
  const [root, sdk] = [await planted(...MISTAKES), scratch()]
  const cmake = execFileSync('sh', ['-c', 'command -v cmake'], { encoding: 'utf8' }).trim()
  mkdirSync(path.join(sdk, 'cmake/3.22.1/bin'), { recursive: true })
  symlinkSync(cmake, path.join(sdk, 'cmake/3.22.1/bin/cmake'))
  hideTools(sdk)
  expect(await problemsIn(root)).toMatchObject([{ code: 'missing-path', file: CMAKE }])
})

test('a build file that writes or runs a program changes nothing', async () => {
  const root = await planted(
    inPod("File.write('a', ''); File.open('b', 'w') { |file| file << 'b' }; system('touch c'); `touch d`"),
    inPod("require 'fileutils'; FileUtils.mkdir_p('e'); FileUtils.rm_rf('cpp'); puts 'Installing'"),
    append(
      CMAKE,
      'file(WRITE ${CMAKE_SOURCE_DIR}/f "")\nexecute_process(COMMAND touch ${CMAKE_SOURCE_DIR}/g)',
    ),
  )
  const before = snapshot(root)
  expect(await problemsIn(root)).toEqual([])
  expect(snapshot(root)).toEqual(before)
})
