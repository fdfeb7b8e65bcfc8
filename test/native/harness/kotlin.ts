// Kotlin alone, with the compiler and the class path of the desktop build.
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { mavenLibrariesOf } from '../../../src/desktop/detectors/stand-ins.js'
import { kotlincArguments } from '../../../src/desktop/kotlin/compile.js'
import { compileLibrary, compileMlKit, GENERATED_KOTLIN } from '../../../src/desktop/kotlin/library.js'
import { findToolchain } from '../../../src/desktop/kotlin/toolchain.js'
import { readPackage } from '../../../src/package/config.js'
import { readDeclaration } from '../../../src/package/declaration/index.js'
import { problemsIn } from './problems.js'
import { execute, inTemporaryFolder, outputOf, type Command } from './process.js'
import { dependencyFolders, filesIn, type Program } from './sources.js'
import { tool } from './toolchains.js'

const SOURCES = ['android/src/main/{java,kotlin}/**/*.kt', GENERATED_KOTLIN]

/** Installs what the desktop build of Kotlin takes from this computer, and gives what it finds. */
export async function kotlinToolchain(root?: string) {
  for (const name of ['javac', 'mvn', 'g++'] as const) await tool(name)
  return findToolchain(path.dirname((await dependencyFolders(root)).modules))
}

async function kotlinc(root: string, sources: string[], output: string) {
  const toolchain = await kotlinToolchain(root)
  const { modules, VisionCamera, NitroImage } = await dependencyFolders(root)
  const library = await compileLibrary(toolchain, path.dirname(modules), [VisionCamera, NitroImage])
  const config = readPackage(root)
  const libraries = Array.isArray(config) ? [] : mavenLibrariesOf({ ...config, ...readDeclaration(config) })
  const mlKit = await compileMlKit(toolchain, libraries, library)
  const classpath = [library, ...mlKit, ...toolchain.kotlinJars, ...toolchain.platformJars]
  const java = toolchain.jdk.java.file
  const args = kotlincArguments(toolchain, { sources, classpath }, output)
  return { java, classpath, command: [java, ...args, '-Xreport-all-warnings'] as Command }
}

export function compileKotlin(root: string) {
  return inTemporaryFolder(async (work) => {
    const { command } = await kotlinc(root, filesIn(root, ...SOURCES), work)
    return problemsIn(await execute(command, { cwd: root }), root)
  })
}

/** `main` declares `fun main`, in any package. What JNI implements, such as `ArrayBuffer`, cannot run. */
export function runKotlin(root: string, { main, sources = SOURCES, args = [] }: Program) {
  return inTemporaryFolder(async (work) => {
    const entry = path.join(work, 'Main.kt')
    writeFileSync(entry, main)
    const { java, classpath, command } = await kotlinc(root, [entry, ...filesIn(root, ...sources)], work)
    await outputOf(command)
    const mainClass = [/^package (\S+)/m.exec(main)?.[1], 'MainKt'].filter(Boolean).join('.')
    return outputOf([java, '-ea', '-cp', [work, ...classpath].join(path.delimiter), mainClass, ...args])
  })
}
