// A package's Android side as a Node addon that starts a JVM.
import path from 'node:path'
import { packageOf } from '../../authored/classes/source-file.js'
import { UserError } from '../../diagnostics/user-error.js'
import { cacheFolder } from '../../files/cache-folder.js'
import { isUrl } from '../../model/declaration.js'
import { readSource } from '../../syntax/source.js'
import { androidAssets } from '../assets.js'
import type { Build, BuiltAddon } from '../backend.js'
import { clone, digest, produce } from '../cache.js'
import { compileAndLink } from '../cpp/build.js'
import { findCompiler } from '../cpp/objects.js'
import { mavenLibrariesOf, mlKitPartFor } from '../detectors/stand-ins.js'
import { CompileFailure } from '../failures.js'
import { filesIn, installedModules, linkedModulesOf } from '../modules.js'
import { allFinished } from '../tool.js'
import { compileModule, kotlincArguments, type Module } from './compile.js'
import { explainFailure, type CompileContext } from './errors.js'
import { jarsOf } from './jdk.js'
import { jniUnits } from './jni.js'
import { compileLibrary, compileMlKit, compileShadows, GENERATED_KOTLIN } from './library.js'
import { spell } from './maven/coordinates.js'
import { resolveLibraries } from './maven/resolve.js'
import { findToolchain, type Toolchain } from './toolchain.js'

const AUTHORED = 'android/src/main/{java,kotlin}/**/*.{kt,java}'

/** Libraries that are not fetched: the toolchain or a stand-in has them, and Android's coroutines need its main thread. */
const PROVIDED = [
  'androidx.annotation:*',
  'androidx.camera:*',
  'com.facebook.fbjni:*',
  'com.facebook.react:*',
  'org.jetbrains:annotations',
  'org.jetbrains.kotlinx:kotlinx-coroutines-android',
]
/** VisionCamera's specs refer to nitro-image's. */
const ALWAYS_COMPILED = ['react-native-vision-camera', 'react-native-nitro-image']

const REACT_PACKAGE = /\bclass\s+(\w+)(?:(?!\bclass\b)[^{])*\b(?:Base|Turbo)?ReactPackage\b/

/** What a library's builds for Android and for the JVM share, as `onnxruntime-android` and `onnxruntime` do. */
const familyOf = (coordinates: string): string =>
  coordinates
    .split(':', 2)
    .join(':')
    .replace(/-(android|jvm)$/, '')

async function packageModule(toolchain: Toolchain, build: Build): Promise<Module & CompileContext> {
  const { root, desktop, onProgress } = build
  const { android } = build.declaration
  const own = mavenLibrariesOf(build)
  // Gradle's cache may hold the real ML Kit, which needs a phone's native code.
  const isReplaced = (one: string): boolean => desktop.dependencies.map(familyOf).includes(familyOf(one))
  const fetched = own.filter((one) => !mlKitPartFor(one) && !isReplaced(one))
  // Of two classes of one name, the first on the class path counts.
  const coordinates = [...toolchain.kotlinLibraries.map(spell), ...desktop.dependencies, ...fetched]
  const repositories = android.repositories.map((place) => (isUrl(place) ? place : path.join(root, place)))
  const declaredJars = android.libraries
    .filter((library) => library.endsWith('.jar'))
    .map((jar) => path.join(root, jar))
  const { files, unavailable } = await resolveLibraries(coordinates, { onProgress, repositories }, PROVIDED)
  const bundled = filesIn(root, ['android/libs/*.{jar,aar}'])
  const jars = await jarsOf(toolchain.jdk, [...new Set([...files, ...declaredJars, ...bundled])])
  const always = installedModules(build).filter(({ packageName }) => ALWAYS_COMPILED.includes(packageName))
  const modules = [...always, ...linkedModulesOf(build, ['android'])]
  const moduleFolders = [...new Set(modules.map(({ folder }) => folder))]
  const library = await compileLibrary(toolchain, root, moduleFolders, build)
  const mlKit = await compileMlKit(toolchain, own, library, build)
  return {
    label: "the package's Kotlin",
    sources: filesIn(root, [AUTHORED, GENERATED_KOTLIN]),
    classpath: [library, ...mlKit, ...jars, ...toolchain.platformJars],
    owner: 'author',
    unavailable,
    moduleFolders,
  }
}

/** Gives the class path that runs the package: its own classes, then Nitro's and VisionCamera's, then the rest. */
async function compileClasses(toolchain: Toolchain, build: Build): Promise<string[]> {
  const module = await packageModule(toolchain, build)
  const classes = await compileModule(toolchain, module, build).catch((thrown: unknown) => {
    throw thrown instanceof CompileFailure ? explainFailure(thrown.output, module) : thrown
  })
  return [classes, ...module.classpath]
}

/** The bare command that compiles a package's Kotlin into a folder, for the benchmark to compare with. */
export async function kotlincCommand(build: Build, output: string): Promise<string[]> {
  const toolchain = await findToolchain(build.root)
  const module = await packageModule(toolchain, build)
  return [toolchain.jdk.java.file, ...kotlincArguments(toolchain, module, output)]
}

/** The full name of the class that autolinking would make. */
export function reactPackageOf(root: string): string {
  for (const file of filesIn(root, [AUTHORED])) {
    const source = readSource(file)
    const name = REACT_PACKAGE.exec(source.code)?.[1]
    if (name) return [packageOf(source), name].filter(Boolean).join('.')
  }
  throw new UserError(
    'The package has no ReactPackage, so nothing loads its classes',
    'Run `frame-plugin doctor`, which shows what to add',
    1,
  )
}

/** @param shrink Replaces the class path, as R8 does in an app's release build. */
export async function buildKotlin(
  build: Build,
  shrink?: (classpath: string[], reactPackage: string) => Promise<string[]>,
): Promise<BuiltAddon> {
  const compiler = findCompiler()
  const toolchain = await findToolchain(build.root, build)
  const [classes, shadows, linked] = await allFinished([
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
