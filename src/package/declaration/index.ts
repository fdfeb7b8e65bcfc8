// Reads the `frame-plugin` key of package.json.
import path from 'node:path'
import type * as z from 'zod/mini'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { listOf, nearest, quote } from '../../diagnostics/suggest.js'
import { readTextIfPresent } from '../../files/text.js'
import {
  assetName,
  CORE_ML_ENDING,
  HEADER_EXTENSIONS,
  isUrl,
  NOTHING_DECLARED,
  SOURCE_EXTENSIONS,
  type Declaration,
} from '../../model/declaration.js'
import { positionOfKey, type PackageConfig } from '../config.js'
import { readAndroidLibraries, readIosLibraries } from './libraries.js'
import { Paths, type Keys, type Report } from './paths.js'
import { DECLARATION, keysOf, POD_NAME, type Written } from './schema.js'

export const DECLARATION_KEY = 'frame-plugin'

export interface DeclarationReading {
  /** Without what is wrong. */
  declaration: Declaration
  /** What only the desktop needs, as it is written. */
  desktop: Written['desktop']
  diagnostics: Diagnostic[]
}

function reportIssue(issue: z.core.$ZodIssue, report: Report): void {
  const keys = issue.path as Keys
  if (issue.code !== 'unrecognized_keys')
    return report(keys, `\`${[DECLARATION_KEY, ...keys].join('.')}\` is wrong`, `Make it ${issue.message}`)
  const known = keysOf(keys.join('.'))
  for (const key of issue.keys) {
    const guess = nearest(key, known)
    const help = guess ? `Did you mean ${quote(guess)}?` : `Its keys are ${listOf(known.map(quote))}`
    report([...keys, key], `\`${[DECLARATION_KEY, ...keys].join('.')}\` has no key ${quote(key)}`, help)
  }
}

function readPods(written: Written['ios']['pods'], report: Report): Declaration['ios']['pods'] {
  const pods = Object.entries(written).flatMap(([name, versions]) => {
    if (POD_NAME.test(name))
      return [[name, [versions].flat().filter((one) => one !== '*' && one !== '')] as const]
    report(
      ['ios', 'pods', name],
      `${quote(name)} is not the name of a pod`,
      'Write it like "GoogleMLKit/TextRecognition"',
    )
    return []
  })
  return Object.fromEntries(pods)
}

/** A glob or a folder may take in headers and notes too, which are passed over. */
function readSources(patterns: string[], paths: Paths): string[] {
  const hasEnding = (file: string, endings: string[]): boolean =>
    endings.includes(path.extname(file).slice(1))
  const files = paths.files(['cpp', 'sources'], patterns)
  const sources = files.filter((file) => hasEnding(file, SOURCE_EXTENSIONS))
  const unbuilt = files.find(
    (file) => patterns.includes(file) && !hasEnding(file, [...SOURCE_EXTENSIONS, ...HEADER_EXTENSIONS]),
  )
  const endings = SOURCE_EXTENSIONS.map((ending) => quote(`.${ending}`))
  const help = `Name files that end in ${listOf(endings, 'or')}`
  if (unbuilt)
    paths.report(
      ['cpp', 'sources', patterns.indexOf(unbuilt)],
      `${quote(unbuilt)} is no C or C++ source`,
      help,
    )
  else if (files.length > 0 && sources.length === 0)
    paths.report(['cpp', 'sources'], 'None of these files is a C or C++ source', help)
  return sources
}

/** A file inside a Core ML model stands for the whole model. */
const wholeAsset = (file: string): string => /^.*?\.(mlmodelc|mlpackage)(?=\/)/.exec(file)?.[0] ?? file

function readAssets(patterns: string[], paths: Paths): string[] {
  const assets = [...new Set(paths.files(['assets'], patterns).map(wholeAsset))]
  const byName = new Map<string, string>()
  for (const file of assets) {
    // A Mac's disk does not tell cases apart.
    const name = assetName(file).replace(CORE_ML_ENDING, '.mlmodelc').toLowerCase()
    const earlier = byName.get(name)
    if (earlier)
      paths.report(
        ['assets'],
        `${quote(earlier)} and ${quote(file)} have one name, and assets go by their names`,
        'Rename one',
      )
    byName.set(name, file)
  }
  return assets
}

function resolve({ ios, android, cpp, assets, optimizeDebug }: Written, paths: Paths): Declaration {
  const repositories = android.repositories.flatMap((one, index) =>
    isUrl(one) ? one : paths.one(['android', 'repositories', index], one, 'folder'),
  )
  return {
    ios: {
      ...ios,
      pods: readPods(ios.pods, paths.report),
      libraries: readIosLibraries(ios.libraries, paths),
    },
    android: {
      ...android,
      repositories,
      keepRules: paths.files(['android', 'keepRules'], android.keepRules),
      ...readAndroidLibraries(android.libraries, paths),
    },
    cpp: {
      sources: readSources(cpp.sources, paths),
      includes: cpp.includes.flatMap((one, index) => paths.one(['cpp', 'includes', index], one, 'folder')),
      defines: cpp.defines,
    },
    assets: readAssets(assets, paths),
    optimizeDebug,
  }
}

export function readDeclaration({ root, manifest }: PackageConfig): DeclarationReading {
  const file = path.join(root, 'package.json')
  const diagnostics: Diagnostic[] = []
  const report: Report = (keys, message, help, code = 'invalid-config') => {
    const at = positionOfKey(file, readTextIfPresent(file) ?? '', [DECLARATION_KEY, ...keys])
    diagnostics.push(diagnostic(code, at, message, help))
  }
  const { data, error } = DECLARATION.safeParse(manifest[DECLARATION_KEY] ?? {})
  if (data) return { declaration: resolve(data, new Paths(root, report)), desktop: data.desktop, diagnostics }
  for (const issue of error.issues) reportIssue(issue, report)
  return { declaration: NOTHING_DECLARED, desktop: DECLARATION.parse({}).desktop, diagnostics }
}
