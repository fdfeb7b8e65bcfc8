// Reads the old podspecs, as text, into the `ios` of the declaration.
import path from 'node:path'
import semver from 'semver'
import { isSystemLibrary } from '../../model/declaration.js'
import { FRAMEWORK, POD_NAME, POD_VERSION } from '../../package/declaration/schema.js'
import { readSource, type Source } from '../../syntax/source.js'
import { after, before, flatten, is, splitAtCommas, stringsIn, type Token } from '../../syntax/token.js'
import { inlineCode } from './markdown.js'
import type { CarriedFiles } from './carried-files.js'

/** The pods that every new package has, or that none needs. */
const SUPPLIED =
  /^(React($|[-/]|Common|Codegen)|RCT|VisionCamera($|\/)|react-native-worklets|ExpoModulesCore$|glog$|Yoga$|DoubleConversion$|hermes-engine$)/
/** React Native's own least version. */
const OLDEST_IOS = '15.1'
const ROUTINE =
  /^(name|version|summary|description|homepage|license|authors?|source|source_files|social_media_url|documentation_url)$/
/** The strings in the compiler's settings of React Native's template for a library. */
const TEMPLATE_STRING =
  /^(HEADER_SEARCH_PATHS|OTHER_CPLUSPLUSFLAGS|CLANG_CXX_LANGUAGE_STANDARD|c\+\+(17|20)|\\"\$\(PODS_ROOT\)\/boost\\"|( ?-D(FOLLY_\w+|RCT_NEW_ARCH_ENABLED)(=1)?)+)$/
/** A condition that is not the template's, or a setting inside other code, as in `a.each { s.dependency … }`. */
const NOTABLE_CODE =
  /^(if|unless|elsif|case)\b(?!.*(install_modules_dependencies|RCT_NEW_ARCH))|\b[a-z_]\w*\.(dependency\b|\w+\s*=[^=])|^spm_dependency\b/

const isLater = (one: string, other: string): boolean =>
  semver.gt(semver.coerce(one) ?? '0.0.0', semver.coerce(other) ?? '0.0.0')

/** The strings of a list, or of a hash's values. `undefined` stands for what only Ruby could work out. */
function itemsOf(source: Source, tokens: Token[]): (string | undefined)[] {
  return splitAtCommas(tokens).flatMap((item) => {
    const value = is(item[1], ':') ? item.slice(2) : item.slice(item.findIndex((one) => is(one, '=>')) + 1)
    return value.flatMap((token) => {
      if (token.kind === 'group') return itemsOf(source, token.children)
      if (token.kind !== 'string' || token.children.length > 0) return undefined
      return source.text.startsWith('%w', token.start) ? token.text.trim().split(/\s+/) : token.text
    })
  })
}

export class OldPodspecs {
  minVersion?: string
  readonly frameworks = new Set<string>()
  readonly libraries = new Set<string>()
  readonly pods = new Map<string, string | string[]>()
  /** The settings that are neither routine nor carried over exactly. */
  readonly unknown: string[] = []

  constructor(private readonly files: CarriedFiles) {}

  read(root: string, file: string): void {
    const source = readSource(path.join(root, file))
    for (const statement of source.statements())
      if (!this.take(source, statement, path.posix.dirname(file)))
        this.unknown.push(`${inlineCode(source.textOf(statement))} in ${file}`)
  }

  /** Whether the statement is routine or was carried over exactly. */
  private take(source: Source, statement: Token[], folder: string): boolean {
    const text = source.textOf(statement)
    if (!/^[a-z_]\w*\./.test(text)) return !NOTABLE_CODE.test(text)
    // `s.frameworks = …`, or `s.ios.frameworks = …`
    const hasPlatform = is(statement[3], '.')
    if (hasPlatform && !is(statement[2], 'ios')) return false
    const [setting, ...rest] = statement.slice(hasPlatform ? 4 : 2)
    const [name, value] = [setting?.text ?? '', is(rest[0], '=', '+=', '<<') ? rest.slice(1) : rest]
    if (ROUTINE.test(name)) return true
    if (name === 'dependency') return this.takePod(source, value)
    if (is(setting, 'platform', 'platforms', 'deployment_target')) return this.takeVersion(value)
    if (is(setting, 'compiler_flags', 'pod_target_xcconfig')) {
      const strings = stringsIn(value)
      return strings.length > 0 && strings.every((one) => TEMPLATE_STRING.test(one.text))
    }
    const taken = itemsOf(source, value).map((item) => item && this.takeItem(name, item, folder))
    return taken.every(Boolean)
  }

  private takeItem(name: string, item: string, folder: string): boolean {
    const file = path.posix.join(folder, item)
    if (name.startsWith('resource')) return this.files.addAssets(file)
    if (name.startsWith('framework') && FRAMEWORK.test(item)) this.frameworks.add(item)
    else if (name.startsWith('librar') && isSystemLibrary(item)) this.libraries.add(item)
    else {
      const isLibrary = name.startsWith('vendored_') && /\.(xcframework|framework|a)$/.test(item)
      const copies = isLibrary ? this.files.addLibraries(file, 'vendor/ios') : []
      for (const copy of copies) this.libraries.add(copy)
      return copies.length > 0
    }
    return true
  }

  private takePod(source: Source, value: Token[]): boolean {
    const [pod = '', ...versions] = itemsOf(source, before(value, 'if', 'unless'))
    if (SUPPLIED.test(pod)) return true
    if (!POD_NAME.test(pod)) return false
    const known = versions.filter((one): one is string => POD_VERSION.test(one ?? ''))
    const wanted = known.length > 1 ? known : (known[0] ?? '*')
    if (!this.pods.has(pod)) this.pods.set(pod, wanted)
    const isConditional = after(value, 'if', 'unless').length > 0
    return !isConditional && known.length === versions.length && String(this.pods.get(pod)) === String(wanted)
  }

  /** From `'16.0'`, `:ios, '16.0'` or `{ :ios => '16.0' }`. */
  private takeVersion(value: Token[]): boolean {
    const words = flatten(value).flatMap(({ kind, text }) => (['symbol', 'group'].includes(kind) ? [] : text))
    const written = words[words.indexOf('ios') + 1] ?? ''
    const isNumber = /^\d+(\.\d+){0,2}$/.test(written)
    if (isNumber && isLater(written, this.minVersion ?? OLDEST_IOS)) this.minVersion = written
    const others = words.filter((word) => word !== 'ios' && word !== written)
    return (isNumber || written === 'min_ios_version_supported') && others.length === 0
  }
}
