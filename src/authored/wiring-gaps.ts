// What a build file that does not include the tool's is missing out on.
import path from 'node:path'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { listOf, quote } from '../diagnostics/suggest.js'
import { BUILD_FILE_KINDS, platformOf, type BuildFileKind } from '../emit/wiring/includes.js'
import { KEEP_RULES_FILE, keepRulesOf } from '../emit/wiring/keep-rules.js'
import { gradleProject } from '../emit/wiring/links.js'
import { isCoreMl, type Declaration } from '../model/declaration.js'
import { targetsPlatform } from '../model/queries.js'
import type { Model, NativeModule } from '../model/types.js'
import { buildFileOf, type BuildFile } from './wiring.js'

export interface Needed {
  declaration: Declaration
  modules: Record<'ios' | 'android', NativeModule[]>
  /** Those in `cpp/` with another ending than `.cpp`. */
  otherSources: string[]
}

/** The words to look for in a build file: one for each module, library or source that it should name, such as a pod's name. */
function namesNeededIn(kind: BuildFileKind, { declaration, modules }: Needed): string[] {
  const { ios, android, cpp, assets } = declaration
  const ofCpp = [...cpp.sources, ...cpp.includes, ...cpp.defines]
  const projects = modules.android.map(({ packageName }) => gradleProject(packageName))
  const isJar = (library: string): boolean => library.endsWith('.jar')
  const minimum = (version: string | number | undefined): string[] =>
    version === undefined ? [] : [String(version)]
  return {
    podspec: [
      ...modules.ios.map((one) => one.iosModuleName),
      ...minimum(ios.minVersion),
      ...ios.frameworks,
      ...Object.keys(ios.pods),
      ...ios.libraries,
      ...ofCpp,
      ...assets,
    ],
    gradle: [
      ...projects,
      ...minimum(android.minSdk),
      ...android.dependencies,
      ...android.cppDependencies,
      ...android.keepRules,
      ...(keepRulesOf(declaration).length > 0 ? [path.basename(KEEP_RULES_FILE)] : []),
      ...android.repositories,
      ...android.libraries.filter(isJar),
      ...assets.filter((asset) => !isCoreMl(asset)),
    ],
    cmake: [...projects, ...android.libraries.filter((library) => !isJar(library)), ...ofCpp],
  }[kind]
}

function gapsOf({ kind, withoutComments: code }: BuildFile, needed: Needed): string[] {
  const words = new Set(code.match(/[\w.+-]+/g))
  const has = (name: string): boolean => (/^[\w.+-]+$/.test(name) ? words.has(name) : code.includes(name))
  const isTaken = (file: string): boolean =>
    code.includes(path.basename(file)) ||
    new RegExp(`(\\*\\.|[{,])${path.extname(file).slice(1)}\\b`).test(code)
  const unbuilt = kind === 'gradle' ? [] : needed.otherSources.filter((file) => !isTaken(file))
  return [...namesNeededIn(kind, needed).filter((name) => !has(name)), ...unbuilt]
}

const MOST_NAMED = 3

export function describeWiringGaps(root: string, model: Model, needed: Needed): Diagnostic[] {
  return BUILD_FILE_KINDS.filter((kind) => targetsPlatform(model, platformOf(kind))).flatMap((kind) => {
    const file = buildFileOf(root, kind)
    const gaps = file && !file.includesOurs ? gapsOf(file, needed) : []
    if (file === undefined || gaps.length === 0) return []
    const named = [
      ...gaps.slice(0, MOST_NAMED).map(quote),
      ...(gaps.length > MOST_NAMED ? [`${gaps.length - MOST_NAMED} more`] : []),
    ]
    const message = `${path.basename(file.name)} does not include the generated wiring, and lacks ${listOf(named)}`
    return diagnostic(
      'outdated-wiring',
      file.file,
      message,
      'Run `frame-plugin upgrade`, which adds one line to it',
    )
  })
}
