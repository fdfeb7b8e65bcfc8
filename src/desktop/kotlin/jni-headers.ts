// The include paths of an Android build, and the part of other modules' JNI that a package leads to.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { flattened, folderOf, SHARED_SPECS, type TextFile } from '../cpp/headers.js'
import { unitySource } from '../cpp/objects.js'
import { MissingTool } from '../failures.js'
import { filesIn, type InstalledModule } from '../modules.js'
import { unpack } from './archives.js'
import type { Toolchain } from './toolchain.js'

export const JNI_SPECS = 'nitrogen/generated/android/c++'
export const ON_LOAD = 'nitrogen/generated/android/*OnLoad.cpp'

const FBJNI_SOURCES = 'prefab/modules/fbjni/include'
const FIND_CLASS = 'env->FindClass(name)'
const REGISTRATION = /^ *[\w:]*::(J\w+?)(?:_cxx|::CxxPart)::registerNatives\(\);$/gm

/** A folder's files, by their paths in it. */
export function contentsOf(folder: string, patterns: string[]): TextFile[] {
  return filesIn(folder, patterns).map((file) => [path.relative(folder, file), readFileSync(file, 'utf8')])
}

/** An include path with fbjni's headers and sources. It finds classes as `Jvm.hpp` says. */
export async function fbjniHeaders({ jdk, fbjni }: Toolchain): Promise<string> {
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
export function prefabHeaders({ androidCxxLibName, folder }: InstalledModule): Promise<string> {
  const files = filesIn(folder, [`${SHARED_SPECS}/*.{hpp,cpp}`, `${JNI_SPECS}/*.{hpp,cpp}`, ON_LOAD])
  return folderOf(androidCxxLibName, flattened(androidCxxLibName, files))
}

/**
 * An include path that keeps React's renderer out of `OnLoad.cpp`. A view's class and the JNI of its spec are built,
 * and what hands it its props is not.
 */
export function withoutRenderer(root: string, namespace: string): Promise<string> {
  const files = filesIn(root, [`${JNI_SPECS}/views/*StateUpdater.hpp`]).map((file): TextFile => {
    const name = path.basename(file, '.hpp')
    const text = `namespace ${namespace}::views {\nstruct ${name} {\n  static void registerNatives() {}\n};\n}\n`
    return [`views/${name}.hpp`, text]
  })
  return folderOf('no-renderer', files)
}

/** A source with these files of modules, and a function that registers their natives as each module's `OnLoad.cpp` does. */
export function specsSource(functionName: string, files: string[]): Promise<string> {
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
