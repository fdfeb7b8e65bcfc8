// The author's build files. They are written once, and take all that can change from the tool's own.
import { cppNamespace, kotlinPackage } from '../../model/native-names.js'
import { targetsPlatform } from '../../model/queries.js'
import type { Model, Package } from '../../model/types.js'
import { authorFile, type OutputFile } from '../file.js'
import { viewManagersName } from '../native/index.js'
import { kotlinFolder } from '../native/paths.js'
import { render } from '../render.js'
import { emitAppPlugin } from './expo-plugin.js'
import { CMAKE_INCLUDE, GRADLE_INCLUDE, podspecInclude } from './includes.js'

export function emitPodspec(pkg: Package): OutputFile {
  const view = { module: pkg.iosModuleName, include: podspecInclude() }
  return authorFile(`${pkg.iosModuleName}.podspec`, render('wiring/podspec', view))
}

export function emitAndroidWiring(pkg: Package): OutputFile[] {
  const library = pkg.androidCxxLibName
  const view = {
    library,
    package: kotlinPackage(pkg),
    namespace: cppNamespace(pkg),
    viewManagers: viewManagersName(pkg),
    gradleInclude: GRADLE_INCLUDE,
    cmakeInclude: CMAKE_INCLUDE,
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

export function emitWiring(model: Model, pkg: Package): OutputFile[] {
  return [
    ...(targetsPlatform(model, 'ios') ? [emitPodspec(pkg)] : []),
    ...(targetsPlatform(model, 'android') ? emitAndroidWiring(pkg) : []),
    ...emitAppPlugin(),
  ]
}
