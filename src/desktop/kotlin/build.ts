// A package's Android side as a Node addon that starts a JVM.
import { constants, copyFileSync } from 'node:fs'
import path from 'node:path'
import { cacheFolder } from '../../files/cache-folder.js'
import { androidAssets } from '../assets.js'
import type { Backend, Build, Built } from '../backend.js'
import { digest, produce } from '../cache.js'
import { compileAndLink } from '../cpp/build.js'
import { findCompiler } from '../cpp/objects.js'
import { CompileFailure } from '../failures.js'
import { compileClasses, reactPackageOf } from './classes.js'
import { jniUnits } from './jni.js'
import { compileShadows } from './library.js'
import { findToolchain } from './toolchain.js'

interface KotlinBuild {
  libjvm: string
  /** The folder with the launcher and the shadows of Android's classes. */
  shadows: string
  /** The linked addon. It does not depend on the Kotlin classes. */
  linked: string
  /** The name by which the package loads its library. */
  library: string
  reactPackage: string
  /** It starts with the package's classes, and then Nitro's and VisionCamera's. */
  classpath: string[]
  /** More of the class path, with the package's assets if it has any. */
  assets: string[]
}

/** Waits for all jobs. Compile errors in Kotlin and C++ are thrown together, and win over a missing tool or SDK. */
async function allCompiled(jobs: Promise<unknown>[]): Promise<void> {
  const outcomes = await Promise.allSettled(jobs)
  const outputs = outcomes.flatMap((one) =>
    one.status === 'rejected' && one.reason instanceof CompileFailure ? one.reason.output.trimEnd() : [],
  )
  if (outputs.length > 0) throw new CompileFailure(outputs.join('\n'))
  await Promise.all(jobs)
}

export async function compileKotlin(build: Build): Promise<KotlinBuild> {
  const compiler = findCompiler()
  const toolchain = await findToolchain(build.root, build)
  const classes = compileClasses(toolchain, build)
  const shadows = compileShadows(toolchain, build)
  const linked = jniUnits(toolchain, build).then((units) => compileAndLink(compiler, units, build))
  await allCompiled([classes, shadows, linked])
  return {
    libjvm: toolchain.jdk.libjvm,
    shadows: await shadows,
    linked: await linked,
    library: build.pkg.androidCxxLibName,
    reactPackage: reactPackageOf(build.root),
    classpath: await classes,
    assets: await androidAssets(build),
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

export const buildKotlin: Backend = async (build) => loadable(await compileKotlin(build))
