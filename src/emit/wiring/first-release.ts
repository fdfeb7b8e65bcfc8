// The build files as the first release wrote them, to tell whether an author has changed one.
import { kotlinPackage } from '../../model/native-names.js'
import { NITRO } from '../../model/package-names.js'
import type { NativeModule, Package } from '../../model/types.js'
import { render } from '../render.js'
import type { BuildFileKind } from './includes.js'
import { cmakeLines, podLine, projectLine } from './links.js'

export const FIRST_CAMERAX_LINE = "implementation 'androidx.camera:camera-core:1.7.0-alpha03'"

/** @param linked VisionCamera, and the other modules that the specs named when the package was made. */
export function firstReleaseWiring(pkg: Package, linked: NativeModule[]): Record<BuildFileKind, string> {
  const view = {
    module: pkg.iosModuleName,
    library: pkg.androidCxxLibName,
    package: kotlinPackage(pkg),
    pods: linked.map(({ iosModuleName }) => podLine(iosModuleName)),
    libraries: linked.map(({ androidCxxLibName }) => androidCxxLibName),
    dependencies: [
      FIRST_CAMERAX_LINE,
      ...[NITRO, ...linked.map(({ packageName }) => packageName)].map(projectLine),
    ],
    linked: linked.map(cmakeLines),
  }
  const text = (name: string): string => render(`upgrade/first-release/${name}`, view)
  return { podspec: text('podspec'), gradle: text('build.gradle'), cmake: text('CMakeLists.txt') }
}
