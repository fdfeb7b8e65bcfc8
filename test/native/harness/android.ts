// More of an Android build than the desktop runner has: checks of JNI, shrinking, and React's renderer.
import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { readCurrentPackage } from '../../../src/desktop/build.js'
import { unpack } from '../../../src/desktop/kotlin/jdk.js'
import { buildKotlin } from '../../../src/desktop/kotlin/build.js'
import { jniUnits } from '../../../src/desktop/kotlin/jni.js'
import { resolveLibraries } from '../../../src/desktop/kotlin/maven/resolve.js'
import { scratch } from '../../support/workspace.js'
import { kotlinToolchain } from './kotlin.js'
import { problemsIn } from './problems.js'
import { execute, outputOf } from './process.js'
import { dependencyFolders, filesIn, flatten } from './sources.js'
import { tool } from './toolchains.js'

const PROGUARD = 'com.guardsquare:proguard-base:7.7.0'

/** The variables under which a misuse of JNI ends the process, or prints a `JNI_COMPLAINT`. */
export const CHECKED_JNI = { JAVA_TOOL_OPTIONS: '-Xcheck:jni' }
export const JNI_COMPLAINT = /WARNING|FATAL ERROR/

/** What the Android Gradle Plugin's default file says of enums and of `@Keep`. */
const OF_ANDROID = `-keepattributes *Annotation*, Signature, InnerClasses, EnclosingMethod
-keepclassmembers enum * { public static **[] values(); public static ** valueOf(java.lang.String); }
-keep @androidx.annotation.Keep class * { *; }
-keepclasseswithmembers class * { @androidx.annotation.Keep <methods>; }
-keepclasseswithmembers class * { @androidx.annotation.Keep <fields>; }
-keepclasseswithmembers class * { @androidx.annotation.Keep <init>(...); }
-keepclassmembers class kotlinx.coroutines.** { volatile <fields>; }
-keepclassmembers class kotlin.coroutines.SafeContinuation { volatile <fields>; }`

/** A package's build with its classes, Nitro's and Kotlin's shrunk and renamed by ProGuard, under React Native's rules. */
export const shrunk = async (root: string) => buildKotlin(await readCurrentPackage(root), shrink)

async function shrink(classpath: string[], reactPackage: string) {
  const toolchain = await kotlinToolchain()
  const { jdk, reactAndroid, platformJars } = toolchain
  const [, react] = platformJars
  const android = platformJars.at(-1)
  const output = path.join(scratch(), 'shrunk.jar')
  const program = classpath.filter((one) => one !== react && one !== android)
  const rules = [
    ...program.map((one) => `-injars '${one}'(!META-INF/**)`),
    `-outjars '${output}'`,
    `-libraryjars '${react}'`,
    `-libraryjars '${android}'(android/content/Context*,android/content/res/Asset*,android/media/Image*,android/graphics/*,android/view/View.class,dalvik/**)`,
    `-libraryjars '${jdk.home}/jmods/java.base.jmod'(java/**)`,
    '-dontoptimize -dontwarn ** -dontnote **',
    // An app's list of packages names it.
    `-keep class ${reactPackage} { <init>(); }`,
    OF_ANDROID,
    readFileSync(path.join(await unpack(jdk, reactAndroid, ['proguard.txt']), 'proguard.txt'), 'utf8'),
  ]
  writeFileSync(`${output}.pro`, rules.join('\n'))
  const { files } = await resolveLibraries([PROGUARD], {})
  const java = [jdk.java.file, '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'] as const
  await outputOf([...java, '-cp', files.join(path.delimiter), 'proguard.ProGuard', `@${output}.pro`])
  return [output, react, android]
}

const REACT_HEADERS = 'prefab/modules/reactnative/include'
/** Those of the NDK and of nitrogen's CMake file, less the ones that are about Android's C and C++ libraries. */
const REACT_FLAGS = [
  'ANDROID',
  'RN_SERIALIZABLE_STATE',
  'FOLLY_NO_CONFIG',
  'FOLLY_HAVE_CLOCK_GETTIME',
  'FOLLY_CFG_NO_COROUTINES',
  'FOLLY_MOBILE',
]

/** React is written for clang, and for a later library than that of g++ 12. */
const FORMAT = `#include <string>
#if !__has_include(<format>)
namespace std { template <typename... Values> string format(const char*, Values&&...); }
#endif
`

/** Compiles what hands a view its props, with the headers in React Native's AAR. The desktop runner leaves it out. */
export async function compileViews(root: string) {
  const toolchain = await kotlinToolchain(root)
  const units = await jniUnits(toolchain, await readCurrentPackage(root))
  const { flags } = units.find(({ label }) => label === "nitrogen's JNI")
  const react = path.join(await unpack(toolchain.jdk, toolchain.reactAndroid, [REACT_HEADERS]), REACT_HEADERS)
  const sources = filesIn(root, 'nitrogen/generated/{android,shared}/c++/views/*.cpp')
  if (sources.length === 0) throw new Error('The package has no view')
  const work = scratch({ 'views.cpp': FORMAT + sources.map((file) => `#include "${file}"\n`).join('') })
  const { NitroModules } = await dependencyFolders(root)
  flatten(filesIn(NitroModules, '{cpp,android/src/main/cpp}/views/*.hpp'), path.join(work, 'NitroModules'))
  const nitro = flags.find((one) => path.basename(one).startsWith('runtime-'))
  const outcome = await execute([
    await tool('g++'),
    ...flags.filter((one) => !one.includes('no-renderer')),
    ...REACT_FLAGS.map((name) => `-D${name}=1`),
    ...[work, react, path.join(nitro, 'NitroModules')].flatMap((folder) => ['-isystem', folder]),
    ...['-fpermissive', '-fsyntax-only', path.join(work, 'views.cpp')],
  ])
  return problemsIn(outcome, root)
}
