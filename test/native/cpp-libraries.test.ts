// A C++ plugin on other people's libraries, with no edit to a build file: on the desktop, and in Gradle and CMake.
import { cpSync, mkdirSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { explainMissing } from '../../src/desktop/cpp/libraries.js'
import { CompileFailure } from '../../src/desktop/failures.js'
import { parseCoordinates } from '../../src/desktop/kotlin/maven/coordinates.js'
import { requireFile } from '../../src/desktop/kotlin/maven/repository.js'
import { readBinary } from '../../src/files/binary.js'
import { generate } from '../../src/index.js'
import { declare } from '../support/declaration.js'
import { desktopModules } from '../support/desktop.js'
import { problemsIn } from '../support/doctor.js'
import { generatedPackage } from '../support/generated.js'
import { copyOf } from '../support/small-package.js'
import { CPP, plugin } from '../support/spec-text.js'
import { cli, edit, FIXTURES, scratch, writeFiles } from '../support/workspace.js'
import { runGradle } from './harness/gradle.js'
import { execute, outputOf } from './harness/process.js'
import { aptInstall, javaHome, tool } from './harness/toolchains.js'
import { runCmake, runPodspec } from './harness/wiring.js'

const [OPENCV, LITE_RT] = ['org.opencv:opencv:4.12.0', 'org.tensorflow:tensorflow-lite:2.14.0']
const ON_PHONES = { ios: { pods: { OpenCV: '~> 4.3' } }, android: { cppDependencies: [OPENCV] } }
const GREY = 120

let root: string
beforeAll(async () => {
  if ((await execute([await tool('pkg-config'), '--exists', 'opencv4'])).status !== 0)
    await aptInstall('libopencv-dev')
  const specs = { 'Probe.plugin.ts': plugin('run(frame: Frame): number', '', CPP) }
  root = await generatedPackage({ specs, modules: await desktopModules() })
  cpSync(path.join(FIXTURES, 'opencv'), root, { recursive: true })
  const sharp = createRequire(path.join(root, 'package.json'))('sharp')
  const background = { r: GREY, g: GREY, b: GREY }
  await sharp({ create: { width: 8, height: 6, channels: 3, background } }).toFile(
    path.join(root, 'grey.png'),
  )
})

async function declaring(declaration: object, where = root) {
  declare(where, declaration)
  expect((await generate({ cwd: where })).diagnostics).toEqual([])
  return where
}

describe('on the desktop', () => {
  async function runWith(desktop: object) {
    await declaring({ ...ON_PHONES, desktop })
    const { status, stdout, stderr } = cli(['run', 'grey.png', '--format', 'json'], root)
    return status === 0 ? JSON.parse(stdout).result : stderr
  }

  test('the advice for a missing header names the package, and with that OpenCV runs', async () => {
    expect(await runWith({})).toContain('Add "opencv4" to "frame-plugin.desktop.packages"')
    expect(await runWith({ packages: ['opencv4'] })).toBe(GREY)
    expect(await problemsIn(root)).toEqual([])
    expect(await runPodspec(root)).toMatchObject({
      static_framework: true,
      dependencies: { OpenCV: ['~> 4.3'] },
    })
  })

  test.each([
    [{ packages: ['opencv9'] }, '`pkg-config` does not find it'],
    [{ packages: ['opencv4'], libraries: ['absent'] }, 'finds no library `absent`'],
    [{ packages: ['opencv4'], libraries: ['libs/libabsent.so'] }, 'There is no library'],
  ])('%j gets its cause', async (desktop, cause) => expect(await runWith(desktop)).toContain(cause))

  test('a header of a Nitro module that is not linked gets other advice', async () => {
    const output = 'a.cpp:1:10: fatal error: NitroImage/HybridImageSpec.hpp: No such file or directory'
    expect(await explainMissing(new CompileFailure(output), root)).toMatchObject({
      help: expect.stringContaining('doctor'),
    })
  })

  test('libraries load by their sonames, whatever their files are called', async () => {
    const cwd = path.join(root, "my libs, it's")
    const gcc = [await tool('g++'), '-x', 'c', '-shared', '-fPIC'] as const
    writeFiles(cwd, { 'one.c': 'int one() { return 1; }', 'two.c': 'int two() { return 2; }' })
    await outputOf([...gcc, 'one.c', '-Wl,-soname,libone.so.1', '-o', 'libone.so'], { cwd })
    await outputOf([...gcc, 'two.c', '-Wl,-soname,libtwo.so.2', '-o', 'libtwo.so.2.0.1'], { cwd })
    edit(root, 'cpp/HybridProbe.cpp', (text) =>
      text
        .replace('namespace', 'extern "C" int one(), two();\n$&')
        .replace('[0];\n}', '[0] + one() + two();\n}'),
    )
    const libraries = ['libone.so', 'libtwo.so.2.0.1'].map((name) => `${path.basename(cwd)}/${name}`)
    expect(await runWith({ packages: ['opencv4'], libraries })).toBe(GREY + 3)
  })
})

describe('in Gradle and CMake', () => {
  /** Links a call with the flags that CMake gives the library, and gives what the result asks for at run time. */
  async function link(copy: string, abi: string, header: string, call: string) {
    const { flags, linkerArguments } = await runCmake(copy, 'Debug', abi)
    const ofAars = (words: string[]) =>
      words.filter(
        (word) => /frame-plugin-aars|^-l:|--as-needed|--unresolved/.test(word) && !word.includes('rpath'),
      )
    const cwd = scratch({ 'use.cpp': `#include <${header}>\nauto use() { return ${call}; }` })
    const compile = [
      '-shared',
      '-fPIC',
      '-Wl,--no-undefined',
      ...ofAars(flags).map((folder) => `-I${folder}`),
    ]
    await outputOf([await tool('g++'), ...compile, 'use.cpp', ...ofAars(linkerArguments), '-o', 'use.so'], {
      cwd,
    })
    const needed = readBinary(path.join(cwd, 'use.so'))[0].needed.filter((name) => name.endsWith('.so'))
    // Android's Gradle plugin packages each shared library that is linked by its path.
    return {
      needed,
      packaged: linkerArguments
        .filter((word) => /aars\/.*\.so$/.test(word))
        .map((file) => path.basename(file)),
    }
  }

  test.each([
    [OPENCV, 8, 'opencv2/core/utility.hpp', 'cv::getVersionMajor()', 'libopencv_java4.so'],
    [LITE_RT, 9, 'tensorflow/lite/builtin_ops.h', 'TfLiteVersion()', 'libtensorflowlite_jni.so'],
  ] as const)(
    '%s gives its headers and its library, which the app gets from the AAR alone',
    async (aar, gradle, header, call, library) => {
      await requireFile(parseCoordinates(aar), 'aar', {})
      const copy = await declaring({ android: { cppDependencies: [aar] } }, copyOf(root))
      expect((await runGradle(copy, gradle))['dependencies.implementation']).toContain(aar)
      const declared = `${header}>\nextern "C" const char* TfLiteVersion();\n#include <cstddef`
      expect(await link(copy, 'x86_64', declared, call)).toEqual({ needed: [library], packaged: [] })
      expect(await problemsIn(copy)).toEqual([])

      // Without this ABI the app still builds.
      for (const folder of ['jni/x86_64', 'prefab/modules/opencv_java4/libs'])
        rmSync(path.join(copy, 'android/build/generated/frame-plugin-aars', folder), {
          recursive: true,
          force: true,
        })
      expect((await link(copy, 'x86_64', declared, call)).needed).toEqual([])
    },
  )

  test('a library that an AAR has for prefab alone is packaged with the plugin', async () => {
    const module = 'prefab/modules/kit'
    const cwd = scratch({ [`${module}/include/kit.h`]: 'int kit();', 'kit.cpp': 'int kit() { return 1; }' })
    const library = `${module}/libs/android.x86_64/libkit.so`
    mkdirSync(path.dirname(path.join(cwd, library)), { recursive: true })
    await outputOf([await tool('g++'), '-shared', 'kit.cpp', '-Wl,-soname,libkit.so', '-o', library], { cwd })
    const copy = copyOf(root)
    const stem = 'maven/example/kit/1.0/kit-1.0'
    writeFiles(copy, {
      [`${stem}.pom`]:
        '<project><groupId>example</groupId><artifactId>kit</artifactId><version>1.0</version></project>',
    })
    await outputOf([path.join(await javaHome(), 'bin/jar'), 'cf', path.join(copy, `${stem}.aar`), 'prefab'], {
      cwd,
    })
    await runGradle(
      await declaring({ android: { cppDependencies: ['example:kit:1.0'], repositories: ['maven'] } }, copy),
    )
    expect(await link(copy, 'x86_64', 'kit.h', 'kit()')).toEqual({
      needed: ['libkit.so'],
      packaged: ['libkit.so'],
    })
  })
})
