// A package's Android side as a Node addon that starts a JVM.
import path from 'node:path'
import { cacheFolder } from '../../files/cache-folder.js'
import { androidAssets } from '../assets.js'
import type { Build, BuiltAddon } from '../backend.js'
import { clone, digest, produce } from '../cache.js'
import { compileAndLink } from '../cpp/build.js'
import { findCompiler } from '../cpp/objects.js'
import { CompileFailure } from '../failures.js'
import { compileClasses, reactPackageOf } from './classes.js'
import { jniUnits } from './jni.js'
import { compileShadows } from './library.js'
import { findToolchain } from './toolchain.js'

/** Waits for all jobs. Compile errors in Kotlin and C++ are thrown together, and win over a missing tool or SDK. */
async function allCompiled<T extends unknown[]>(jobs: { [K in keyof T]: Promise<T[K]> }): Promise<T> {
  const outcomes = await Promise.allSettled(jobs)
  const outputs = outcomes.flatMap((one) =>
    one.status === 'rejected' && one.reason instanceof CompileFailure ? one.reason.output.trimEnd() : [],
  )
  if (outputs.length > 0) throw new CompileFailure(outputs.join('\n'))
  return Promise.all(jobs)
}

/** @param shrink Replaces the class path, as R8 does in an app's release build. */
export async function buildKotlin(
  build: Build,
  shrink?: (classpath: string[], reactPackage: string) => Promise<string[]>,
): Promise<BuiltAddon> {
  const compiler = findCompiler()
  const toolchain = await findToolchain(build.root, build)
  const [classes, shadows, linked] = await allCompiled([
    compileClasses(toolchain, build),
    compileShadows(toolchain, build),
    jniUnits(toolchain, build).then((units) => compileAndLink(compiler, units, build)),
  ])
  const reactPackage = reactPackageOf(build.root)
  const classpath = [
    ...(shrink ? await shrink(classes, reactPackage) : classes),
    ...(await androidAssets(build)),
  ]
  // An addon is bound to its classes once it is loaded, so each set of classes gets a copy of its own.
  const addon = await produce(`${digest(linked, shadows, ...classpath)}.node`, (file) => clone(linked, file))
  const { libjvm } = toolchain.jdk
  const crashLog = path.join(cacheFolder(), 'jvm-crash-%p.log')
  const library = build.pkg.androidCxxLibName
  // In the order of `Settings` in Jvm.hpp.
  return { addon, settings: [libjvm, shadows, crashLog, addon, library, reactPackage, shadows, ...classpath] }
}
