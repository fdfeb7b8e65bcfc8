// fbjni, Nitro, the modules' JNI and the package's own library as one Node addon.
import path from 'node:path'
import { cppNamespace } from '../../model/native-names.js'
import { TOOL_ROOT } from '../../package/tool.js'
import type { Build } from '../backend.js'
import { authorIncludes, authorUnit, authorUnits, COMMON_FLAGS, sourcesIn } from '../cpp/classes.js'
import {
  asSystemIncludes,
  filesBehind,
  folderOf,
  runtimeHeaders,
  SHARED_SPECS,
  STILL_SPEC,
} from '../cpp/headers.js'
import { generatedUnit, runtimeUnit, type Unit } from '../cpp/objects.js'
import { filesIn, installedModules, linkedModulesOf, visionCamera } from '../modules.js'
import {
  contentsOf,
  fbjniHeaders,
  JNI_SPECS,
  ON_LOAD,
  prefabHeaders,
  specsSource,
  withoutRenderer,
} from './jni-headers.js'
import type { Toolchain } from './toolchain.js'

const TEMPLATES = path.join(TOOL_ROOT, 'templates/desktop/kotlin')
const AUTHORS_JNI = 'android/src/main/cpp'
/** `JThreadUtils.hpp` has no include guard, so the second source that includes it goes into another unit. */
const SECOND_USER_OF_THREAD_UTILS = 'NitroModules/UIThreadDispatcher.cpp'

interface Headers {
  /** The flags of every unit. */
  base: string[]
  runtime: string
  fbjni: string
  camera: string
}

async function headersOf(toolchain: Toolchain, root: string): Promise<Headers> {
  const runtime = await runtimeHeaders(root, ['android/core/main/cpp/**/*.{hpp,cpp}'])
  const fbjni = await fbjniHeaders(toolchain)
  const ours = await folderOf('android', contentsOf(TEMPLATES, ['jni/*.hpp', 'ndk/**']))
  const base = [
    ...[...COMMON_FLAGS, '-fvisibility=hidden'],
    ...asSystemIncludes([runtime, fbjni, ours, toolchain.jdk.include]),
    ...['-idirafter', path.join(ours, 'ndk')],
  ]
  return { base, runtime, fbjni, camera: await prefabHeaders(visionCamera(root)) }
}

function frameFiles({ camera }: Headers): string[] {
  return filesBehind(filesIn(camera, ['VisionCamera/JHybrid{Frame,Depth}Spec.hpp']), [camera])
}

async function runtimeUnits(headers: Headers): Promise<Unit[]> {
  const { base, runtime, fbjni, camera } = headers
  const desktop = [
    ...filesIn(runtime, ['node/*.cpp', '!node/Platform.cpp', SECOND_USER_OF_THREAD_UTILS]),
    ...filesIn(await folderOf('android', contentsOf(TEMPLATES, ['jni/*.cpp'])), ['jni/*']),
    await specsSource('framePluginRegisterFrames', frameFiles(headers)),
  ]
  const desktopFlags = [...base, ...asSystemIncludes([camera, path.join(runtime, 'node')])]
  const nitro = filesIn(runtime, ['{NitroModules,jsi}/*.cpp', `!${SECOND_USER_OF_THREAD_UTILS}`])
  return [
    await runtimeUnit('fbjni', filesIn(fbjni, ['**/*.cpp', '!fbjni/OnLoad.cpp']), base),
    await runtimeUnit("the desktop's Android runtime", desktop, desktopFlags),
    await runtimeUnit("Nitro's JNI and JSI", nitro, base),
  ]
}

/** The JNI of other modules' objects, such as `Photo`. Each module has the headers that it links itself. */
async function otherSpecsUnit(build: Build, generated: string[], headers: Headers): Promise<Unit> {
  const prefabs = await Promise.all(installedModules(build).map(prefabHeaders))
  const ofFrames = frameFiles(headers)
  // A still picture is a Kotlin object, also where only a C++ class takes one.
  const stills = filesBehind(generated, prefabs).flatMap((file) =>
    STILL_SPEC.test(file) ? path.join(path.dirname(file), `J${path.basename(file, '.cpp')}.hpp`) : [],
  )
  const files = filesBehind([...generated, ...stills], prefabs).filter((file) => !ofFrames.includes(file))
  return {
    label: "other modules' specs",
    source: await specsSource('framePluginRegisterOtherSpecs', files),
    flags: [...headers.base, ...asSystemIncludes(prefabs)],
    owner: 'runtime',
  }
}

/** The linker keeps the first copy of an inline function, so the optimised units come first. */
export async function jniUnits(toolchain: Toolchain, build: Build): Promise<Unit[]> {
  const { root, pkg } = build
  const headers = await headersOf(toolchain, root)
  const linked = await Promise.all(linkedModulesOf(build, ['android']).map(prefabHeaders))
  const ownFolders = [SHARED_SPECS, JNI_SPECS, path.dirname(ON_LOAD), AUTHORS_JNI]
  const packageFlags = [
    ...headers.base,
    ...asSystemIncludes(linked),
    `-I${await withoutRenderer(root, cppNamespace(pkg))}`,
    ...ownFolders.map((folder) => `-I${path.join(root, folder)}`),
    `-DBUILDING_${pkg.androidCxxLibName.toUpperCase()}_WITH_GENERATED_CMAKE_PROJECT`,
  ]
  const flags = [...packageFlags, ...authorIncludes(build)]
  const entries = filesIn(root, [sourcesIn(root, AUTHORS_JNI)])
  const sources = filesIn(root, [`${SHARED_SPECS}/*.cpp`, `${JNI_SPECS}/*.cpp`, ON_LOAD])
  const generated = [...sources, ...filesIn(root, [`${SHARED_SPECS}/*.hpp`, `${JNI_SPECS}/*.hpp`])]
  return [
    ...(await authorUnits(build, packageFlags)),
    ...entries.map((source) => authorUnit(root, source, flags)),
    await otherSpecsUnit(build, generated, headers),
    await generatedUnit("nitrogen's JNI", sources, flags),
    ...(await runtimeUnits(headers)),
  ]
}
