// From the app's list of packages to the registration of the plugins. What is missing here compiles, and fails on a phone.
import path from 'node:path'
import { SourceFile, type Block } from '../../../authored/classes/source-file.js'
import { diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { readTextIfPresent } from '../../../files/text.js'
import { cppNamespace } from '../../../model/native-names.js'
import { is } from '../../../syntax/token.js'
import { missingFile, type ProjectWithBuilds } from '../builds/index.js'
import { missingLine, wrongName } from '../findings.js'
import { isGenerated, type Project } from '../project.js'

const sourcesNamed = ({ root, files }: Project, names: RegExp, word = ''): SourceFile[] =>
  files
    .filter((name) => names.test(name) && !isGenerated(name))
    .map((name) => ({ name, text: readTextIfPresent(path.join(root, name)) ?? '' }))
    .flatMap(({ name, text }) => (text.includes(word) ? new SourceFile(root, name, text) : []))

const JVM_SOURCE = /^android\/.*\.(kt|java)$/

/** The file that defines `JNI_OnLoad`. Of several, the one that CMake takes. */
export function jniEntryOf(project: ProjectWithBuilds): SourceFile | undefined {
  const all = sourcesNamed(project, /\.(cc|cpp|cxx)$/, 'JNI_OnLoad').filter(
    (file) => file.usesOf('JNI_OnLoad').length > 0,
  )
  return all.find((file) => project.cmake?.sources.has(file.path)) ?? all[0]
}

/** The autolinkers take the first, and look in files that are named `…Package` before all others. */
export function reactPackageOf(project: Project): Block | undefined {
  const all = sourcesNamed(project, JVM_SOURCE, 'ReactPackage')
    .flatMap(({ blocks }) => blocks)
    .filter(({ supertypes }) => supertypes.some((name) => /^(Base|Turbo)?ReactPackage$/.test(name)))
  return all.find(({ file }) => /Package\.\w+$/.test(file.path)) ?? all[0]
}

export function checkJniEntry(project: ProjectWithBuilds): Diagnostic[] {
  const { pkg, hasAndroid } = project
  if (!hasAndroid) return []
  const entry = jniEntryOf(project)
  if (entry === undefined)
    return missingFile(project, 'cpp-adapter.cpp', 'No `JNI_OnLoad` registers the plugins')
  const line = `return facebook::jni::initialize(vm, [] { ${cppNamespace(pkg)}::registerAllNatives(); });`
  // Nitrogen's own `initialize` is the older way.
  const registers =
    entry.code.includes('registerAllNatives') || entry.code.includes(`${pkg.cxxNamespace.at(-1)}::initialize`)
  return [
    ...(registers ? [] : [missingLine(entry, 'register the plugins', line, /JNI_OnLoad/)]),
    ...wrongName(entry, /(margelo::nitro::[\w:]+)::registerAllNatives/, 'cxxNamespace', cppNamespace(pkg)),
    ...wrongName(entry, /(\w+)OnLoad\.hpp/, 'androidCxxLibName', pkg.androidCxxLibName),
  ]
}

/** The Kotlin function that holds the only call to load the library, if nothing calls that in turn. */
function uncalledLoaderOf(file: SourceFile, code: string): string | undefined {
  const [call, ...others] = ['initializeNative', 'loadLibrary'].flatMap((name) => file.usesOf(name))
  const head = call?.outer && is(call.outer.token, '{') ? call.outer.before : (call?.before ?? [])
  const name = head[head.findIndex((token) => is(token, 'fun')) + 1]?.text
  const isPlainFunction =
    head.some((token) => is(token, 'fun')) && !head.some((token) => is(token, 'override'))
  return isPlainFunction &&
    others.length === 0 &&
    code.split(/\W+/).filter((word) => word === name).length === 1
    ? name
    : undefined
}

export function* checkReactPackage(project: ProjectWithBuilds): Generator<Diagnostic> {
  const { pkg, model, hasAndroid } = project
  if (!hasAndroid) return
  const file = reactPackageOf(project)?.file
  if (file === undefined)
    return yield* missingFile(
      project,
      'Package.kt',
      'The package has no ReactPackage, so autolinking silently skips Android',
    )
  // The classes that it names may do its work.
  const helpers = sourcesNamed(project, JVM_SOURCE).filter(
    (other) => other.path !== file.path && other.blocks.some(({ name }) => file.usesOf(name).length > 0),
  )
  const code = [file, ...helpers].map(({ withoutComments }) => withoutComments).join('\n')
  const library = pkg.androidCxxLibName
  const atClass = /\bclass\s.*ReactPackage|\bclass\s+\w+/
  if (!new RegExp(`initializeNative|loadLibrary\\s*\\(\\s*("${library}"|\\w)`).test(code))
    yield missingLine(
      file,
      'load the C++ library',
      `companion object {\n  init {\n    ${library}OnLoad.initializeNative()\n  }\n}`,
      atClass,
    )
  const loader = uncalledLoaderOf(file, code)
  if (loader) {
    const message = `Nothing calls \`${loader}\`, so the C++ library is never loaded`
    yield diagnostic(
      'missing-wiring',
      file.near(new RegExp(`\\b${loader}\\b`)),
      message,
      'Call it in an `init` block',
    )
  }
  yield* wrongName(file, /(\w+)OnLoad\.(?:Companion\.)?initializeNative/, 'androidCxxLibName', library)
  const isRegistered = (view: string): boolean =>
    new RegExp(`createViewManagers[^]*\\b(${library}ViewManagers|Hybrid${view}Manager)\\b`).test(code)
  const line = `override fun createViewManagers(reactContext: ReactApplicationContext) = ${library}ViewManagers.create()`
  if (
    model.objects.some(
      ({ name, role, platforms }) => role === 'view' && platforms.android && !isRegistered(name),
    )
  )
    yield missingLine(file, 'register the views', line, atClass)
}
