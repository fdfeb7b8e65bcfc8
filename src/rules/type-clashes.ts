// The names of an author's types against those that the package's generated code declares or needs.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import type { Declaration } from '../model/declaration.js'
import { declaresMlKit, declaresVision } from '../model/detector-sdks.js'
import { HELPER_TYPES } from '../model/helper-names.js'
import { externalObjects } from '../model/queries.js'
import type { Model, Package, Type } from '../model/types.js'
import { reservedIn, type Target } from './reserved/index.js'
import { nameTargets, renameTo, scopeOf, targetsOf, type Identifier, type Scope } from './scope.js'

const CLASS_SUFFIXES = ['', 'Spec', 'SpecSwift', 'Spec_cxx', 'Spec_base', 'Spec_protocol']
const VIEW_SUFFIXES = ['Component', 'Manager', 'StateUpdater']
/** What nitrogen calls a callback or a nameless union. */
const GENERATED_PREFIX = /^J?(Func|Variant)_/

/** What the glue names without its namespace: for a target, and only beside a kind of type if one is given. */
const GLUE_NAMES = new Map<string, [Target, Type['kind']?]>([
  ['nitro', ['c++', 'null']],
  ['margelo', ['c++']],
  ['facebook', ['android']],
  ['bridge', ['swift']],
  ['ArrayBufferHolder', ['swift', 'array-buffer']],
  ['PromiseHolder', ['swift', 'promise']],
  ['jni', ['kotlin']],
  ['JHybridObject', ['kotlin']],
  ['JAnyMap', ['kotlin', 'any-map']],
  ['JArrayBuffer', ['kotlin', 'array-buffer']],
  ['JInstant', ['kotlin', 'date']],
  ['JNull', ['kotlin', 'null']],
  ['JPromise', ['kotlin', 'promise']],
  ['JUnit', ['kotlin', 'promise']],
])

function clash({ name, position }: Identifier, cause: string): Diagnostic {
  const help = renameTo(`${name.replace(GENERATED_PREFIX, '')}Info`)
  return diagnostic('name-clash', position, `\`${name}\` ${cause}`, help)
}

function moduleNames(pkg: Package | undefined): string[] {
  if (pkg === undefined) return []
  const { iosModuleName: ios, androidCxxLibName: android } = pkg
  return [ios, `${ios}Autolinking`, `${android}OnLoad`, `${android}Package`, `${android}ViewManagers`]
}

export function* checkTypeNames({ model, pkg, objects, typeNames }: Scope): Generator<Diagnostic> {
  const classes = [...objects, ...externalObjects(model)].flatMap((object) => {
    const isView = 'role' in object && object.role === 'view'
    return [...CLASS_SUFFIXES, ...(isView ? VIEW_SUFFIXES : [])].map((end) => `Hybrid${object.name}${end}`)
  })
  const inKotlin = typeNames.filter(({ targets }) => targets.has('kotlin')).map(({ name }) => name)
  if (objects.some(({ platforms }) => platforms.android === 'kotlin')) inKotlin.push(...classes)
  // The JNI glue of each Kotlin type is a C++ class named with a `J` in front.
  const jniClasses = inKotlin.map((name) => `J${name}`)
  const generated = new Set([...classes, ...jniClasses, ...HELPER_TYPES, ...moduleNames(pkg)])
  for (const type of typeNames.filter(({ name }) => generated.has(name) || GENERATED_PREFIX.test(name))) {
    const what = pkg?.iosModuleName === type.name ? 'the native module' : 'a generated class'
    yield clash(type, `is also the name of ${what}`)
  }
}

function hasGlue({ objects, types }: Scope, target: Target, kind?: Type['kind']): boolean {
  return kind === undefined
    ? objects.some((object) => targetsOf(object).has(target))
    : [...types].some(([type, targets]) => type.kind === kind && targets.has(target))
}

/** All of a package's types share a C++ namespace with its glue, so one plugin's type can hide a name from another's. */
export function* checkGlueNames(scope: Scope): Generator<Diagnostic> {
  for (const type of scope.typeNames) {
    const glue = GLUE_NAMES.get(type.name)
    if (glue === undefined || !hasGlue(scope, ...glue)) continue
    if ([...type.targets].some((target) => reservedIn(type.name, 'type', target))) continue
    yield clash(type, `hides a name that this package's generated code needs for ${nameTargets([glue[0]])}`)
  }
}

/** The names that a spec loses to the helpers of what its package declares. */
export function checkDeclaredHelperNames(model: Model, declaration: Declaration): Diagnostic[] {
  const jobs = new Map<string, string>()
  if (declaration.assets.length > 0) jobs.set('PluginAssets', "reads this package's assets")
  if (declaresVision(declaration)) jobs.set('VisionInput', 'hands a picture to Vision')
  if (declaresMlKit(declaration)) jobs.set('MlKitInput', 'hands a picture to ML Kit')
  if (jobs.size === 0) return []
  return scopeOf(model)
    .typeNames.filter(({ name }) => jobs.has(name))
    .map((type) => clash(type, `is also the name of the generated class that ${jobs.get(type.name)}`))
}
