// The Nitro modules that a package must link: those that its specs name, and those that their headers lead to.
import path from 'node:path'
import { readTextIfPresent } from '../files/text.js'
import { specClassName } from '../model/native-names.js'
import { NITRO } from '../model/package-names.js'
import { externalObjects, isDepth, isFrame, namedModules, VISION_CAMERA } from '../model/queries.js'
import type { Model, NativeModule } from '../model/types.js'
import { installedPackage, type PackageConfig } from './config.js'

const HEADER_FOLDERS = ['nitrogen/generated/shared/c++', 'nitrogen/generated/android/c++']
const INCLUDE = /^#include [<"](?:(\w+)\/)?([\w+-]+\.hpp)[>"]/gm

const dependenciesOf = ({ root, manifest }: PackageConfig): PackageConfig[] =>
  Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
    .filter((name) => name !== NITRO)
    .flatMap((name) => installedPackage(name, root) ?? [])

interface Header {
  owner: PackageConfig
  name: string
}

/** The modules that own these headers, and those that they include, however indirectly. */
function modulesBehind(start: Header[]): NativeModule[] {
  const headers = new Map(start.map((header) => [`${header.owner.root} ${header.name}`, header]))
  for (const { owner, name } of headers.values()) {
    const text = HEADER_FOLDERS.map(
      (folder) => readTextIfPresent(path.join(owner.root, folder, name)) ?? '',
    ).join('\n')
    for (const [, library, included = ''] of text.matchAll(INCLUDE)) {
      if (library === 'NitroModules') continue
      const next =
        library === undefined
          ? owner
          : dependenciesOf(owner).find(({ pkg }) =>
              [pkg.iosModuleName, pkg.androidCxxLibName].includes(library),
            )
      if (next && !headers.has(`${next.root} ${included}`))
        headers.set(`${next.root} ${included}`, { owner: next, name: included })
    }
  }
  return [...headers.values()].map(({ owner }) => owner.pkg)
}

/** The modules that the specs' generated code needs on Android, where a library sees only the headers of what it links. */
export function modulesOfSpecs(root: string, model: Model): NativeModule[] {
  const objects = externalObjects(model)
  // The headers of these two include no other module, so they can be used before anything is installed.
  const start = objects
    .filter((object) => !isFrame(object) && !isDepth(object))
    .flatMap(({ module, name }) => {
      const owner = installedPackage(module.packageName, root)
      return owner ? { owner, name: `${specClassName(name)}.hpp` } : []
    })
  const modules = [...namedModules(model), ...modulesBehind(start)]
  return [...new Map(modules.map((module) => [module.packageName, module])).values()]
}

/** Also VisionCamera, which a plugin's classes may use by themselves, if the package depends on it. */
export function modulesToLink({ root, manifest }: PackageConfig, model: Model): NativeModule[] {
  const others = modulesOfSpecs(root, model)
  const isCamera = ({ packageName }: NativeModule): boolean => packageName === VISION_CAMERA.packageName
  const hasCamera =
    others.some(isCamera) ||
    VISION_CAMERA.packageName in { ...manifest.dependencies, ...manifest.peerDependencies }
  return [...(hasCamera ? [VISION_CAMERA] : []), ...others.filter((module) => !isCamera(module))]
}
