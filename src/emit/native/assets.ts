// `PluginAssets`, which finds the files that the wiring bundles.
import {
  assetBundleName,
  assetFolderName,
  UNCOMPRESSED_ENDING,
  type Declaration,
} from '../../model/declaration.js'
import { ASSETS_HELPER } from '../../model/helper-names.js'
import { cppNamespace, kotlinPackage } from '../../model/native-names.js'
import { languagesOf, targetsPlatform } from '../../model/queries.js'
import type { Model, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'
import { kotlinFolder } from './paths.js'

const HELP = 'Add it to `frame-plugin.assets` in package.json, run `frame-plugin generate`, and build again.'

export function emitAssetHelpers(model: Model, pkg: Package, { assets }: Declaration): OutputFile[] {
  if (assets.length === 0) return []
  const languages = model.objects.flatMap(({ platforms }) => languagesOf(platforms))
  // Named after the module, since two pods with one header name can break static frameworks.
  const cppName = `${pkg.iosModuleName}${ASSETS_HELPER}`
  const view = {
    package: kotlinPackage(pkg),
    javaClass: `${kotlinPackage(pkg)}.${ASSETS_HELPER}`.replaceAll('.', '/'),
    namespace: cppNamespace(pkg),
    header: `${cppName}.hpp`,
    bundle: `${assetBundleName(pkg)}.bundle`,
    folder: assetFolderName(pkg),
    ending: UNCOMPRESSED_ENDING,
    help: HELP,
  }
  const file = (stem: string, language: string, ending: string): OutputFile =>
    toolFile(`${stem}.${ending}`, render(`native/${language}/${ASSETS_HELPER}.${ending}`, view))
  return [
    ...(languages.includes('swift') ? [file(`ios/generated/${ASSETS_HELPER}`, 'swift', 'swift')] : []),
    // On Android the C++ asks the Kotlin.
    ...(targetsPlatform(model, 'android')
      ? [file(`${kotlinFolder(pkg)}/generated/${ASSETS_HELPER}`, 'kotlin', 'kt')]
      : []),
    ...(languages.includes('c++')
      ? ['hpp', 'cpp'].map((ending) => file(`cpp/generated/${cppName}`, 'cpp', ending))
      : []),
  ]
}
