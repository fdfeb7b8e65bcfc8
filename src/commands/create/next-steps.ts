import path from 'node:path'
import { PLATFORMS } from '../../desktop/languages.js'
import { classPath } from '../../emit/native/paths.js'
import { EXECUTE, toolCommand } from '../../emit/scaffold/package-managers.js'
import { needsWorklets } from '../../emit/scaffold/peers.js'
import { hasDesktopTests } from '../../emit/tests/index.js'
import { relativeTo } from '../../files/folders.js'
import { languagesOf, targetsPlatform } from '../../model/queries.js'
import type { Model } from '../../model/types.js'
import type { Blueprint } from './build.js'
import { installFolderOf } from './workspace.js'

interface State {
  cwd: string
  isInstalled: boolean
  hasExample: boolean
}

/** A folder's name stays one word, and never a flag, when the line is pasted into a shell. */
function cdTo(from: string, to: string): string[] {
  const folder = relativeTo(from, to).replace(/^-/, './-')
  if (folder === '') return []
  if (/^[\w@./+-]+$/.test(folder)) return [`cd ${folder}`]
  return [process.platform === 'win32' ? `cd "${folder}"` : `cd '${folder.replaceAll("'", "'\\''")}'`]
}

export function nextSteps(
  { root, pkg, app, packageManager }: Blueprint,
  model: Model,
  { cwd, isInstalled, hasExample }: State,
): string[] {
  const generate = `${toolCommand(packageManager, app !== undefined)} generate`
  const run = `${packageManager} run`
  const platforms = PLATFORMS.filter((platform) => targetsPlatform(model, platform))
  const [first] = model.objects
  const classes = first
    ? languagesOf(first.platforms).map((language) =>
        classPath(first, language, pkg).replace(/\.hpp$/, '.cpp'),
      )
    : []
  const spec =
    first && path.isAbsolute(first.position.file) ? relativeTo(root, first.position.file) : 'the spec'
  const editing = [
    `# Write the algorithm in:`,
    ...classes.map((file) => `#   ${file}`),
    `# After each change to ${spec}:`,
    `${generate} --add-missing`,
  ]
  const installIn = app?.root ?? installFolderOf(root, packageManager)
  const installing = isInstalled
    ? cdTo(cwd, root)
    : [...cdTo(cwd, installIn), `${packageManager} install`, ...cdTo(installIn, root), generate]
  if (app) {
    const start = needsWorklets(model) ? "Add 'react-native-worklets/plugin' to babel.config.js, run" : 'Run'
    const native =
      'expo' in app.has
        ? [
            `# Have "${pkg.packageName}" among the "plugins" of the app's config.`,
            `# Build the app again: ${EXECUTE[packageManager]} expo run:${platforms[0]} --device`,
          ]
        : [`# ${start} \`pod install\` in ios/, and build the app again.`]
    return [...installing, ...editing, ...native]
  }
  return [
    ...installing,
    ...(hasDesktopTests(model) ? ['# Run its test on this computer:', `${run} test`] : []),
    ...editing,
    ...(hasExample
      ? [
          `# See it on a phone (${platforms.join(' or ')}):`,
          `cd example && ${packageManager} install && ${run} ${platforms[0]}`,
        ]
      : []),
  ]
}
