// The build files. They are written once, so they find sources by glob, and serve plugins added later.
import { cppNamespace, kotlinPackage } from '../../model/native-names.js'
import { linkedModules } from '../../model/queries.js'
import type { Model, Package } from '../../model/types.js'
import { ANDROID_DEFAULTS } from '../../model/versions.js'
import { singleQuoted } from '../escape.js'
import { authorFile, type OutputFile } from '../file.js'
import { viewManagersName } from '../native/index.js'
import { kotlinFolder } from '../native/paths.js'
import { render } from '../render.js'
import {
  CAMERAX,
  cmakeLines,
  mavenLine,
  podLine,
  projectLine,
  REACT_PODS,
  SHARED_LIBRARIES,
} from './links.js'

/** Third-party libraries that the native code needs. */
export interface NativeDependencies {
  /** Each a name and its version requirements. */
  pods: string[][]
  frameworks: string[]
  maven: string[]
  iosVersion?: string
}

const NONE: NativeDependencies = { pods: [], frameworks: [], maven: [] }

export function emitPodspec(model: Model, pkg: Package, extra = NONE): OutputFile {
  const ours = [...linkedModules(model).map(({ iosModuleName }) => iosModuleName), ...REACT_PODS]
  const view = {
    module: pkg.iosModuleName,
    iosVersion: extra.iosVersion ?? '',
    frameworks: [...new Set(['AVFoundation', ...extra.frameworks])].map(singleQuoted).join(', '),
    pods: [...ours.map((name) => [name]), ...extra.pods].map((pod) => podLine(...pod)),
  }
  return authorFile(`${pkg.iosModuleName}.podspec`, render('wiring/podspec', view))
}

export function emitAndroidWiring(model: Model, pkg: Package, extra = NONE): OutputFile[] {
  const linked = linkedModules(model)
  const library = pkg.androidCxxLibName
  const projects = ['react-native-nitro-modules', ...linked.map(({ packageName }) => packageName)]
  const view = {
    ...ANDROID_DEFAULTS,
    library,
    package: kotlinPackage(pkg),
    namespace: cppNamespace(pkg),
    viewManagers: viewManagersName(pkg),
    sharedLibraries: [...SHARED_LIBRARIES, ...linked.map(({ androidCxxLibName }) => androidCxxLibName)],
    dependencies: [mavenLine(CAMERAX), ...projects.map(projectLine), ...extra.maven.map(mavenLine)],
    linked: linked.map(cmakeLines),
  }
  // The Gradle file comes last, since it is what makes Android count as wired.
  return Object.entries({
    'android/CMakeLists.txt': 'CMakeLists.txt',
    'android/src/main/AndroidManifest.xml': 'AndroidManifest.xml',
    'android/src/main/cpp/cpp-adapter.cpp': 'OnLoad.cpp',
    [`${kotlinFolder(pkg)}/${library}Package.kt`]: 'Package.kt',
    'android/build.gradle': 'build.gradle',
  }).map(([path, template]) => authorFile(path, render(`wiring/${template}`, view)))
}

export function emitWiring(model: Model, pkg: Package, extra = NONE): OutputFile[] {
  const targets = (platform: 'ios' | 'android'): boolean =>
    model.objects.some(({ platforms }) => platforms[platform])
  return [
    ...(targets('ios') ? [emitPodspec(model, pkg, extra)] : []),
    ...(targets('android') ? emitAndroidWiring(model, pkg, extra) : []),
  ]
}
