// A package's Android side as a Node addon that starts a JVM.
import { constants, copyFileSync } from 'node:fs'
import path from 'node:path'
import { cacheFolder } from '../../files/cache-folder.js'
import type { PackageConfig } from '../../package/config.js'
import { androidAssets } from '../assets.js'
import type { Backend, BuildOptions, Built } from '../backend.js'
import { digest, produce } from '../cache.js'
import { linkAddon } from '../cpp/build.js'
import { findCompiler } from '../cpp/compiler.js'
import { compileUnits } from '../cpp/objects.js'
import { CompileFailure } from '../failures.js'
import type { Tool } from '../tool.js'
import { compileClasses, reactPackageOf } from './classes.js'
import { jniUnits } from './jni.js'
import { compileShadows } from './library.js'
import { findToolchain, type Toolchain } from './toolchain.js'

/** All that loading needs. */
export interface KotlinBuild {
  libjvm: string
  /** The folder with the launcher and the shadows of Android's classes. */
  shadows: string
  /** The addon, which knows nothing of the classes. */
  linked: string
  /** The name by which the package loads its library. */
  library: string
  reactPackage: string
  /** It starts with the package's classes, and then Nitro's and VisionCamera's. */
  classpath: string[]
  /** More of the class path, with the package's assets if it has any. */
  assets: string[]
}

async function linkJni(
  compiler: Tool,
  toolchain: Toolchain,
  config: PackageConfig,
  options: BuildOptions,
): Promise<string> {
  const objects = await compileUnits(compiler, await jniUnits(toolchain, config, options), options)
  return linkAddon(compiler, objects, config, options)
}

/** Waits for all. Errors in Kotlin and in C++ are reported together, and before what cannot be built here. */
async function allCompiled(jobs: Promise<unknown>[]): Promise<void> {
  const outcomes = await Promise.allSettled(jobs)
  const outputs = outcomes.flatMap((one) =>
    one.status === 'rejected' && one.reason instanceof CompileFailure ? one.reason.output.trimEnd() : [],
  )
  if (outputs.length > 0) throw new CompileFailure(outputs.join('\n'))
  await Promise.all(jobs)
}

export async function compileKotlin(config: PackageConfig, options: BuildOptions = {}): Promise<KotlinBuild> {
  const compiler = findCompiler()
  const toolchain = await findToolchain(config.root, options)
  const classes = compileClasses(toolchain, config, options)
  const shadows = compileShadows(toolchain, options)
  const linked = linkJni(compiler, toolchain, config, options)
  await allCompiled([classes, shadows, linked])
  return {
    libjvm: toolchain.jdk.libjvm,
    shadows: await shadows,
    linked: await linked,
    library: config.pkg.androidCxxLibName,
    reactPackage: reactPackageOf(config.root),
    classpath: await classes,
    assets: await androidAssets(config),
  }
}

/** An addon is bound to its classes once it is loaded, so each set of classes gets a copy of its own. */
export async function loadable(build: KotlinBuild): Promise<Built> {
  const { libjvm, shadows, linked, library, reactPackage } = build
  const classpath = [...build.classpath, ...build.assets]
  const addon = await produce(`${digest(linked, shadows, ...classpath)}.node`, (file) =>
    copyFileSync(linked, file, constants.COPYFILE_FICLONE),
  )
  const crashLog = path.join(cacheFolder(), 'jvm-crash-%p.log')
  // In the order of `Settings` in Jvm.hpp.
  return { addon, settings: [libjvm, shadows, crashLog, addon, library, reactPackage, shadows, ...classpath] }
}

export const buildKotlin: Backend = async (config, options) => loadable(await compileKotlin(config, options))
