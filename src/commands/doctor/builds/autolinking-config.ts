// `react-native.config.js`, evaluated as the autolinkers do, but with no module to require besides `path`.
import path from 'node:path'
import vm from 'node:vm'
import { diagnostic } from '../../../diagnostics/diagnostic.js'
import { messageOf } from '../../../diagnostics/user-error.js'
import { targetsPlatform } from '../../../model/queries.js'
import { readSource, type Source } from '../../../syntax/source.js'
import type { Finding } from '../findings.js'
import type { Platform, Project } from '../project.js'
import type { Place, Reading, Reference } from './build.js'

/** Each with the folder that it starts at. */
const PATH_SETTINGS = { podspecPath: '.', sourceDir: '.', manifestPath: 'android' }

type Platforms = Partial<Record<Platform, Record<string, unknown> | null | false>>

export interface AutolinkingConfig extends Reading {
  /** Those that the specs are for. */
  platforms: Platforms
  placeOf(key: string): Place
  setting(platform: Platform, key: string): { value: string; at: Place } | undefined
}

function evaluate({ file, text }: Source): Platforms {
  const script = new vm.Script(text.replace(/^export default\b/m, 'module.exports ='), { filename: file })
  const module: { exports: { dependency?: { platforms?: Platforms } } | null } = { exports: {} }
  const require = (name: string): typeof path => {
    if (name.replace('node:', '') === 'path') return path
    throw new Error(`it requires \`${name}\``)
  }
  script.runInNewContext(
    { module, exports: module.exports, require, __dirname: path.dirname(file) },
    { timeout: 5000 },
  )
  return module.exports?.dependency?.platforms ?? {}
}

function platformsIn(config: Source): { all: Platforms; findings: Finding[] } {
  try {
    return { all: evaluate(config), findings: [] }
  } catch (thrown) {
    if (
      thrown instanceof SyntaxError &&
      /\.c?js$/.test(config.file) &&
      !/^(import|export)\b/m.test(config.code)
    ) {
      const at = {
        file: config.file,
        line: Number(/:(\d+)\n/.exec(thrown.stack ?? '')?.[1] ?? 1),
        column: 1,
        length: 0,
      }
      const message = `Autolinking cannot load this file: ${thrown.message}`
      return { all: {}, findings: [diagnostic('broken-build-file', at, message, 'Mend its syntax')] }
    }
    const off = config.withoutComments.matchAll(
      /(?<=\bdependency\b(?![^]*\bdependencies\b)[^]*)\b(ios|android)['"]?\s*:\s*null/g,
    )
    const notChecked = `the settings in ${path.basename(config.file)}, which stops with "${messageOf(thrown)}"`
    return {
      all: Object.fromEntries([...off].map(([, platform = '']) => [platform, null])),
      findings: [{ notChecked }],
    }
  }
}

export function readAutolinkingConfig({ root, model, files }: Project): AutolinkingConfig {
  const name =
    files.find((file) => /^react-native\.config\.([cm]?js|ts)$/.test(file)) ?? 'react-native.config.js'
  const config = readSource(path.join(root, name))
  const { all, findings } = platformsIn(config)
  const targets = (['ios', 'android'] as const).filter((platform) => targetsPlatform(model, platform))
  const placeOf = (key: string): Place => config.near(new RegExp(`\\b${key}['"]?\\s*[:=]`))
  const setting: AutolinkingConfig['setting'] = (platform, key) => {
    const value = (all[platform] || {})[key]
    return typeof value === 'string' ? { value, at: placeOf(key) } : undefined
  }
  const references = targets.flatMap((platform) =>
    Object.entries(PATH_SETTINGS).flatMap(([key, start]): Reference[] => {
      const found = setting(platform, key)
      return found
        ? [{ written: found.value, folder: path.join(root, start), at: found.at, isOnlySearched: true }]
        : []
    }),
  )
  // With no settings, it says only what the autolinkers assume, and an app does not need it.
  if (targets.some((platform) => Object.keys(all[platform] || {}).length > 0))
    references.push({ written: name, folder: root, at: config.file })
  const platforms = Object.fromEntries(targets.map((platform) => [platform, all[platform]]))
  return { findings, references, platforms, placeOf, setting }
}
