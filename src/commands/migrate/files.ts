// What a migrated package has that a new one does not.
import { indent, slashDoc } from '../../emit/escape.js'
import { authorFile, type OutputFile } from '../../emit/file.js'
import { emitClass } from '../../emit/native/classes.js'
import { render } from '../../emit/render.js'
import { createFunctionName, hookName } from '../../model/js-names.js'
import type { Model, Package } from '../../model/types.js'
import type { Draft } from './draft.js'
import type { OldNative, Platform } from './old-native.js'

export interface Migration {
  pkg: Package
  draft: Draft
  native: Record<Platform, OldNative>
  spec: string
  oldVersion: string
  todo: string[]
}

export function migrationFiles(
  model: Model,
  { pkg, draft, native, spec, oldVersion, todo }: Migration,
): OutputFile[] {
  const oldNameOf = (name: string): string => draft.plugins.find((one) => one.name === name)?.oldName ?? name
  const classes = model.objects.flatMap((object) =>
    (['ios', 'android'] as const).flatMap((platform) => {
      const language = object.platforms[platform]
      const places = native[platform].callbacksOf(oldNameOf(object.name))
      const from =
        places.length > 0
          ? `\`callback\` in ${places.join(' or ')} of the old package`
          : 'the old `callback`, which was not found,'
      const comment = slashDoc(`Replaces ${from.replace(/,$/, '')}.`).replaceAll('///', '//')
      const pointed = (text: string): string =>
        text.replace(
          /^( +)throw .* is not implemented"\)$/gm,
          (line, margin: string) => `${indent(comment, margin.length)}\n${line}`,
        )
      return (language ? emitClass(object, language, model, pkg) : []).map(({ path, contents }) => ({
        from,
        file: authorFile(path, pointed(contents)),
      }))
    }),
  )
  const usage = model.objects.map(
    (object) =>
      `The plugin \`${oldNameOf(object.name)}\` comes from \`${hookName(object)}()\` or \`${createFunctionName(object)}()\`. ` +
      `Call ${object.methods.map(({ name }) => `\`plugin.${name}(frame)\``).join(' or ')} on it, without destructuring.`,
  )
  const ports = classes.map(({ from, file }) => ({ from, to: file.path }))
  const view = {
    packageName: pkg.packageName,
    oldVersion,
    spec,
    ports,
    todo,
    usage,
    changes: [...draft.changes],
    untyped: [...draft.untyped],
  }
  return [
    ...classes.map(({ file }) => file),
    authorFile('MIGRATION.md', render('migrate/MIGRATION.md', view)),
  ]
}
