// The helpers that hand a picture to Vision and to ML Kit, for a package that declares them.
import type { Declaration } from '../../model/declaration.js'
import { declaresMlKit, declaresVision } from '../../model/detector-sdks.js'
import { usesFrames, objectsIn } from '../../model/queries.js'
import type { Model, Package } from '../../model/types.js'
import type { OutputFile } from '../file.js'
import { helperFile, helperName } from './helpers.js'
import { pictureViewOf } from './picture.js'
import { languagesWithStills } from './stills.js'

export function emitDetectorInputs(model: Model, pkg: Package, declaration: Declaration): OutputFile[] {
  const helper = (usual: 'VisionInput' | 'MlKitInput', language: 'swift' | 'kotlin'): OutputFile[] => {
    const objects = objectsIn(language, model.objects)
    const still =
      languagesWithStills(model).includes(language) && helperName('StillImage', language, model, pkg)
    if (!still && !objects.some(usesFrames)) return []
    const view = { picture: pictureViewOf(model, language, pkg), still }
    return [helperFile(usual, language, pkg, view, helperName(usual, language, model, pkg))]
  }
  return [
    ...(declaresVision(declaration) ? helper('VisionInput', 'swift') : []),
    ...(declaresMlKit(declaration) ? helper('MlKitInput', 'kotlin') : []),
  ]
}
