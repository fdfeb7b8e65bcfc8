// Reads the old Gradle files, as text, into the `android` of the declaration.
import path from 'node:path'
import { readTextIfPresent } from '../../files/text.js'
import { ANDROID_DEFAULTS } from '../../model/versions.js'
import { ANDROID, COORDINATES } from '../../package/declaration/schema.js'
import { readSource, type Source } from '../../syntax/source.js'
import { after, before, flatten, is, stringsIn, type Token } from '../../syntax/token.js'
import { inlineCode } from './markdown.js'

/** The dependencies that every new package has. */
const SUPPLIED = [
  /^(com\.facebook\.react|org\.jetbrains\.kotlin:kotlin-stdlib|androidx\.camera:camera-core:|stdlib)/,
  /^:.*(react-native-(vision-camera|worklets(-core)?)|expo-modules-core)$/,
]
const ROUTINE_BLOCK = /^((static |private )?(def|fun) |(lint|lintOptions|react|publishing|ext)$)/
/** What the generated wiring sets too, or what a library does not need. */
const ROUTINE = [
  /^(def|va[lr]|import|ext\.\w+|group|version(Code|Name)?|namespace|buildToolsVersion|ndkVersion)\b/,
  /^((compile|target)Sdk|(test|androidTest)[A-Z]|manifest\.srcFile|(is)?[mM]inifyEnabled\W+false)/,
  /^((source|target)Compatibility|jvmTarget|prefab|buildConfig)\b/,
  /^(google|mavenCentral|mavenLocal)\(\)$|IS_NEW_ARCHITECTURE_ENABLED|^abiFilters.*reactNativeArchitectures/,
  /^(apply|id|classpath)\b.*['"](com\.android\.(library|tools\.build)|kotlin-android|org\.jetbrains\.kotlin(\.android|:kotlin-gradle)|com\.facebook\.react)/,
  /^url\b.*node_modules\/(react-native|jsc-android)\//,
]
/** Early templates search for React Native's own repository with these variables. */
const SEARCH_FOR_REACT_NATIVE = /\b(defaultDir|parentDir|androidSourcesName)\b|^if \(!found\)/

/** A statement, or the head of a block, such as `defaultConfig`. */
interface Setting {
  tokens: Token[]
  text: string
  /** The heads of the blocks around it, from the outside in. */
  blocks: string[]
  opensBlock: boolean
}

function settingsIn(source: Source, statement: Token[], blocks: string[]): Setting[] {
  if (statement.length === 0) return []
  const tokens = before(statement, '{')
  const [text, block] = [source.textOf(tokens), statement[tokens.length]]
  const inside = block ? source.statements(block) : []
  return [
    { tokens, text, blocks, opensBlock: block !== undefined },
    ...inside.flatMap((inner) => settingsIn(source, inner, [...blocks, text])),
    ...settingsIn(source, after(statement, '{'), blocks),
  ]
}

/** MIGRATION.md is likely to be published. */
function withoutSecrets({ tokens, text, blocks }: Setting): string {
  const isSecret = [...blocks, text].some((one) => /^(credentials|signingConfigs)/.test(one))
  const shown = isSecret ? `${tokens[0]?.text} …` : text
  return blocks.reduceRight((inner, block) => `${block} { ${inner} }`, shown).replace(/\/\/[^/\s]*@/g, '//…@')
}

export class OldGradle {
  minSdk?: number
  readonly dependencies = new Set<string>()
  readonly repositories = new Set<string>()
  /** The settings that are neither routine nor carried over exactly. */
  readonly unknown: string[] = []
  private settings: Setting[] = []
  private properties = ''

  read(root: string, file: string): void {
    const source = readSource(path.join(root, file))
    this.settings = source.statements().flatMap((statement) => settingsIn(source, statement, []))
    this.properties = readTextIfPresent(path.join(root, path.dirname(file), 'gradle.properties')) ?? ''
    for (const setting of this.settings)
      if (!this.take(setting)) this.unknown.push(`${inlineCode(withoutSecrets(setting))} in ${file}`)
  }

  /** Whether the setting is routine or was carried over exactly. */
  private take({ tokens: [name, ...value], text, blocks, opensBlock }: Setting): boolean {
    if (blocks.some((block) => ROUTINE_BLOCK.test(block))) return true
    if ([text, ...blocks].some((one) => SEARCH_FOR_REACT_NATIVE.test(one))) return true
    const isConditional = blocks.some((block) => /^(if|else)\b/.test(block))
    if (is(name, 'implementation', 'api', 'compile')) return this.takeDependency(value, isConditional)
    if (ROUTINE.some((pattern) => pattern.test(text))) return true
    if (blocks[0] === 'buildscript' && !is(name, 'classpath')) return true
    if (is(name, 'minSdk', 'minSdkVersion'))
      return this.takeMinSdk(value) || /^\w+[\s=]+rootProject\.ext\.minSdkVersion$/.test(text)
    const [url] = is(name, 'url', 'setUrl', 'maven') ? stringsIn(value) : []
    return url ? this.takeRepository(this.expand(url)) : opensBlock
  }

  /** The version, URL or number that this file or gradle.properties gives a variable. */
  private valueOfVariable(name: string): string | undefined {
    const assigned = this.settings
      .filter(({ tokens }) => is(before(tokens, '=').at(-1), name))
      .map(({ tokens }) => after(tokens, '='))
      .flatMap((value) => (value.length === 1 && value[0]?.kind === 'number' ? value : stringsIn(value)))
      .find(({ text }) => /^(\d|https:)/.test(text))
    return assigned?.text ?? new RegExp(`^(?:\\w+_)?${name}\\s*=\\s*(\\S+)`, 'm').exec(this.properties)?.[1]
  }

  /** The value of a variable, or the default of a call such as `safeExtGet('name', '1.0')`. */
  private valueOf(expression: Token[]): string | undefined {
    const [name = expression.at(-1), ...others] = stringsIn(expression)
    if (name === undefined || !/^\w+$/.test(name.text)) return undefined
    return others.find(({ text }) => /^\d/.test(text))?.text ?? this.valueOfVariable(name.text)
  }

  /** A string with the values in place of `${…}` and `$name`, where they are known. */
  private expand({ text, children: [...interpolated] }: Token): string {
    return text.replace(/\$\{.*?\}|\$(?:\w+\.)*(\w+)/g, (written, name?: string) => {
      const code = interpolated.shift()?.children ?? []
      return (name ? this.valueOfVariable(name) : this.valueOf(code)) ?? written
    })
  }

  private takeDependency(written: Token[], isConditional: boolean): boolean {
    const value = is(written[0], '(') ? (written[0]?.children ?? []) : written
    const strings = stringsIn(value)
    if (SUPPLIED.some((pattern) => pattern.test(strings[0]?.text ?? ''))) return true
    const isOneString = value.length === 1 && strings.length === 1
    const isByParts = is(value[0], 'group') && is(value.at(-3), 'version') && strings.length === 3
    const coordinates = strings.map((string) => this.expand(string)).join(':')
    if (!(isOneString || isByParts) || !COORDINATES.test(coordinates)) return false
    this.dependencies.add(coordinates)
    return !isConditional
  }

  private takeMinSdk(value: Token[]): boolean {
    const level = Number(flatten(value).find(({ text }) => /^\d+$/.test(text))?.text ?? this.valueOf(value))
    if (level <= ANDROID_DEFAULTS.minSdk) return true
    if (!ANDROID.safeParse({ minSdk: level }).success) return false
    this.minSdk = Math.max(level, this.minSdk ?? 0)
    return true
  }

  private takeRepository(url: string): boolean {
    if (!/^https:\/\/[^\s@$]+$/.test(url)) return false
    this.repositories.add(url)
    return true
  }
}
