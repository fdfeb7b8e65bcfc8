// Has Ruby evaluate the podspec.
import { realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import spawn from 'cross-spawn'
import { globSync } from 'tinyglobby'
import { buildFileOf, type BuildFile } from '../../../authored/wiring.js'
import { diagnostic } from '../../../diagnostics/diagnostic.js'
import { namedModules, VISION_CAMERA } from '../../../model/queries.js'
import { TOOL_ROOT } from '../../../package/tool.js'
import { readSource, type Source } from '../../../syntax/source.js'
import { stringsIn } from '../../../syntax/token.js'
import { wrongName, type Finding } from '../findings.js'
import { isGenerated, type Project } from '../project.js'
import { failure, includeFault, type Build, type Place, type Reading, type Reference } from './build.js'

type Attributes = Record<string, unknown>

/** What `evaluate-podspec.rb` prints. */
interface Evaluation {
  /** The pod's attributes, and then its subspecs'. */
  specs: Attributes[]
  scripts: string[]
  calls: string[]
  skipped: string[]
  error?: { kind: string; message: string; name?: string; file: string; line: number }
}

export interface Pod extends Build, Pick<Evaluation, 'specs' | 'calls'> {
  /** The podspec, and the scripts of the author's that it loads. */
  scripts: Source[]
  dependencies: string[]
  /** Whether the scripts have this word, and an app may come to it where our run did not. */
  mayReach(word: string): boolean
}

/** Of these a pattern that matches nothing is a mistake. Of sources it is the custom. */
const BUNDLED = ['vendored_frameworks', 'vendored_libraries', 'resources', 'resource_bundles', 'module_map']
const LISTED = ['source_files', 'public_header_files', 'private_header_files', 'preserve_paths']
const DEPENDS_ON_APP = /\bENV\b|\$[A-Za-z]|\bdefined\?|respond_to\?/
const WIRING_CALLS = ['add_frame_plugin', 'add_nitrogen_files']
const SEARCHED_FOLDER = /(?<=\$[({]PODS_TARGET_SRCROOT[)}]\/)[^"'\s\\*$]+/g

/** The strings in a list or in the values of a hash. */
export const stringsOf = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsOf)

const valuesOf = (specs: Attributes[], ...names: string[]): string[] =>
  specs.flatMap((spec) => names.flatMap((name) => stringsOf(spec[name])))

/** As CocoaPods matches: whatever the case, with `{one}` for `one`, and with `**` special only before a slash. */
function podGlob(root: string, pattern: string, inFolder: string): string[] {
  const isFolder = statSync(path.join(root, pattern), { throwIfNoEntry: false })?.isDirectory()
  const glob = path.posix
    .join(pattern, isFolder ? inFolder : '')
    .replace(/\{([^{},]*)\}/g, '$1')
    .replace(/\*\*(?!\/)/g, '*')
    .replace(/[()]/g, '\\$&')
  if (glob.startsWith('..') || path.isAbsolute(glob)) return []
  const ignore = ['**/node_modules/**', 'example/**']
  return globSync(glob, { cwd: root, expandDirectories: false, caseSensitiveMatch: false, ignore })
}

/** The string that a value was most likely made from. */
function placeOf(scripts: Source[], value: string): Place | undefined {
  const strings = scripts.flatMap((script) => stringsIn(script.tokens).map((token) => ({ script, token })))
  const found =
    strings.find(({ token }) => token.text === value) ??
    strings.find(({ token }) => token.text.includes(path.basename(value, '.rb')))
  return found?.script.at(found.token)
}

function evaluate({ file }: BuildFile): Evaluation | undefined {
  const evaluator = path.join(TOOL_ROOT, 'templates/doctor/evaluate-podspec.rb')
  // Ruby gives real paths, and these must compare with the package's.
  const [folder, real] = [path.dirname(file), realpathSync(path.dirname(file))]
  const args = ['-W0', '-EUTF-8', evaluator, path.join(real, path.basename(file))]
  const { status, stdout } = spawn.sync('ruby', args, { encoding: 'utf8', timeout: 30_000, input: '' })
  const asGiven = (_: string, value: unknown): unknown =>
    typeof value === 'string' && value.startsWith(real) ? folder + value.slice(real.length) : value
  return status === 0 && stdout.startsWith('{') ? (JSON.parse(stdout, asGiven) as Evaluation) : undefined
}

/** Only an error that CocoaPods would surely meet too is the author's. A Podfile may define any method or constant. */
function describeError(podspec: BuildFile, { error, skipped }: Evaluation): Finding[] {
  if (error === undefined) return []
  const { kind, message, name, file, line } = error
  const broken = (cause: string, help: string): Finding[] => [
    diagnostic('broken-build-file', { file, line, column: 1, length: 0 }, cause, help),
  ]
  if (kind === 'SyntaxError')
    return broken(
      `Ruby cannot parse this file: ${message}`,
      `Mend it, until \`ruby -c ${path.basename(file)}\` passes`,
    )
  if (kind === 'WriteOnly') {
    const help = podspec.includesOurs
      ? `Assign it, which adds to what the generated wiring sets:\ns.${message} = …`
      : `Assign it once, above \`add_nitrogen_files\`, or read \`s.attributes_hash['${message}']\``
    return broken(`CocoaPods lets a podspec assign \`${message}\`, and not read it or add to it`, help)
  }
  if (skipped.length === 0 && /^(s|spec|add_nitrogen_files|add_frame_plugin)$/.test(name ?? '')) {
    const help = name?.startsWith('add_')
      ? 'Load the file that defines it, above this line'
      : "Write the variable of the pod's block, and put this line inside that block"
    return broken(`There is no \`${name}\` here`, help)
  }
  return [{ notChecked: `${podspec.name}, which outside an app stops at line ${line} with "${message}"` }]
}

function referencesOf({ root }: Project, evaluation: Evaluation, scripts: Source[]): Reference[] {
  const { specs, skipped } = evaluation
  const isDoubtful = skipped.length > 0 || valuesOf(specs, 'prepare_command').length > 0
  const generated = evaluation.scripts.filter((one) => isGenerated(path.relative(root, one))).map(readSource)
  const reference = (written: string, more?: Partial<Reference>): Reference[] => {
    const value = more?.written ?? written
    // What the generated wiring names is checked with the declaration. What stands in no string was computed.
    const at = placeOf(scripts, value) ?? (placeOf(generated, value) ? undefined : scripts[0]?.file)
    return at ? [{ folder: root, at, isDoubtful, ...more, written }] : []
  }
  const isPattern = (text: string): boolean => /[*?{[]/.test(text)
  const bundled = valuesOf(specs, ...BUNDLED).flatMap((written) => {
    const matches = isPattern(written)
      ? [written, `${written}/**/*`].flatMap((one) => podGlob(root, one, '*'))
      : []
    return (matches.length > 0 ? matches : [written]).flatMap((file) => reference(file, { written }))
  })
  const listed = valuesOf(specs, ...LISTED).filter((text) => !isPattern(text))
  const searched = valuesOf(specs, 'pod_target_xcconfig').flatMap((text) => text.match(SEARCHED_FOLDER) ?? [])
  return [
    ...bundled,
    ...listed.flatMap((written) => reference(written, { isOnlySearched: true })),
    ...searched.flatMap((written) => reference(written, { isOnlySearched: true, isOptional: true })),
  ]
}

function podOf({ root, model }: Project, file: BuildFile, evaluation: Evaluation, scripts: Source[]): Pod {
  const { specs, calls, skipped } = evaluation
  const excluded = new Map<string, Place>()
  const sources = specs.flatMap((spec) => {
    const leftOut = valuesOf([spec], 'exclude_files').flatMap((pattern) =>
      podGlob(root, pattern, '**/*').map((name) => [name, placeOf(scripts, pattern) ?? file.file] as const),
    )
    for (const [name, at] of leftOut) excluded.set(name, at)
    const listed = valuesOf([spec], 'source_files').flatMap((pattern) => podGlob(root, pattern, '*'))
    return listed.filter((name) => !leftOut.some(([other]) => other === name))
  })
  const dependencies = specs.flatMap((spec) => Object.keys(spec.dependencies ?? {}))
  const ours = [...namedModules(model), VISION_CAMERA].map(({ iosModuleName }) => iosModuleName)
  const pods = dependencies.filter((pod) => !ours.includes(pod) && !/^(React|RCT|Nitro)/.test(pod))
  const code = scripts.map(({ withoutComments }) => withoutComments).join('\n')
  const mayReach = (word: string): boolean => DEPENDS_ON_APP.test(code) && code.includes(word)
  const mayBeWiredLater = !calls.includes('add_nitrogen_files') && WIRING_CALLS.some(mayReach)
  return {
    platform: 'ios',
    mayReach,
    file,
    specs,
    calls,
    scripts,
    dependencies,
    at: file.near(/\w+\.source_files\b|add_frame_plugin/),
    compiles: /\.(swift|m|mm|c|cc|cpp|cxx)$/,
    sources: new Set(sources),
    excluded,
    isComplete: skipped.length === 0 && !mayBeWiredLater,
    libraries: [...pods, ...valuesOf(specs, 'libraries', 'vendored_frameworks', 'vendored_libraries')],
    lineFor(name) {
      const pattern = /^(ios|cpp)\//.test(name) ? name.replace(/\/.*\./, '/**/*.') : name
      return file.code.includes('.source_files')
        ? `'${pattern}' to s.source_files`
        : `s.source_files = ['${pattern}']`
    },
  }
}

export function readPodspec(project: Project): Reading & { build?: Pod } {
  const { root, pkg } = project
  const name = `${pkg.iosModuleName}.podspec`
  const podspec = buildFileOf(root, 'podspec', name)
  if (podspec === undefined) {
    const message = 'The package has no podspec, so iOS apps do not link it'
    const help = 'Restore it, or copy one from a new `frame-plugin create` package'
    return failure(diagnostic('missing-wiring', path.join(root, name), message, help))
  }
  const evaluation = evaluate(podspec)
  const loaded = (evaluation?.scripts ?? []).filter((script) => script !== podspec.file)
  const scripts = [
    podspec,
    ...loaded.filter((script) => !isGenerated(path.relative(root, script))).map(readSource),
  ]
  const fault = includeFault(podspec, [...loaded, podspec.withoutComments].join('\n'))
  if (fault && (evaluation || podspec.includesOurs || !/\b(load|require_relative)\b/.test(podspec.code)))
    return failure(fault)
  if (evaluation === undefined)
    return failure({ notChecked: `${podspec.name}, for want of a working \`ruby\`` })
  const references = loaded.map((written) => ({
    written,
    folder: root,
    at: placeOf(scripts, written) ?? podspec.file,
    isDoubtful: evaluation.skipped.some((step) => !/^(load|require)$/.test(step)),
  }))
  return {
    findings: [
      ...wrongName(podspec, /([^/'"]+)\+autolinking\.rb/, 'iosModuleName', pkg.iosModuleName),
      ...describeError(podspec, evaluation),
    ],
    references: [...references, ...referencesOf(project, evaluation, scripts)],
    build: evaluation.error ? undefined : podOf(project, podspec, evaluation, scripts),
  }
}
