// `nitro.json`: what Nitro can create by name.
import path from 'node:path'
import { diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { allObjects, autolinkedObjects, classNameOf } from '../../../model/queries.js'
import type { HybridObject } from '../../../model/types.js'
import { readSource } from '../../../syntax/source.js'
import { is } from '../../../syntax/token.js'
import { inNitroJson, isGenerated, PLATFORM_NAMES, type Project } from '../project.js'

function* wrongEntries(project: Project): Generator<Diagnostic> {
  const { pkg, model, review } = project
  const objects = allObjects(model)
  for (const [name, entry] of Object.entries(pkg.autolinking)) {
    const at = inNitroJson(project, 'autolinking', name)
    const object = objects.find((one) => one.name === name)
    // A C++ class may register itself by hand, without a spec.
    if (!object && [entry.ios, entry.android].some((one) => one && one.language !== 'c++')) {
      const help = 'Remove the entry, or run `frame-plugin generate`'
      yield diagnostic('name-mismatch', at, `\`${name}\` is autolinked, and no spec declares it`, help)
    }
    for (const { object: owner, contract, found } of review.classes) {
      const isListed = [entry.ios, entry.android].some((one) => one?.language === contract.language)
      if (owner !== object || !isListed || !found || found.block.name === contract.className) continue
      const message = `\`${name}\` is autolinked to \`${contract.className}\`, and its class is \`${found.block.name}\``
      yield diagnostic(
        'name-mismatch',
        at,
        message,
        `Write:\n"implementationClassName": "${found.block.name}"`,
      )
    }
  }
}

/** The platforms on which an object is not registered in its own language, each with the entry that it needs. */
function missingEntries({ pkg }: Project, object: HybridObject): { platform: string; help: string }[] {
  return (['ios', 'android'] as const).flatMap((platform) => {
    const language = object.platforms[platform]
    if (language === undefined || pkg.autolinking[object.name]?.[platform]?.language === language) return []
    const entry = `"${platform}": { "language": "${language}", "implementationClassName": "${classNameOf(object, platform, pkg)}" }`
    const help = `Write under "autolinking" and "${object.name}" in nitro.json, and generate again:\n${entry}`
    return { platform: PLATFORM_NAMES[platform], help }
  })
}

function* unregisteredPlugins(project: Project): Generator<Diagnostic> {
  for (const object of autolinkedObjects(project.model).filter(({ role }) => role !== 'object')) {
    for (const { platform } of missingEntries(project, object)) {
      const message = `\`${object.name}\` is not registered on ${platform}, so creating it throws`
      const at = inNitroJson(project, 'autolinking', object.name)
      yield diagnostic('not-autolinked', at, message, 'Run `frame-plugin generate`, which writes the entry')
    }
  }
}

/** A plain HybridObject needs an entry only if JS creates it. */
function* unregisteredCreations(project: Project): Generator<Diagnostic> {
  const { root, model, files, review } = project
  if (review.sources.files('c++').some(({ code }) => code.includes('registerHybridObjectConstructor'))) return
  for (const name of files.filter((one) => /^src\/.*\.[jt]sx?$/.test(one))) {
    const source = readSource(path.join(root, name))
    const isForOnePlatform = /\.(ios|android)\./.test(name) || source.code.includes('Platform.')
    for (const { after } of isForOnePlatform ? [] : source.usesOf('createHybridObject')) {
      const [created] = after.find((token) => is(token, '('))?.children ?? []
      const object = model.objects.find((one) => one.name === created?.text && one.role === 'object')
      for (const { platform, help } of object ? missingEntries(project, object) : []) {
        const at = isGenerated(name) || !created ? inNitroJson(project, 'autolinking') : source.at(created)
        yield diagnostic(
          'not-autolinked',
          at,
          `\`${object?.name}\` is not registered on ${platform}, so creating it throws`,
          help,
        )
      }
    }
  }
}

export function* checkRegistrations(project: Project): Generator<Diagnostic> {
  yield* wrongEntries(project)
  yield* unregisteredPlugins(project)
  yield* unregisteredCreations(project)
  if (project.ignorePaths.some((glob) => glob.includes('node_modules'))) return
  yield diagnostic(
    'fragile-wiring',
    inNitroJson(project, 'ignorePaths'),
    'Run by hand, nitrogen would read the specs of installed packages too',
    'Add:\n"ignorePaths": ["**/node_modules", "example"]',
  )
}
