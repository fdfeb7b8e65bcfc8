// `StillImage`, which unwraps an `Image` or a `Photo`.
import { cppNamespace } from '../../model/native-names.js'
import { languagesOf, reachableTypes, typesUsedBy, objectsIn } from '../../model/queries.js'
import { isImage, isPhoto, objectsWithStills } from '../../model/stills.js'
import type { Language, Model, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'
import { helperFile, helperName } from './helpers.js'
import { cppStillHeader } from './paths.js'

export const languagesWithStills = (model: Model): Language[] => [
  ...new Set(objectsWithStills(model).flatMap(({ platforms }) => languagesOf(platforms))),
]

export function emitStillHelpers(model: Model, pkg: Package): OutputFile[] {
  return languagesWithStills(model).map((language) => {
    const name = helperName('StillImage', language, model, pkg)
    const objects = objectsIn(language, model.objects)
    const types = reachableTypes(objects.flatMap(typesUsedBy))
    const view = {
      name,
      module: pkg.iosModuleName,
      namespace: cppNamespace(pkg),
      image: types.some(isImage),
      photo: types.some(isPhoto),
    }
    return language === 'c++'
      ? toolFile(`cpp/generated/${cppStillHeader(pkg)}`, render('native/cpp/StillImage.hpp', view))
      : helperFile('StillImage', language, pkg, view, name)
  })
}
