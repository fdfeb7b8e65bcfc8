import { fileURLToPath } from 'node:url'
import { globSync } from 'tinyglobby'
import { outputHooksOf } from '../../model/js-names.js'
import { membersOf } from '../../model/queries.js'
import type { HybridObject, Model, Package } from '../../model/types.js'
import { authorFile, type OutputFile } from '../file.js'
import { render, staticTemplate, TEMPLATE_FOLDER } from '../render.js'
import { SETTINGS, type PackageManagerName } from '../scaffold/package-managers.js'
import { appJsonOf, packageJsonOf } from './config.js'
import { Draft } from './draft.js'
import { objectDemo } from './object-demo.js'
import { pluginDemo } from './plugin-demo.js'
import { missingSettings } from './settings.js'
import { viewDemo } from './view-demo.js'

/** An app without this file is from an earlier version: its screens take no mapping and no places. */
export const SHAPES_FILE = 'example/src/live/shapes.ts'

/** An object's screens. The app finds them by their folder, so later ones need no wiring. */
export function emitDemos(object: HybridObject, model: Model, pkg: Package, hasShapes = true): OutputFile[] {
  if (!object.creatable) return []
  const draft = (title?: string): Draft => new Draft(object, model, pkg, title)
  const isView = object.role === 'view'
  const missing = missingSettings(
    isView ? membersOf(object, model).properties : (object.options?.type.fields ?? []),
  )
  if (missing.length > 0) return [draft().giveUp(missing)]
  if (isView) return [viewDemo(draft())]
  const hooks = outputHooksOf(object, model)
  if (hooks.length === 0) return [objectDemo(draft())]
  return hooks.map((hook, index) =>
    pluginDemo(draft(index > 0 ? `${object.name} depth` : undefined), hook, hasShapes),
  )
}

/** The part of the app that is the same for every spec. */
function appFiles(): OutputFile[] {
  return globSync('**', { cwd: fileURLToPath(new URL('example/app', TEMPLATE_FOLDER)) })
    .sort()
    .map((file) => authorFile(`example/${file}`, staticTemplate(`example/app/${file}`)))
}

export function emitExampleSources(model: Model, pkg: Package): OutputFile[] {
  return [...appFiles(), ...model.objects.flatMap((object) => emitDemos(object, model, pkg))]
}

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`

/** The example app, `example/`. */
export function emitExample(
  model: Model,
  pkg: Package,
  { packageManager }: { packageManager: PackageManagerName },
): OutputFile[] {
  return [
    authorFile('example/package.json', json(packageJsonOf(model, pkg, packageManager))),
    authorFile('example/app.json', json(appJsonOf(pkg))),
    authorFile('example/.gitignore', staticTemplate('example/gitignore.hbs')),
    authorFile(
      'example/metro.config.js',
      render('example/metro.config', { manifest: `${pkg.packageName}/package.json` }),
    ),
    authorFile('example/tsconfig.json', staticTemplate('example/tsconfig.hbs')),
    ...Object.entries(SETTINGS[packageManager].example ?? {}).map(([name, text]) =>
      authorFile(`example/${name}`, text),
    ),
    ...emitExampleSources(model, pkg),
  ]
}
