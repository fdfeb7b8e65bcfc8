import { ABI, isSystemLibrary, SOURCE_EXTENSIONS, type Wiring } from '../../model/declaration.js'
import { cppClassesNotOn } from '../../model/queries.js'
import type { Model, Package } from '../../model/types.js'
import { cmakeQuoted } from '../escape.js'
import { render } from '../render.js'
import { AAR_FOLDER, cmakeLines } from './links.js'

/** CMake starts at `android/`. */
const inPackage = (file: string): string => cmakeQuoted(`../${file}`)

interface Prebuilt {
  target: string
  kind: 'SHARED' | 'STATIC'
  location: string
}

/** Gradle packages a shared library that is imported so. */
function prebuiltOf(library: string, index: number): Prebuilt {
  const location = inPackage(library)
    .replace('"', '"${CMAKE_CURRENT_SOURCE_DIR}/')
    .replaceAll(ABI, '${ANDROID_ABI}')
  return {
    target: `frame_plugin_prebuilt_${index + 1}`,
    kind: library.endsWith('.so') ? 'SHARED' : 'STATIC',
    location,
  }
}

export function cmakeWiring(model: Model, pkg: Package, { declaration, modules }: Wiring): string {
  const { android, cpp, optimizeDebug } = declaration
  const linked = modules.map(cmakeLines)
  const prebuilt = android.libraries.filter((library) => library.includes(ABI)).map(prebuiltOf)
  const targets = [...linked, ...prebuilt].map(({ target }) => target)
  return render('wiring/generated/wiring.cmake', {
    library: pkg.androidCxxLibName,
    globs: ['src/main/cpp', '../cpp'].map((folder) =>
      SOURCE_EXTENSIONS.map((ending) => `${folder}/*.${ending}`).join(' '),
    ),
    sources: cpp.sources.map(inPackage),
    includes: cpp.includes.map(inPackage),
    defines: cpp.defines.map(cmakeQuoted),
    iosOnly: cppClassesNotOn('android', model, pkg),
    optimizeDebug,
    linked,
    prebuilt,
    aarFolder: android.cppDependencies.length > 0 && AAR_FOLDER,
    links: [...new Set([...targets, 'android', 'log', ...android.libraries.filter(isSystemLibrary)])],
  })
}
