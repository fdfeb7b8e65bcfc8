// What CMake's run tells of the package's C++ library.
import { existsSync } from 'node:fs'
import path from 'node:path'
import type { BuildFile } from '../../../authored/wiring.js'
import { diagnostic } from '../../../diagnostics/diagnostic.js'
import { relativeTo } from '../../../files/folders.js'
import { ABIS } from '../../../model/declaration.js'
import { namedModules } from '../../../model/queries.js'
import { filesMatching } from '../../../package/declaration/globs.js'
import { readSource } from '../../../syntax/source.js'
import { flatten } from '../../../syntax/token.js'
import { wrongName, type Finding } from '../findings.js'
import { isGenerated, isOutside, type Project } from '../project.js'
import {
  failure,
  includeFault,
  pathOf,
  type Build,
  type Place,
  type Reading,
  type Reference,
} from './build.js'
import { traceCmake, type Call, type Trace } from './cmake-trace.js'

export interface CmakeBuild extends Build {
  /** Those in the package's files, the generated ones included. */
  calls: Call[]
  /** What the library ends up with. */
  property: (name: string) => string[]
}

const KEYWORD =
  /^(SHARED|STATIC|MODULE|OBJECT|INTERFACE|PRIVATE|PUBLIC|EXCLUDE_FROM_ALL|SYSTEM|BEFORE|AFTER)$/
/** Those that every package names, whether it has them or not. */
const USUAL_HEADER_FOLDERS = /^(cpp(\/generated)?|android\/src\/main\/cpp|nitrogen\/.*)$/
const ALWAYS_LINKED = /^(android|log)$|^(fbjni|ReactAndroid|react-native-(nitro|vision-camera)[\w-]*)::/

export const named = (calls: Call[], ...names: string[]): Call[] =>
  calls.filter(({ name }) => names.includes(name))

/** The arguments without keywords, and without the target that comes first. */
export const valuesOf = ({ name, args }: Call): string[] =>
  args.slice(name === 'include_directories' ? 0 : 1).filter((arg) => !KEYWORD.test(arg))

const sourceCalls = (calls: Call[]): Call[] =>
  named(calls, 'add_library', 'target_sources').filter(
    ({ args }) => !args.some((arg) => /^(IMPORTED|ALIAS|FILE_SET)$/.test(arg)),
  )

const headerCalls = (calls: Call[]): Call[] =>
  named(calls, 'include_directories', 'target_include_directories')

/** The argument that a value was most likely made from, here or in a variable above, or else the command. */
export function placeOf({ file, line }: Pick<Call, 'file' | 'line'>, value?: string): Place {
  if (value === undefined || isGenerated(file)) return { file, line, column: 1, length: 0 }
  const source = readSource(file)
  const start = source.text.split('\n', line - 1).join('\n').length
  const upToCall = source
    .statements()
    .filter(([first], index, all) => (all[index - 1]?.[0]?.start ?? -1) < start && first)
  const found = flatten(upToCall.flat()).findLast(({ text }) => text.endsWith(path.basename(value)))
  return found ? source.at(found) : { file, line, column: 1, length: 0 }
}

function referencesOf(project: Project, folder: string, calls: Call[], isComplete: boolean): Reference[] {
  const isDoubtful = !isComplete || named(calls, 'add_custom_command').length > 0
  const reference = (call: Call, written: string, more?: Partial<Reference>): Reference[] =>
    written.includes('$<') ? [] : [{ written, folder, isDoubtful, at: placeOf(call, written), ...more }]
  const isUsual = (written: string): boolean =>
    USUAL_HEADER_FOLDERS.test(pathOf(project, { folder, written }))
  // CMake ran for one ABI, and a library may be there for others only.
  const ofEachAbi = (written: string): string[] =>
    ABIS.map((abi) => written.replace('arm64-v8a', abi)).filter((one) =>
      existsSync(path.resolve(folder, one)),
    )
  return calls.flatMap((call) => {
    const { name, args } = call
    const [first = ''] = args
    if (name === 'include')
      return /^\w+$/.test(first) ? [] : reference(call, first, { isDoubtful: args.includes('OPTIONAL') })
    if (name === 'add_subdirectory') return reference(call, `${first}/CMakeLists.txt`)
    if (sourceCalls([call]).length > 0) return valuesOf(call).flatMap((written) => reference(call, written))
    if (headerCalls([call]).length > 0) {
      const folders = valuesOf(call).filter((written) => !isUsual(written))
      return folders.flatMap((written) =>
        reference(call, written, { isOnlySearched: true, isOptional: true }),
      )
    }
    const prebuilt = /^(set_(target_)?propert|target_link_lib)/.test(name)
      ? args.filter((arg) => /\/.*\.(a|so)$/.test(arg))
      : []
    return prebuilt
      .flatMap((written) => (ofEachAbi(written).length > 0 ? ofEachAbi(written) : written))
      .flatMap((written) => reference(call, written))
  })
}

/** Only an error that Gradle's run would surely meet too is the author's. */
function describeError(
  { pkg }: Project,
  file: BuildFile,
  calls: Call[],
  error: Trace['error'],
  isComplete: boolean,
): Finding[] {
  const library = pkg.androidCxxLibName
  const created = named(calls, 'add_library').filter(({ args }) => !args.includes('IMPORTED'))
  const other = created.find(({ args }) => args.includes('SHARED'))
  if (other && !created.some(({ args }) => args[0] === library)) {
    const message = `This says \`${other.args[0]}\`, and \`androidCxxLibName\` in nitro.json makes it \`${library}\``
    return [diagnostic('name-mismatch', placeOf(other, other.args[0]), message, `Write \`${library}\``)]
  }
  if (error === undefined) return []
  const { command, message } = error
  // A prefab or a vendored project has targets that are not there in our run.
  const mayLackTarget = message.includes('::') || named(calls, 'add_subdirectory').length > 0
  const isAboutTarget = /^(add_library|target_\w+)$/i.test(command ?? '') && !message.startsWith('Unknown')
  const isSyntax = command === undefined || /^(Parse error|Flow control)/.test(message)
  if (!isSyntax && !(isAboutTarget && isComplete && !mayLackTarget))
    return [
      { notChecked: `${file.name}, which outside an app stops at line ${error.line} with "${message}"` },
    ]
  const help = message.includes('signature')
    ? `Remove \`PRIVATE\` or \`PUBLIC\`: nitrogen links \`${library}\` with no keyword`
    : isSyntax
      ? 'Close each string, each `(` and each block, such as an `if()` with `endif()`'
      : `The library is \`${library}\`. Add it once, and below that add to it, as with \`target_sources\``
  return [diagnostic('broken-build-file', placeOf(error), `CMake stops here: ${message}`, help)]
}

function buildOf(
  project: Project,
  file: BuildFile,
  { calls: all }: Trace,
  calls: Call[],
  isComplete: boolean,
): CmakeBuild {
  const { root, pkg, model, declaration } = project
  const [library, folder] = [pkg.androidCxxLibName, path.dirname(file.file)]
  const nameOf = (written: string): string => pathOf(project, { folder, written })
  const property = (name: string): string[] =>
    named(all, 'doctor_property')
      .find(({ args }) => args[0] === name)
      ?.args.slice(1) ?? []
  const links = named(calls, 'target_link_libraries').flatMap(valuesOf)
  const listed = [
    ...property('SOURCES'),
    ...sourceCalls(calls)
      .filter(({ args }) => links.includes(args[0] ?? ''))
      .flatMap(valuesOf),
  ]
  const excluded = new Map(
    named(calls, 'set_source_files_properties')
      .filter(({ args }) => args.includes('HEADER_FILE_ONLY'))
      .flatMap((call) => call.args.map((arg) => [nameOf(arg), placeOf(call)] as const)),
  )
  // Another project is taken to build what is in its folder, unless its file may reach out of that.
  const projects = named(calls, 'add_subdirectory').map(({ args }) => nameOf(args[0] ?? ''))
  const reachesOut = (name: string): boolean =>
    isOutside(name) || readSource(path.join(root, name, 'CMakeLists.txt')).withoutComments.includes('..')
  const isWhole = isComplete && !projects.some(reachesOut) && !listed.some((one) => one.includes('$<'))
  const searched = headerCalls(calls).flatMap(valuesOf)
  // A linked project or a flag may bring folders of its own.
  const hasOtherFolders =
    projects.length > 0 ||
    calls.some(({ args }) => args.some((arg) => /INCLUDE_DIRECTORIES|(^| )-(I|isystem)|\$<BUILD_/.test(arg)))
  const isOurs = (link: string): boolean =>
    ALWAYS_LINKED.test(link) ||
    namedModules(model).some(({ androidCxxLibName }) => link.endsWith(`::${androidCxxLibName}`))
  const locations = named(calls, 'set_target_properties').flatMap(({ args }) =>
    args.filter((_, index) => args[index - 1] === 'IMPORTED_LOCATION'),
  )
  return {
    platform: 'android',
    file,
    calls,
    property,
    at: file.near(/add_library|\S*generated\/wiring/i),
    compiles: /\.(c|cc|cpp|cxx)$/,
    sources: new Set(listed.map(nameOf).filter((name) => !isOutside(name) && !excluded.has(name))),
    ofOtherProjects: isWhole ? projects.flatMap((name) => filesMatching(root, name)) : [],
    excluded,
    isComplete: isWhole,
    headerFolders: isWhole && !hasOtherFolders ? searched.map(nameOf) : undefined,
    libraries: [
      ...links.filter((link) => !isOurs(link)),
      ...locations.map(nameOf),
      ...declaration.android.cppDependencies,
    ],
    lineFor: (name) => `target_sources(${library} PRIVATE ${relativeTo(folder, path.join(root, name))})`,
  }
}

/** @param variables What Gradle passes, each as `NAME=value`. */
export function readCmake(
  project: Project,
  file: BuildFile,
  variables: string[],
): Reading & { build?: CmakeBuild } {
  const { root, pkg } = project
  const folder = path.dirname(file.file)
  const trace = traceCmake(folder, pkg.androidCxxLibName, variables)
  const calls = (trace?.calls ?? []).filter(
    (call) => !isOutside(relativeTo(root, call.file)) && !call.file.includes('node_modules', root.length),
  )
  const fault = includeFault(file, [file.withoutComments, ...calls.map(({ name }) => name)].join('\n'))
  if (fault && (trace || file.includesOurs || !/\binclude\b/i.test(file.code))) return failure(fault)
  if (trace === undefined)
    return failure({ notChecked: `${file.name}, for want of a \`cmake\` of version 3.17 or later` })
  const isComplete =
    named(trace.calls, 'doctor_skipped').length === 0 &&
    !calls.some(({ name }) => name.startsWith('fetchcontent'))
  const findings = describeError(project, file, calls, trace.error, isComplete)
  return {
    findings: [
      ...wrongName(file, /([^/\s"(]+)\+autolinking\.cmake/, 'androidCxxLibName', pkg.androidCxxLibName),
      ...findings,
    ],
    references: referencesOf(project, folder, calls, isComplete),
    build: findings.length > 0 ? undefined : buildOf(project, file, trace, calls, isComplete),
  }
}
