// `PluginAssets`, which finds the files that the wiring bundles.
import {
  assetBundleName,
  assetFolderName,
  UNCOMPRESSED_ENDING,
  type Declaration,
} from '../../model/declaration.js'
import { cppNamespace, kotlinPackage } from '../../model/native-names.js'
import { languagesOf, targetsPlatform } from '../../model/queries.js'
import type { Language, Model, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'
import { helperFile, helperName } from './helpers.js'

const HELP = 'Add it to `frame-plugin.assets` in package.json, run `frame-plugin generate`, and build again.'

export function emitAssetHelpers(model: Model, pkg: Package, { assets }: Declaration): OutputFile[] {
  if (assets.length === 0) return []
  const languages = model.objects.flatMap(({ platforms }) => languagesOf(platforms))
  // Named after the module, since two pods with one header name can break static frameworks.
  const cppName = `${pkg.iosModuleName}PluginAssets`
  const nameIn = (language: Language): string => helperName('PluginAssets', language, model, pkg)
  const view = {
    name: nameIn('c++'),
    javaClass: `${kotlinPackage(pkg)}.${nameIn('kotlin')}`.replaceAll('.', '/'),
    namespace: cppNamespace(pkg),
    header: `${cppName}.hpp`,
    bundle: `${assetBundleName(pkg)}.bundle`,
    folder: assetFolderName(pkg),
    ending: UNCOMPRESSED_ENDING,
    help: HELP,
  }
  const helperIn = (language: 'swift' | 'kotlin'): OutputFile =>
    helperFile('PluginAssets', language, pkg, view, nameIn(language))
  const cppFile = (ending: string): OutputFile =>
    toolFile(`cpp/generated/${cppName}.${ending}`, render(`native/cpp/PluginAssets.${ending}`, view))
  return [
    ...(languages.includes('swift') ? [helperIn('swift')] : []),
    // On Android the C++ asks the Kotlin.
    ...(targetsPlatform(model, 'android') ? [helperIn('kotlin')] : []),
    ...(languages.includes('c++') ? ['hpp', 'cpp'].map(cppFile) : []),
  ]
}
