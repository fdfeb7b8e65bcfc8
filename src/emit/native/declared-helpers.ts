// The helpers that a package gets for what it declares in package.json.
import {
  assetBundleName,
  assetFolderName,
  isCoreMl,
  UNCOMPRESSED_ENDING,
  type Declaration,
} from '../../model/declaration.js'
import { declaresMlKit, declaresVision } from '../../model/detector-sdks.js'
import type { YieldingHelper } from '../../model/helper-names.js'
import { kotlinPackagePath } from '../../model/native-names.js'
import { languagesOf, objectsIn, targetsPlatform, usesFrames } from '../../model/queries.js'
import { languagesWithStills } from '../../model/stills.js'
import type { Language, Model, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'
import { helperFile, helperName, packageView } from './helpers.js'
import { pictureViewOf } from './picture.js'

const HELP = 'Add it to `frame-plugin.assets` in package.json, run `frame-plugin generate`, and build again.'

/** `PluginAssets`, which finds the files that the wiring bundles. */
function assetHelpers(model: Model, pkg: Package, { assets }: Declaration): OutputFile[] {
  const languages = model.objects.flatMap(({ platforms }) => languagesOf(platforms))
  // Named after the module, since two pods with one header name can break static frameworks.
  const cppName = `${pkg.iosModuleName}PluginAssets`
  const nameIn = (language: Language): string => helperName('PluginAssets', language, model, pkg)
  const view = {
    javaClass: `${kotlinPackagePath(pkg)}/${nameIn('kotlin')}`,
    header: `${cppName}.hpp`,
    bundle: `${assetBundleName(pkg)}.bundle`,
    folder: assetFolderName(pkg),
    ending: UNCOMPRESSED_ENDING,
    hasCoreMl: assets.some(isCoreMl),
    help: HELP,
  }
  const helperIn = (language: Language): OutputFile =>
    helperFile('PluginAssets', nameIn(language), language, pkg, view)
  const cppView = { ...view, ...packageView(pkg), name: nameIn('c++') }
  const cppFile = (ending: string): OutputFile =>
    toolFile(`cpp/generated/${cppName}.${ending}`, render(`native/cpp/PluginAssets.${ending}`, cppView))
  return [
    ...(languages.includes('swift') ? [helperIn('swift')] : []),
    // On Android the C++ asks the Kotlin.
    ...(targetsPlatform(model, 'android') ? [helperIn('kotlin')] : []),
    ...(languages.includes('c++') ? ['hpp', 'cpp'].map(cppFile) : []),
  ]
}

/** The helper that hands a picture to Vision or to ML Kit. */
function detectorInput(usual: YieldingHelper, language: Language, model: Model, pkg: Package): OutputFile[] {
  const still =
    languagesWithStills(model).includes(language) && helperName('StillImage', language, model, pkg)
  if (!still && !objectsIn(language, model.objects).some(usesFrames)) return []
  const view = { picture: pictureViewOf(model, language, pkg), still }
  return [helperFile(usual, helperName(usual, language, model, pkg), language, pkg, view)]
}

export function emitDeclaredHelpers(model: Model, pkg: Package, declaration: Declaration): OutputFile[] {
  return [
    ...(declaration.assets.length > 0 ? assetHelpers(model, pkg, declaration) : []),
    ...(declaresVision(declaration) ? detectorInput('VisionInput', 'swift', model, pkg) : []),
    ...(declaresMlKit(declaration) ? detectorInput('MlKitInput', 'kotlin', model, pkg) : []),
  ]
}
