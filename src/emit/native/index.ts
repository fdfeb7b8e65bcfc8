import type { YieldingHelper } from '../../model/helper-names.js'
import { languagesOf, objectsIn, typesIn, usesFrames } from '../../model/queries.js'
import { isImage, isPhoto, languagesWithStills } from '../../model/stills.js'
import type { Language, Model, Package } from '../../model/types.js'
import type { OutputFile } from '../file.js'
import { emitClass, emitFactory } from './classes.js'
import { helperFile, helperName } from './helpers.js'
import { cppStillsName } from './paths.js'
import { pictureViewOf } from './picture.js'
import { emitVectorFallbacks } from './vector-fallbacks.js'

const HELPERS = ['FrameImage', 'FramePixels', 'DepthImage']

/** A `+` in their file names keeps them apart from the header of any type, and from an author's own. */
const RESIZER = [
  'Resizer',
  'ResizeBands',
  'ResizeFilter',
  'ResizeLoops',
  'ResizeVectorLoops',
  'ResizeVectors',
]

function emitFrameHelpers(language: Language, model: Model, pkg: Package): OutputFile[] {
  const picture = pictureViewOf(model, language, pkg)
  const file = (template: string, name: string): OutputFile =>
    helperFile(template, name, language, pkg, { picture })
  if (language === 'c++') {
    return [
      ...['Frames', ...HELPERS, 'Capture', 'PixelCopies'].map((name) => file(name, pkg.iosModuleName + name)),
      ...RESIZER.map((name) => file(name, `${pkg.iosModuleName}+${name}`)),
    ]
  }
  const extension = (usual: YieldingHelper): OutputFile =>
    file(usual, helperName(usual, language, model, pkg))
  return [
    ...HELPERS.map((name) => file(name, name)),
    extension('FramePixels+Copies'),
    ...(picture ? [extension('FrameImage+Picture')] : []),
  ]
}

/** `StillImage`, which unwraps an `Image` or a `Photo`. */
function emitStillHelper(language: Language, model: Model, pkg: Package): OutputFile {
  const name = helperName('StillImage', language, model, pkg)
  const types = typesIn(objectsIn(language, model.objects))
  const view = { name, image: types.some(isImage), photo: types.some(isPhoto) }
  return helperFile('StillImage', language === 'c++' ? cppStillsName(pkg) : name, language, pkg, view)
}

/** The package class is written once, so it asks this file, which follows the specs, for its views. */
export const viewManagersName = (pkg: Package): string => `${pkg.androidCxxLibName}ViewManagers`

function emitViewManagers(model: Model, pkg: Package): OutputFile[] {
  const onAndroid = model.objects.filter(({ platforms }) => platforms.android)
  if (onAndroid.length === 0) return []
  const managers = onAndroid.filter(({ role }) => role === 'view').map(({ name }) => `Hybrid${name}Manager`)
  return [helperFile('ViewManagers', viewManagersName(pkg), 'kotlin', pkg, { managers: managers.sort() })]
}

/** The frame helpers and factories, which are the tool's, and a class to fill in for each object. */
export function emitNative(model: Model, pkg: Package): OutputFile[] {
  const withFrames = model.objects.filter(usesFrames).flatMap(({ platforms }) => languagesOf(platforms))
  const withStills = languagesWithStills(model)
  const languages = [...new Set([...withFrames, ...withStills])].sort()
  return [
    ...languages.flatMap((language) => emitFrameHelpers(language, model, pkg)),
    ...withStills.map((language) => emitStillHelper(language, model, pkg)),
    ...emitVectorFallbacks(model, pkg),
    ...emitViewManagers(model, pkg),
    ...model.objects.flatMap((object) =>
      languagesOf(object.platforms).flatMap((language) => [
        ...emitClass(object, language, model, pkg),
        ...emitFactory(object, language, pkg),
      ]),
    ),
  ]
}
