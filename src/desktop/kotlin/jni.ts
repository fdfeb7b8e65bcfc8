// fbjni, Nitro, the modules' JNI and the package's own library as one Node addon.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { cppNamespace } from '../../model/native-names.js'
import { TOOL_ROOT } from '../../package/tool.js'
import type { Build } from '../backend.js'
import { authorIncludes, authorUnit, authorUnits, COMMON_FLAGS, sourcesIn } from '../cpp/classes.js'
import {
  asSystemIncludes,
  filesBehind,
  flattened,
  folderOf,
  runtimeHeaders,
  SHARED_SPECS,
  STILL_SPEC,
  type TextFile,
} from '../cpp/headers.js'
import { generatedUnit, runtimeUnit, unitySource, type Unit } from '../cpp/objects.js'
import { MissingTool } from '../failures.js'
import { filesIn, installedModules, linkedModulesOf, visionCamera, type InstalledModule } from '../modules.js'
import { unpack } from './jdk.js'
import type { Toolchain } from './toolchain.js'

const TEMPLATES = path.join(TOOL_ROOT, 'templates/desktop/kotlin')
const AUTHORS_JNI = 'android/src/main/cpp'
/** `JThreadUtils.hpp` has no include guard, so the second source that includes it goes into another unit. */
const SECOND_USER_OF_THREAD_UTILS = 'NitroModules/UIThreadDispatcher.cpp'

const JNI_SPECS = 'nitrogen/generated/android/c++'
const ON_LOAD = 'nitrogen/generated/android/*OnLoad.cpp'

const FBJNI_SOURCES = 'prefab/modules/fbjni/include'
const FIND_CLASS = 'env->FindClass(name)'
const REGISTRATION = /^ *[\w:]*::(J\w+?)(?:_cxx|::CxxPart)::registerNatives\(\);$/gm

/** A folder's files, by their paths in it. */
function contentsOf(folder: string, patterns: string[]): TextFile[] {
  return filesIn(folder, patterns).map((file) => [path.relative(folder, file), readFileSync(file, 'utf8')])
}

/** An include path with fbjni's headers and sources. It finds classes as `Jvm.hpp` says. */
async function fbjniHeaders({ jdk, fbjni }: Toolchain): Promise<string> {
  const folder = path.join(await unpack(jdk, fbjni, [FBJNI_SOURCES]), FBJNI_SOURCES)
  const files = new Map(contentsOf(folder, ['**/*.{h,cpp}']))
  const main = files.get('fbjni/fbjni.cpp') ?? ''
  if (!main.includes(FIND_CLASS))
    throw new MissingTool(
      `${fbjni} does not hold the sources that are expected`,
      'Update create-frame-plugin',
    )
  const redirected = main.replace(FIND_CLASS, 'frame_plugin::jvm::findClass(env, name)')
  files.set('fbjni/fbjni.cpp', `#include <jni/Jvm.hpp>\n${redirected}`)
  return folderOf('fbjni', [...files])
}

/** An include path with one module's shared and JNI specs, as its prefab has them. */
function prefabHeaders({ androidCxxLibName, folder }: InstalledModule): Promise<string> {
  const files = filesIn(folder, [`${SHARED_SPECS}/*.{hpp,cpp}`, `${JNI_SPECS}/*.{hpp,cpp}`, ON_LOAD])
  return folderOf(androidCxxLibName, flattened(androidCxxLibName, files))
}

/**
 * An include path that keeps React's renderer out of `OnLoad.cpp`. A view's class and the JNI of its spec are built,
 * and what hands it its props is not.
 */
function withoutRenderer(root: string, namespace: string): Promise<string> {
  const files = filesIn(root, [`${JNI_SPECS}/views/*StateUpdater.hpp`]).map((file): TextFile => {
    const name = path.basename(file, '.hpp')
    const text = `namespace ${namespace}::views {\nstruct ${name} {\n  static void registerNatives() {}\n};\n}\n`
    return [`views/${name}.hpp`, text]
  })
  return folderOf('no-renderer', files)
}

/** A source with these files of modules, and a function that registers their natives as each module's `OnLoad.cpp` does. */
function specsSource(functionName: string, files: string[]): Promise<string> {
  const folders = [...new Set(files.map((file) => path.dirname(file)))]
  const statements = folders.flatMap((folder) =>
    filesIn(folder, ['*OnLoad.cpp'])
      .flatMap((onLoad) => [...readFileSync(onLoad, 'utf8').matchAll(REGISTRATION)])
      .filter(([, name]) => files.includes(path.join(folder, `${name}.hpp`)))
      .map(([statement]) => `${statement}\n`),
  )
  const sources = files.filter((file) => file.endsWith('.cpp'))
  return unitySource(sources, `void ${functionName}() {\n${statements.join('')}}\n`)
}

/** The files of other modules' objects, such as `Photo`, that the package's generated code leads to. */
function specsBehind(generated: string[], prefabs: string[]): string[] {
  // A still picture is a Kotlin object, also where only a C++ class takes one.
  const stills = filesBehind(generated, prefabs).flatMap((file) =>
    STILL_SPEC.test(file) ? path.join(path.dirname(file), `J${path.basename(file, '.cpp')}.hpp`) : [],
  )
  return filesBehind([...generated, ...stills], prefabs)
}

/** The linker keeps the first copy of an inline function, so the optimised units come first. */
export async function jniUnits(toolchain: Toolchain, build: Build): Promise<Unit[]> {
  const { root, pkg } = build
  const runtime = await runtimeHeaders(root, ['android/core/main/cpp/**/*.{hpp,cpp}'])
  const fbjni = await fbjniHeaders(toolchain)
  const ours = await folderOf('android', contentsOf(TEMPLATES, ['jni/*.hpp', 'ndk/**']))
  const camera = await prefabHeaders(visionCamera(root))
  const installed = await Promise.all(installedModules(build).map(prefabHeaders))
  const linked = await Promise.all(linkedModulesOf(build, ['android']).map(prefabHeaders))

  const base = [
    ...[...COMMON_FLAGS, '-fvisibility=hidden'],
    ...asSystemIncludes([runtime, fbjni, ours, toolchain.jdk.include]),
    ...['-idirafter', path.join(ours, 'ndk')],
  ]
  const ownFolders = [SHARED_SPECS, JNI_SPECS, path.dirname(ON_LOAD), AUTHORS_JNI]
  const packageFlags = [
    ...base,
    ...asSystemIncludes(linked),
    `-I${await withoutRenderer(root, cppNamespace(pkg))}`,
    ...ownFolders.map((folder) => `-I${path.join(root, folder)}`),
    `-DBUILDING_${pkg.androidCxxLibName.toUpperCase()}_WITH_GENERATED_CMAKE_PROJECT`,
  ]
  const flags = [...packageFlags, ...authorIncludes(build)]
  const desktopFlags = [...base, ...asSystemIncludes([camera, path.join(runtime, 'node')])]

  const sources = filesIn(root, [`${SHARED_SPECS}/*.cpp`, `${JNI_SPECS}/*.cpp`, ON_LOAD])
  const generated = [...sources, ...filesIn(root, [`${SHARED_SPECS}/*.hpp`, `${JNI_SPECS}/*.hpp`])]
  const frameSpecs = filesBehind(filesIn(camera, ['VisionCamera/JHybrid{Frame,Depth}Spec.hpp']), [camera])
  const otherSpecs = specsBehind(generated, installed).filter((file) => !frameSpecs.includes(file))
  const desktop = [
    ...filesIn(runtime, ['node/*.cpp', '!node/Platform.cpp', SECOND_USER_OF_THREAD_UTILS]),
    ...filesIn(await folderOf('android', contentsOf(TEMPLATES, ['jni/*.cpp'])), ['jni/*']),
    await specsSource('framePluginRegisterFrames', frameSpecs),
  ]
  const nitro = filesIn(runtime, ['{NitroModules,jsi}/*.cpp', `!${SECOND_USER_OF_THREAD_UTILS}`])
  return [
    ...(await authorUnits(build, packageFlags)),
    ...filesIn(root, [sourcesIn(root, AUTHORS_JNI)]).map((source) => authorUnit(root, source, flags)),
    {
      label: "other modules' specs",
      source: await specsSource('framePluginRegisterOtherSpecs', otherSpecs),
      // Each module has the headers that it links itself.
      flags: [...base, ...asSystemIncludes(installed)],
      owner: 'runtime',
    },
    await generatedUnit("nitrogen's JNI", sources, flags),
    await runtimeUnit('fbjni', filesIn(fbjni, ['**/*.cpp', '!fbjni/OnLoad.cpp']), base),
    await runtimeUnit("the desktop's Android runtime", desktop, desktopFlags),
    await runtimeUnit("Nitro's JNI and JSI", nitro, base),
  ]
}
