// The author's C and C++ sources, as the wiring of a phone takes them.
import path from 'node:path'
import { takesOurWiring } from '../../authored/wiring.js'
import { SOURCE_EXTENSIONS } from '../../model/declaration.js'
import { cppClassesNotOn } from '../../model/queries.js'
import type { PackageConfig } from '../../package/config.js'
import { readDeclaration } from '../../package/declaration/index.js'
import type { Platform } from '../languages.js'
import { filesIn } from '../modules.js'

/** The first release's build files take only `.cpp`. */
export function sourcesIn({ root }: PackageConfig, folder: string): string {
  const isWired = takesOurWiring(root, 'podspec') && takesOurWiring(root, 'cmake')
  return `${folder}/**/*.${isWired ? `{${SOURCE_EXTENSIONS.join(',')}}` : 'cpp'}`
}

async function withoutOtherPlatform(
  sources: string[],
  config: PackageConfig,
  platform: Platform,
): Promise<string[]> {
  const { readSpecsOf } = await import('../../package/read-specs.js')
  const others = cppClassesNotOn(platform, readSpecsOf(config).model, config.pkg)
  return sources.filter((file) => !others.includes(path.parse(file).name))
}

/** Without a platform, those of both. */
export async function authorSources(config: PackageConfig, platform?: Platform): Promise<string[]> {
  const { root } = config
  const { declaration, desktop } = readDeclaration(config)
  const leftOut = filesIn(
    root,
    desktop.sources.flatMap((pattern) => (pattern.startsWith('!') ? pattern.slice(1) : [])),
  )
  const ofPod = platform === 'ios' && takesOurWiring(root, 'podspec') ? [sourcesIn(config, 'ios')] : []
  const all = [
    ...filesIn(root, [sourcesIn(config, 'cpp'), ...ofPod, ...desktop.sources]),
    ...declaration.cpp.sources.map((file) => path.join(root, file)),
  ]
  const sources = [...new Set(all)].filter((file) => !leftOut.includes(file))
  return platform && sources.length > 0 ? withoutOtherPlatform(sources, config, platform) : sources
}

/** A C++ compiler takes any file for C++ unless it is told. */
export const flagsFor = (source: string, flags: string[]): string[] =>
  source.endsWith('.c') ? ['-x', 'c', ...flags.filter((flag) => !/^-std=\w*\+\+/.test(flag))] : flags
