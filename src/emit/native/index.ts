import type { YieldingHelper } from '../../model/helper-names.js'
import { cppNamespace } from '../../model/native-names.js'
import { languagesOf, usesFrames } from '../../model/queries.js'
import type { Language, Model, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'
import { emitClass, emitFactory } from './classes.js'
import { helperFile, helperName } from './helpers.js'
import { cppHelperHeader } from './paths.js'
import { pictureViewOf } from './picture.js'
import { emitStillHelpers, languagesWithStills } from './stills.js'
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

function emitHelpers(language: Language, model: Model, pkg: Package): OutputFile[] {
  const picture = pictureViewOf(model, language, pkg)
  const view = { module: pkg.iosModuleName, namespace: cppNamespace(pkg), picture }
  if (language !== 'c++') {
    const extension = (usual: YieldingHelper): OutputFile =>
      helperFile(usual, language, pkg, view, helperName(usual, language, model, pkg))
    return [
      ...HELPERS.map((name) => helperFile(name, language, pkg, view)),
      extension('FramePixels+Copies'),
      ...(picture ? [extension('FrameImage+Picture')] : []),
    ]
  }
  return [
    toolFile(`cpp/generated/${cppHelperHeader(pkg)}`, render('native/cpp/Frames.hpp', view)),
    ...[...HELPERS, 'Capture', 'PixelCopies'].map((name) =>
      toolFile(`cpp/generated/${view.module}${name}.hpp`, render(`native/cpp/${name}.hpp`, view)),
    ),
    ...RESIZER.map((name) =>
      toolFile(`cpp/generated/${view.module}+${name}.hpp`, render(`native/cpp/${name}.hpp`, view)),
    ),
  ]
}

/** The package class is written once, so it asks this file, which follows the specs, for its views. */
export const viewManagersName = (pkg: Package): string => `${pkg.androidCxxLibName}ViewManagers`

function emitViewManagers(model: Model, pkg: Package): OutputFile[] {
  const onAndroid = model.objects.filter(({ platforms }) => platforms.android)
  if (onAndroid.length === 0) return []
  const managers = onAndroid.filter(({ role }) => role === 'view').map(({ name }) => `Hybrid${name}Manager`)
  return [helperFile('ViewManagers', 'kotlin', pkg, { managers: managers.sort() }, viewManagersName(pkg))]
}

/** The frame helpers and factories, which are the tool's, and a class to fill in for each object. */
export function emitNative(model: Model, pkg: Package): OutputFile[] {
  const withFrames = model.objects.filter(usesFrames)
  const languages = new Set([
    ...withFrames.flatMap(({ platforms }) => languagesOf(platforms)),
    ...languagesWithStills(model),
  ])
  return [
    ...[...languages].sort().flatMap((language) => emitHelpers(language, model, pkg)),
    ...emitStillHelpers(model, pkg),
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
