import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { cached } from '../../support/packages.js'
import { distinct, problemsIn, type Problem } from './problems.js'
import { execute, inTemporaryFolder, outputOf, type Command } from './process.js'
import {
  contentsOf,
  dependencyFolders,
  filesIn,
  flatten,
  nitroConfigOf,
  STAND_INS,
  type Program,
} from './sources.js'
import { javaHome, tool } from './toolchains.js'

const SHARED = 'nitrogen/generated/shared/c++'
const FLAGS = ['-std=c++20', '-DDEBUG']
const WARNINGS = ['-Wall', '-Wextra', '-Wsuggest-override']

/** The dependencies' headers, laid out as prefab does. */
export async function dependencyHeaders(root?: string) {
  const { modules, jsi, NitroModules, NitroImage, VisionCamera } = await dependencyFolders(root)
  const folder = await cached('c++-headers', [modules, contentsOf('cpp.ts')], (folder) => {
    flatten(filesIn(NitroModules, 'cpp/core/**/*.hpp'), path.join(folder, 'NitroModules'))
    flatten(filesIn(NitroImage, 'nitrogen/generated/shared/*/*.hpp'), path.join(folder, 'NitroImage'))
    flatten(filesIn(VisionCamera, 'nitrogen/generated/shared/*/*.hpp'), path.join(folder, 'VisionCamera'))
  })
  const jni = filesIn(await javaHome(), 'include/**/jni{,_md}.h').map((file) => path.dirname(file))
  return [folder, jsi, path.join(STAND_INS, 'c++'), ...jni]
}

/** It sees the headers of the package's dependencies, and none of its own. */
async function bareCompiler(root?: string): Promise<Command> {
  const includes = (await dependencyHeaders(root)).flatMap((folder) => ['-isystem', folder])
  return [await tool('g++'), ...FLAGS, ...includes]
}

async function compiler(root: string): Promise<Command> {
  const headers = filesIn(root, 'cpp/**/*.{h,hpp}').map((file) => path.dirname(file))
  const generated = [path.join(root, SHARED), path.join(root, 'nitrogen/generated/android')]
  return [
    ...(await bareCompiler(root)),
    ...[...new Set(headers), ...generated].map((folder) => `-I${folder}`),
  ]
}

/** The flags that load what every spec includes anyway from a precompiled header. */
async function precompiledNitro(root?: string) {
  const command = await bareCompiler(root)
  const version = await outputOf([command[0], '--version'])
  const folder = await cached('c++-precompiled', [command, version], async (folder) => {
    const header = path.join(folder, 'nitro.hpp')
    writeFileSync(header, '#include <NitroModules/HybridObject.hpp>\n')
    await outputOf([...command, header, '-o', `${header}.gch`])
  })
  return ['-include', path.join(folder, 'nitro.hpp')]
}

/** One translation unit of many files, so that the templates they share are instantiated once. */
function unit(file: string, includes: string[], rest: string[] = []) {
  writeFileSync(file, [...includes.map((include) => `#include "${include}"`), ...rest, ''].join('\n'))
  return file
}

/** A class that misses an override still compiles, until something creates it. */
function classChecks(root: string, work: string) {
  const { cxxNamespace, autolinking = {} } = nitroConfigOf(root)
  const qualified = (name: string) => ['margelo', 'nitro', ...cxxNamespace, name].join('::')
  const headers = filesIn(root, 'cpp/**/Hybrid*.hpp')
  const registered = Object.values<object>(autolinking)
    .flatMap((entry) => Object.values(entry))
    .filter(({ language }) => language === 'c++')
    .map(({ implementationClassName }) => implementationClassName as string)
  const concrete = headers.map((file) => path.basename(file, '.hpp'))
  return unit(path.join(work, 'classes.cpp'), headers, [
    ...concrete.map(
      (name) => `static_assert(!std::is_abstract_v<${qualified(name)}>, "${name} is abstract");`,
    ),
    ...registered.map((name) => `static_assert(std::is_default_constructible_v<${qualified(name)}>);`),
  ])
}

/** A file with an unnamed namespace stays alone, since another may have the same names in its own. */
function inUnits(files: string[], work: string) {
  const alone = files.filter((file) => /^namespace \{$/m.test(readFileSync(file, 'utf8')))
  return [
    unit(
      path.join(work, 'own.cpp'),
      files.filter((file) => !alone.includes(file)),
    ),
    ...alone,
  ]
}

/** Each of the package's own files is compiled alone, as in a real build, unless `unity` trades that for time. */
export async function compileCpp(root: string, { unity = false } = {}) {
  const command: Command = [
    ...(await compiler(root)),
    ...WARNINGS,
    '-fsyntax-only',
    ...(await precompiledNitro(root)),
  ]
  return inTemporaryFolder(async (work) => {
    const own = filesIn(root, 'cpp/**/*.cpp', 'android/src/main/cpp/**/*.cpp')
    const units = [
      unit(path.join(work, 'specs.cpp'), filesIn(path.join(root, SHARED), '*.cpp')),
      classChecks(root, work),
      ...(unity ? inUnits(own, work) : own),
    ]
    const problems: Problem[] = []
    for (const file of units) problems.push(...problemsIn(await execute([...command, file]), root))
    return distinct(problems)
  })
}

/** Nitro's core, JSI and the specs of a frame, built once. */
async function dependencyObjects() {
  const command: Command = [...(await bareCompiler()), ...(await precompiledNitro())]
  const { jsi, NitroModules, VisionCamera } = await dependencyFolders()
  const [headers] = await dependencyHeaders()
  const folder = await cached('c++-objects', [command, contentsOf('stand-ins/c++/**')], async (folder) => {
    // Copied away from their headers, so that `#pragma once` meets each header under one path.
    const nitro = filesIn(NitroModules, 'cpp/core/**/*.cpp')
    const specs = filesIn(
      path.join(VisionCamera, SHARED),
      'Hybrid{Frame,FramePlane,Depth,CameraCalibrationData}Spec.cpp',
    )
    flatten([...nitro, ...specs, path.join(STAND_INS, 'c++/platform.cpp')], path.join(folder, 'sources'))
    const all = unit(path.join(folder, 'all.cpp'), [
      ...filesIn(folder, 'sources/*'),
      path.join(jsi, 'jsi/jsi.cpp'),
    ])
    const includes = ['NitroModules', 'VisionCamera'].map((name) => `-I${path.join(headers, name)}`)
    await outputOf([...command, ...includes, '-c', all, '-o', path.join(folder, 'all.o')])
  })
  return path.join(folder, 'all.o')
}

/** `main` declares `int main`. AddressSanitizer watches it and the package's code. */
export async function runCpp(root: string, { main, sources, args = [] }: Program) {
  const command = await compiler(root)
  const objects = await dependencyObjects()
  return inTemporaryFolder(async (work) => {
    const files = filesIn(root, ...(sources ?? ['cpp/**/*.cpp', 'nitrogen/generated/shared/*/*.cpp']))
    const source = unit(path.join(work, 'main.cpp'), files, [main])
    const program = path.join(work, 'main')
    await outputOf([...command, '-fsanitize=address', source, objects, '-pthread', '-o', program])
    return outputOf([program, ...args], { env: { ASAN_OPTIONS: 'detect_leaks=0' } })
  })
}
