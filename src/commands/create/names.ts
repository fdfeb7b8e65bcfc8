// From what the user typed to names that npm, CocoaPods, Gradle and four languages all take.
import path from 'node:path'
import { kebabCase } from 'change-case'
import validatePackageName from 'validate-npm-package-name'
import { LANGUAGES, PLATFORMS } from '../../desktop/languages.js'
import { UserError } from '../../diagnostics/user-error.js'
import { RUNTIME_PACKAGES } from '../../emit/scaffold/manifest.js'
import { capitalize } from '../../model/native-names.js'
import { TOOL_NAME } from '../../model/package-names.js'
import type { Package } from '../../model/types.js'
import { VERSIONS } from '../../model/versions.js'
import { mayBeRegistered } from '../../rules/registered-names.js'
import { reservedIn } from '../../rules/reserved/index.js'

const TARGETS = [...LANGUAGES, ...PLATFORMS]
const SCOPED = /^@[^/\\]+\/[^/\\]+$/
/** The namespaces of Nitro and VisionCamera, those that their code names unqualified, and Java's own keywords. */
const TAKEN_NAMESPACES =
  /^(core|nitro|camera|image|views|utils|bridge|margelo|facebook|jni|jsi|react|std|swift|kotlin|java|android|generated|abstract|assert|boolean|byte|extends|final|finally|implements|import|instanceof|native|strictfp|synchronized|transient|unix|linux)$/
const OFFICIAL_MODULES = /^(Worklets|Resizer|Skia|Location|BarcodeScanner)$/
/** Types that a template's spec, or the code made from it, refers to. */
const TAKEN_OBJECTS =
  /^(Frame(Plugin|Plane)?|Depth|Error|Date|Array(Buffer)?|Promise|Record|Sync|U?Int64|AnyMap|CustomType|(Any)?Hybrid(Object|View)?|Object|View)$/

const ascii = (text: string): string => text.normalize('NFKD').replace(/\p{Mark}/gu, '')
const pascal = (text: string): string =>
  ascii(text)
    .split(/[^A-Za-z0-9]+/)
    .map(capitalize)
    .join('')
const withoutPrefixes = (name: string): string => name.replace(/^(react-native-)?(vision-camera-)?(?=.)/, '')

/** A scope is taken from `@acme/scan`, whether it was given as the folder or as the name. */
export function packageNameFor(folder: string, given: string[]): string {
  const base = ascii(path.basename(folder))
  const name =
    given.find((one) => SCOPED.test(one)) ??
    (validatePackageName(base).validForNewPackages ? base : kebabCase(base))
  const { validForNewPackages, errors = [], warnings = [] } = validatePackageName(name)
  const isTaken =
    name === TOOL_NAME || name in VERSIONS || (RUNTIME_PACKAGES as readonly string[]).includes(name)
  if (validForNewPackages && !isTaken && pascal(name) !== '') return name
  const cause = isTaken
    ? 'the plugin depends on a package of that name'
    : ([...errors, ...warnings][0] ?? 'it has no letter or digit')
  const example = `vision-camera-${kebabCase(pascal(base)) || 'my-plugin'}`
  throw new UserError(
    `\`${name || base}\` cannot be the package's name: ${cause}`,
    `Choose another folder, such as \`${example}\``,
  )
}

/** The name of the plugin's interface. */
export function objectNameFor(text: string): string {
  const name = pascal(withoutPrefixes(SCOPED.test(text) ? text.slice(text.indexOf('/') + 1) : text))
  if (name === '')
    throw new UserError(
      `\`${text}\` has no ASCII letter or digit to name a class with`,
      'Choose a name such as `FaceDetector`',
    )
  if (/^\d/.test(name)) return `Plugin${name}`
  const isReserved = TARGETS.some((target) => reservedIn(name, 'object', target))
  return TAKEN_OBJECTS.test(name) || isReserved || mayBeRegistered(name) ? `${name}Processor` : name
}

export function nativeNamesFor(packageName: string): Package {
  const [scope = '', name = scope] = packageName.split('/')
  const stem = pascal(name === scope ? '' : scope) + pascal(withoutPrefixes(name))
  // The prefix keeps clear of Apple's frameworks, such as Vision and Metal, and of the plugin's own types.
  const module = `VisionCamera${stem}${OFFICIAL_MODULES.test(stem) ? 'Plugin' : ''}`
  const word = stem.toLowerCase()
  const isReserved = TARGETS.some((target) =>
    (['field', 'type'] as const).some((place) => reservedIn(word, place, target)),
  )
  const namespace = /^\d/.test(word)
    ? `plugin${word}`
    : isReserved || TAKEN_NAMESPACES.test(word)
      ? `${word}plugin`
      : word
  return {
    packageName,
    iosModuleName: module,
    androidCxxLibName: module,
    cxxNamespace: [namespace],
    androidNamespace: [namespace],
    autolinking: {},
  }
}
