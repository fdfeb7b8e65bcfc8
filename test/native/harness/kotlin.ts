import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { cached } from '../../support/packages.js'
import { problemsIn } from './problems.js'
import { execute, inTemporaryFolder, outputOf, type Command } from './process.js'
import { contentsOf, dependencyFolders, filesIn, STAND_INS, type Program } from './sources.js'
import { javaHome, kotlinHome } from './toolchains.js'

const GENERATED = 'nitrogen/generated/android/kotlin/**/*.kt'
const SOURCES = ['android/src/main/{java,kotlin}/**/*.kt', GENERATED]

// A compile is over before the optimising JIT would pay.
const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xms512m', '-Xmx4g', '-Xss8m']

const java = async (...args: string[]): Promise<Command> => [
  path.join(await javaHome(), 'bin/java'),
  ...QUICK_START,
  ...args,
]

async function kotlinc(files: string[], classpath: string, work: string) {
  const home = await kotlinHome()
  const list = path.join(work, 'sources.txt')
  writeFileSync(list, files.map((file) => JSON.stringify(file)).join('\n'))
  const compiler = [
    '-cp',
    path.join(home, 'lib/kotlin-compiler.jar'),
    'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler',
  ]
  const flags = [
    '-kotlin-home',
    home,
    '-no-reflect',
    '-Xdisable-default-scripting-plugin',
    '-Xreport-all-warnings',
  ]
  return java(...compiler, ...flags, '-cp', classpath, '-d', path.join(work, 'classes'), `@${list}`)
}

/** Nitro, nitro-image and VisionCamera, built once over the stand-ins. */
async function dependencyClasspath() {
  const home = await kotlinHome()
  const libraries = filesIn(home, 'lib/{kotlin-stdlib,kotlinx-coroutines-core-jvm}.jar').join(path.delimiter)
  const { modules, NitroModules, NitroImage, VisionCamera } = await dependencyFolders()
  const key = [home, modules, contentsOf('kotlin.ts', 'stand-ins/android/**')]
  const folder = await cached('kotlin', key, async (folder) => {
    const files = [
      ...filesIn(STAND_INS, 'android/**/*.kt'),
      ...filesIn(NitroModules, 'android/core/main/java/**/*.kt', 'android/src/main/java/**/views/*.kt'),
      ...filesIn(NitroImage, GENERATED, '!**/views/**'),
      ...filesIn(VisionCamera, GENERATED, '!**/views/**', 'android/src/main/**/public/NativeFrame.kt'),
    ]
    await outputOf(await kotlinc(files, libraries, folder))
  })
  return [path.join(folder, 'classes'), libraries].join(path.delimiter)
}

export async function compileKotlin(root: string) {
  const classpath = await dependencyClasspath()
  return inTemporaryFolder(async (work) => {
    const command = await kotlinc(filesIn(root, ...SOURCES), classpath, work)
    return problemsIn(await execute(command, { cwd: root }), root)
  })
}

/** `main` declares `fun main`, in any package. What JNI implements, such as `ArrayBuffer`, cannot run. */
export async function runKotlin(root: string, { main, sources = SOURCES, args = [] }: Program) {
  const classpath = await dependencyClasspath()
  return inTemporaryFolder(async (work) => {
    const entry = path.join(work, 'Main.kt')
    writeFileSync(entry, main)
    await outputOf(await kotlinc([entry, ...filesIn(root, ...sources)], classpath, work))
    const mainClass = [/^package (\S+)/m.exec(main)?.[1], 'MainKt'].filter(Boolean).join('.')
    const classes = [path.join(work, 'classes'), classpath].join(path.delimiter)
    return outputOf(await java('-ea', '-cp', classes, mainClass, ...args))
  })
}
