import { firstReleaseWiring } from '../../src/emit/wiring/first-release.js'
import { VISION_CAMERA } from '../../src/model/queries.js'
import { TEST_PACKAGE } from './model.js'
import { read, writeFiles } from './workspace.js'

/** Sets the `frame-plugin` key of package.json. */
export function declare(root: string, declaration: unknown) {
  const manifest = { ...JSON.parse(read(root, 'package.json')), 'frame-plugin': declaration }
  writeFiles(root, { 'package.json': `${JSON.stringify(manifest, null, 2)}\n` })
}

/** Gives a package the build files of the first release, which do their own wiring. */
export function withOwnWiring(root: string) {
  const { podspec, gradle, cmake } = firstReleaseWiring(TEST_PACKAGE, [VISION_CAMERA])
  writeFiles(root, {
    'ProbeKit.podspec': podspec,
    'android/build.gradle': gradle,
    'android/CMakeLists.txt': cmake,
  })
  return root
}
